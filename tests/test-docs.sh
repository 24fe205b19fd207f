#!/usr/bin/env bash
# Runs each shell example in the manual's pages, in an empty folder, and follows their links.
set -u

root=$(realpath "$(dirname "$0")/..")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
PATH=$(dirname "$PARTITA_CLI"):$PATH
count=0

report() {
    count=$((count + 1))
    if (($1 == 0)); then echo "ok $count $2"; else echo "not ok $count $2"; fi
}

has_anchor() {
    sed -n 's/^#\+ //p' "$1" | tr 'A-Z ' 'a-z-' | tr -cd 'a-z0-9\n-' | grep -qx -- "$2"
}

for page in "$root"/README.md "$root"/docs/*.md; do
    name=$(basename "$page")
    mkdir "$scratch/$name" && cd "$scratch/$name" || exit

    # Other lines build or test Partita, and that is how this test came to run.
    while read -r line; do
        HOME=$PWD XDG_DATA_HOME=$PWD bash -c "$line" >/dev/null </dev/null
        report $? "$name: ${line%%#*}"
    done < <(sed -n '/^```sh$/,/^```$/{s|^\./run cli|partita-cli|; /partita-cli/p}' "$page")

    broken=0
    while IFS='#' read -r file anchor; do
        target=$(dirname "$page")/${file:-$name}
        if [[ ! -e $target ]] || { [[ -n $anchor ]] && ! has_anchor "$target" "$anchor"; }; then
            echo "# $name: $file#$anchor leads nowhere"
            broken=1
        fi
    done < <(grep -o '](\([^):]*\))' "$page" | sed 's/^](//; s/)$//')
    report $broken "$name: links"
done
echo "1..$count"
