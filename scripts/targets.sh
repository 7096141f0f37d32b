# shellcheck shell=bash
# Compilers and emulators for other CPUs. Source it; do not run it.
#
#   cargo_for wasm32-unknown-unknown build --release -p isoquat-gpu-check
#   need_emulator qemu-aarch64 && cargo_for aarch64-unknown-linux-gnu run -p isoquat-gpu-check
#
# A target comes from rustup where rustup can fetch it. Elsewhere, or when ISOQUAT_BUILD_STD=1,
# Debian's Rust compiles the standard library from source. Whatever is missing gets installed.

# shellcheck source=scripts/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/lib.sh"

unpacked_root=${XDG_CACHE_HOME:-$HOME/.cache}/isoquat/packages
declare -A target_routes=()

# Unpacks packages under the user's cache folder, with a wrapper for each program that finds
# the libraries beside it.
unpack_packages() {
    local downloads file libraries
    downloads=$(mktemp -d)
    libraries=$unpacked_root/usr/lib:$unpacked_root/usr/lib/$(uname -m)-linux-gnu:$unpacked_root/lib/$(uname -m)-linux-gnu
    mkdir -p "$unpacked_root/wrappers"
    (cd "$downloads" && apt-get -qq -o APT::Sandbox::User="$(id -un)" download "$@" >&2) || return
    for file in "$downloads"/*.deb; do
        dpkg-deb --extract "$file" "$unpacked_root" || return
    done
    rm -r "$downloads"
    for file in "$unpacked_root"/usr/bin/*; do
        printf '#!/usr/bin/env bash\nLD_LIBRARY_PATH=%q exec %q "$@"\n' "$libraries" "$file" \
            >"$unpacked_root/wrappers/${file##*/}"
    done
    chmod +x "$unpacked_root"/wrappers/*
}

# Like need_packages, but never lets apt remove anything to make room. Debian 12's qemu-system-*
# would displace a backported qemu-utils, and rustc-web the packaged rustc.
need_packages_or_unpack() {
    local plan additions
    if command -v apt-get >/dev/null; then
        as_root apt-get -qq update >&2
        plan=$(LC_ALL=C apt-get --simulate install --no-install-recommends "$@") || return
        if grep -q '^Remv ' <<<"$plan"; then
            say "Installing $* would remove $(awk '/^Remv / { print $2 }' <<<"$plan" | xargs)."
            say "Unpacking into $unpacked_root instead."
            mapfile -t additions < <(awk '/^Inst / { print $2 }' <<<"$plan")
            unpack_packages "${additions[@]}"
            return
        fi
    fi
    need_packages "$@"
}

# Puts one of qemu-aarch64, qemu-system-arm and qemu-system-riscv32 on PATH.
need_emulator() {
    local package
    [[ :$PATH: == *:"$unpacked_root/wrappers":* ]] || PATH=$PATH:$unpacked_root/wrappers
    command -v "$1" >/dev/null && return
    case $1 in
    qemu-system-arm) package="qemu-system-arm" ;;
    qemu-system-riscv32)
        # RISC-V has its own package from QEMU 9.1 on.
        as_root apt-get -qq update >&2
        package=$(apt-cache pkgnames qemu-system-riscv | grep -x qemu-system-riscv || echo qemu-system-misc)
        ;;
    *) package="qemu-user" ;;
    esac
    need_packages_or_unpack "$package"
}

# Prints the folder that holds Debian's rustc and cargo, if the library's source is there too.
debian_rust() {
    local folder
    for folder in /usr/bin "$unpacked_root/wrappers"; do
        [ -x "$folder/cargo" ] && [ -x "$folder/rustc" ] &&
            [ -f "$("$folder/rustc" --print sysroot)/lib/rustlib/src/rust/library/Cargo.toml" ] &&
            echo "$folder" && return
    done
    return 1
}

has_prebuilt_target() {
    compgen -G "$(rustc --print target-libdir --target "$1")/libcore-*.rlib" >/dev/null
}

# Installs what it takes to build for a target. cargo_for does so too, but builds that run side
# by side should call this first.
need_target() {
    local target=$1
    [ -n "${target_routes[$target]:-}" ] && return
    if [ "$target" = aarch64-unknown-linux-gnu ] && [ "$(uname -m)" != aarch64 ]; then
        need_packages gcc-aarch64-linux-gnu libc6-dev-arm64-cross || return
        export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_LINKER=aarch64-linux-gnu-gcc
        export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_RUNNER="qemu-aarch64 -L /usr/aarch64-linux-gnu"
    fi
    if [ "${ISOQUAT_BUILD_STD:-0}" != 1 ]; then
        if ! has_prebuilt_target "$target" && [ -z "${rustup_failed:-}" ]; then
            say "Installing with rustup: $target"
            timeout 120 rustup target add "$target" >&2 || rustup_failed=1
        fi
        if has_prebuilt_target "$target"; then
            target_routes[$target]=prebuilt
            return
        fi
    fi
    if ! debian_rust >/dev/null && ! need_packages_or_unpack rustc-web cargo-web rust-web-src; then
        say "Cannot build for $target: it takes 'rustup target add $target' or Debian 12's rustc-web."
        return 1
    fi
    target_routes[$target]=source
}

# Usage: lint_for TARGET [CARGO_ARGUMENT...]
# Debian's Rust has no clippy, so there the code is only checked.
lint_for() {
    need_target "$1" || return
    if [ "${target_routes[$1]}" = prebuilt ]; then
        cargo_for "$1" clippy --quiet "${@:2}" -- -D warnings
    else
        say "No clippy for $1 without rustup's target, so cargo check stands in."
        cargo_for "$1" check --quiet "${@:2}"
    fi
}

# Usage: cargo_for TARGET SUBCOMMAND [ARGUMENT...]
# Runs cargo with --target TARGET. A no_std build for a target that has std can set
# STD_CRATES=core, which saves time where the library is compiled from source.
cargo_for() {
    local target=$1 subcommand=$2 crates debian linker=()
    shift 2
    need_target "$target" || return
    if [ "${target_routes[$target]}" = prebuilt ]; then
        cargo "$subcommand" --target "$target" "$@"
        return
    fi
    case $target in
    *-none*) crates=core ;;
    *) crates=std,panic_abort ;;
    esac
    if [[ $target != *-linux-* ]]; then
        # Debian's rustc comes without a linker for these targets.
        linker=(--config "target.$target.linker='$(rustc --print target-libdir)/../bin/rust-lld'")
    fi
    debian=$(debian_rust)
    RUSTC=$debian/rustc RUSTC_BOOTSTRAP=1 "$debian/cargo" "$subcommand" --target "$target" \
        -Zbuild-std="${STD_CRATES:-$crates}" "${linker[@]}" "$@"
}
