# shellcheck shell=sh
# What the scripts share. They source it from the project's root.

packages_in() {
    for group; do
        awk -v group="$group" '$1 == group { for (i = 2; i <= NF; i++) print $i }' scripts/packages.txt
    done | sort -u
}

is_installed() {
    # Any gnuplot will do, and apt would remove another flavour to install this one.
    [ "$1" = gnuplot-nox ] && command -v gnuplot >/dev/null && return
    dpkg-query --show --showformat '${db:Status-Status}\n' "$1" 2>/dev/null | grep -qx installed
}

as_root() {
    if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

# install_packages GROUP...: installs what is missing of these groups in packages.txt, or names it.
install_packages() {
    if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
        echo "This system has no apt. If the build fails, install its equivalents of: $(packages_in "$@" | xargs)" >&2
        return
    fi
    missing=$(for package in $(packages_in "$@"); do is_installed "$package" || echo "$package"; done | xargs)
    [ -n "$missing" ] || return 0
    echo "Installing $missing" >&2
    # One unreachable source fails the update, though the others may have all that is needed.
    as_root apt-get update -qq || true
    # shellcheck disable=SC2086
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends $missing ||
        echo "That failed. If the build does too, run as root: apt-get install $missing" >&2
}

cores() {
    nproc 2>/dev/null || getconf _NPROCESSORS_ONLN
}

# build DIRECTORY [CMAKE OPTION...]
build() {
    directory=$1
    shift
    if [ ! -f "$directory/CMakeCache.txt" ]; then
        if command -v ninja >/dev/null; then set -- -G Ninja "$@"; fi
        # apt's Python modules belong to the system's interpreter, which need not be the first on PATH.
        if [ -x /usr/bin/python3 ]; then set -- -DPython3_EXECUTABLE=/usr/bin/python3 "$@"; fi
    fi
    cmake -S . -B "$directory" --log-level=WARNING --no-warn-unused-cli "$@"
    cmake --build "$directory" --parallel "$(cores)"
}

# run_tests DIRECTORY [CTEST OPTION...]
run_tests() (
    cd "$1" || exit
    shift
    ctest --output-on-failure --no-tests=error --timeout 1200 --parallel "$(cores)" "$@"
)
