# shellcheck shell=bash
# Shared by the scripts in this folder. Source it; do not run it.

repo_root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
export repo_root

say() {
    printf '%s\n' "$*" >&2
}

as_root() {
    if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

# Says what is about to be installed. If that takes sudo and someone is at a terminal, it asks first.
agree_to() {
    local answer
    say "$1"
    [ "$(id -u)" != 0 ] && [ -t 0 ] && [ -t 2 ] || return 0
    read -r -p "Go on with sudo? [y/N] " answer
    [[ $answer == [yY]* ]] || { say "Nothing was installed." && return 1; }
}

# Installs those of the named Debian or Ubuntu packages that are missing, and says so.
need_packages() {
    local missing=() package
    for package in "$@"; do
        dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
    done
    [ ${#missing[@]} = 0 ] && return
    if ! command -v apt-get >/dev/null; then
        say "This system has no apt-get. Install its equivalents of: ${missing[*]}"
        return 1
    fi
    agree_to "Installing with apt-get, as root: ${missing[*]}" || return
    local apt=(as_root env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=600)
    "${apt[@]}" update >&2
    "${apt[@]}" install -y --no-install-recommends "${missing[@]}" >&2
}

# Rust links with the system's C compiler.
need_linker() {
    command -v cc >/dev/null || need_packages gcc libc6-dev
}

mesa_packages=(libegl1 libgl1-mesa-dri libvulkan1 mesa-vulkan-drivers)

# Installs Mesa's software drivers if the given gpu-check command finds no adapter.
need_adapter() {
    # Mesa prints an error line without it.
    export XDG_RUNTIME_DIR=${XDG_RUNTIME_DIR:-${TMPDIR:-/tmp}}
    "$1" adapters >/dev/null 2>&1 && return
    say "No GPU adapter was found, so Mesa's software drivers will stand in for one."
    need_packages "${mesa_packages[@]}"
}

target_folder() {
    cargo metadata --no-deps --format-version 1 --manifest-path "$repo_root/Cargo.toml" |
        sed 's/.*"target_directory":"\([^"]*\)".*/\1/'
}
