# Sourced by ./run and the other scripts: installs missing packages and builds.
top=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

build_packages=(g++ cmake ninja-build ccache mold qt6-base-dev qt6-charts-dev libqt6opengl6-dev
    qt6-qpa-plugins qt6-wayland libglpk-dev libboost-graph-dev fonts-dejavu-core fonts-inter)

# Without these, the tests of exports and packages are skipped.
test_tools=(dpkg-dev file glpk-utils poppler-utils texlive-latex-base texlive-latex-recommended texlive-pictures
    lmodern chromium shared-mime-info)

# Installs those of the named Debian packages that are missing. Messages go to standard error, so that
# `./run solve --json` prints nothing but its result.
install_packages() {
    if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
        [ -f "$top/build/build.ninja" ] && return
        echo "This is not Debian or Ubuntu, so nothing is installed for you. You need a C++20 compiler," \
            "CMake 3.22, Ninja, Qt 6.4 (Widgets, Charts, Test), GLPK and the Boost headers." \
            "Debian calls them: $*" >&2
        return
    fi
    # A name may be only provided by another package, as libqt6opengl6-dev is on Debian 13.
    local present missing=() package sudo=()
    present=$(dpkg-query -W -f='${db:Status-Status} ${Package} ${Provides} \n' | grep '^installed ' | tr ',\n' '  ')
    for package in "$@"; do
        [[ $present == *" $package "* ]] || missing+=("$package")
    done
    [ ${#missing[@]} -eq 0 ] && return
    echo "Installing ${missing[*]}" >&2
    if [ "$(id -u)" -ne 0 ]; then
        sudo=(sudo)
        if ! command -v sudo >/dev/null || ! sudo true; then
            printf '%s\n\n    %s\n\n' "That needs an administrator. Ask one to run this as root, and then try again:" \
                "apt-get update && apt-get install -y --no-install-recommends ${missing[*]}" >&2
            exit 1
        fi
    fi
    "${sudo[@]}" apt-get update >&2
    "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends "${missing[@]}" >&2
}

configure() {
    cmake -S "$top" -B "$top/build" -G Ninja -DCMAKE_MESSAGE_LOG_LEVEL=NOTICE "$@" >&2
}

# Turns Ninja's line for each file into one line in all, and passes warnings and errors on.
show_progress() {
    local line open=
    while IFS= read -r line; do
        if [[ $line == "step "*": "* ]]; then
            [[ $line == *"Re-checking globbed"* ]] && continue
            if [ -t 2 ]; then
                printf '\rBuilding, %s' "${line%%:*}"
            elif [ -z "$open" ]; then
                printf 'Building...'
            fi
            open=1
        elif [ "$line" != "ninja: no work to do." ]; then
            printf '%s%s\n' "${open:+$'\n'}" "$line"
            open=
        fi
    done >&2
    [ -z "$open" ] || echo >&2
}

build() {
    [ -f "$top/build/build.ninja" ] || configure
    NINJA_STATUS='step %f of %t: ' cmake --build "$top/build" --parallel "$(getconf _NPROCESSORS_ONLN)" --target "$@" |
        show_progress
}
