# The Debian packages that Partita needs, and how to get them. For bash to source.

build_packages=(
    gcc libc6-dev meson ninja-build pkgconf gettext
    libglib2.0-dev libcairo2-dev libpango1.0-dev libcglm-dev libjson-glib-dev libsqlite3-dev
    libopenblas-dev liblapacke-dev libarpack2-dev libgdk-pixbuf-2.0-dev webp-pixbuf-loader
    libgtk-4-dev libadwaita-1-dev adwaita-icon-theme librsvg2-common fonts-cantarell
    fonts-dejavu-core libxml2-dev libglpk-dev libgif-dev libpng-dev libtiff-dev libarchive-dev
    heif-gdk-pixbuf libavif-gdk-pixbuf zlib1g-dev
)
test_packages=(libigraph-dev libyajl-dev xvfb xauth parallel locales)
check_packages=(clang-format clang-tidy git appstream desktop-file-utils shared-mime-info groff-base)

install_packages() {
    local missing=() package as_root=()

    if ! command -v dpkg-query >/dev/null || ! command -v apt-get >/dev/null; then
        if ! command -v meson >/dev/null || ! pkg-config --exists libadwaita-1 cglm; then
            echo "Install your system's equivalents of these Debian packages: $*" >&2
            exit 1
        fi
        return
    fi
    local installed
    installed=$(dpkg-query -W -f '${db:Status-Status} ${Package}\n' "$@" 2>/dev/null || true)
    for package; do
        grep -qxF "installed $package" <<<"$installed" || missing+=("$package")
    done
    ((${#missing[@]} > 0)) || return 0

    echo "Installing ${missing[*]}" >&2
    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            echo "Install them as root with apt-get, then try again." >&2
            exit 1
        fi
        as_root=(sudo)
    fi
    {
        "${as_root[@]}" apt-get update -qq || true
        "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
            apt-get install -y -qq --no-install-recommends "${missing[@]}"
    } >&2 </dev/null
}
