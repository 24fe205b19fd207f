# Bash completion for partita-cli. Commands, options, solvers and parameters come from the program.

_partita_cli_words() {
    local program=$1 previous=$2 current=$3 command=${COMP_WORDS[1]} solver=leiden-locale i
    local -x LANGUAGE=C

    [[ $command == segment ]] && solver=regions
    for ((i = 2; i < COMP_CWORD - 1; i++)); do
        [[ ${COMP_WORDS[i]} == --solver ]] && solver=${COMP_WORDS[i + 1]}
    done
    if ((COMP_CWORD == 1)); then
        "$program" --help | sed -n '/partita-cli/!s/^  \([a-z]*\) .*/\1/p'
    elif [[ $previous == --solver || $previous == solvers ]]; then
        "$program" solvers --json | sed -n 's/^    "id" : "\(.*\)",$/\1/p'
    elif [[ $previous == --set || $previous == --vary ]]; then
        "$program" solvers "$solver" | sed -n 's/^  \([a-z-]*=\).*/\1/p'
    elif [[ $previous == --model ]]; then
        echo knn dense superpixels grid regions
    elif [[ $current == -* ]]; then
        "$program" "$command" --help | grep -oE -- ' --[a-z-]+'
    elif [[ $previous == history ]]; then
        echo list show rerun command export star unstar note delete restore merge reclaim
    elif [[ $previous == generate ]]; then
        echo sbm lfr ring-of-cliques
    fi 2>/dev/null
}

_partita_cli() {
    mapfile -t COMPREPLY < <(compgen -W "$(_partita_cli_words "$1" "$3" "$2")" -- "$2")
    if [[ ${COMPREPLY[0]-} == *= ]]; then
        compopt -o nospace 2>/dev/null || true
    fi
}

complete -o default -F _partita_cli partita-cli
