# Set-up shared by ./run and ./check, which source this file. It speaks on standard error only.

checkout=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd -P)
venv=$checkout/.venv

# What Qt needs for a real window, and PortAudio for the microphone.
desktop_packages=(
    fonts-dejavu-core libdbus-1-3 libegl1 libfontconfig1 libgl1 libglib2.0-0 libgssapi-krb5-2
    libportaudio2 libwayland-cursor0 libx11-xcb1 libxcb-cursor0 libxcb-icccm4 libxcb-keysyms1 libxcb-randr0
    libxcb-shape0 libxcb-sync1 libxcb-xfixes0 libxkbcommon-x11-0 libxkbcommon0 libxtst6
)

say() { echo "difon: $*" >&2; }
die() { say "$@"; exit 1; }

# Install those of the Debian packages that are missing; if not root, print the line that would.
need_packages() {
    command -v dpkg-query >/dev/null || return 0
    local present package missing=()
    # Provided names count too: newer releases renamed some of these libraries.
    present=" $(dpkg-query -W -f '${db:Status-Status} ${Package} ${Provides}\n' | sed -n 's/^installed //p' | tr ',\n' '  ')"
    for package; do
        [[ $present == *" $package "* ]] || missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    if ((EUID != 0)); then
        say "system packages are missing; run: sudo apt-get install ${missing[*]}"
        return 1
    fi
    say "installing ${missing[*]}"
    apt-get update -qq >&2 </dev/null || true
    DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
        -o DPkg::Lock::Timeout=120 -o Dpkg::Use-Pty=0 "${missing[@]}" >&2 </dev/null
}

is_suitable() { "$1" "$checkout/tools/suitable_python.py"; }

find_python() {
    local python
    for python in ${PYTHON:-python3 python3.14 python3.13 python3.12 python3.11}; do
        if is_suitable "$python" 2>/dev/null && "$python" -c 'import ensurepip' 2>/dev/null; then
            echo "$python"
            return
        fi
    done
    return 1
}

make_environment() {
    local python
    if ! find_python >/dev/null; then
        need_packages python3 python3-venv || exit 1
    fi
    if ! python=$(find_python); then
        is_suitable "${PYTHON:-python3}" || true # says why not
        die "Python 3.11 to 3.14 is needed (to 3.13 on an Intel Mac); install one, or name it in \$PYTHON"
    fi
    say "making the environment in $venv"
    "$python" -m venv --clear "$venv" >&2
}

# A virtual environment holds absolute paths, so it is of no use once the checkout is moved or copied.
environment_is_usable() {
    [[ -x $venv/bin/python && -f $venv/bin/pip ]] && grep -qF "$venv/bin/python" "$venv/bin/pip"
}

# The stamp is the pyproject.toml that was last installed from.
is_installed() {
    environment_is_usable && [[ -x $venv/bin/difon ]] && cmp -s "$checkout/pyproject.toml" "$venv/$1.stamp"
}

# Bring .venv up to date for "run", or for "check", which adds the development tools.
install_project() {
    local purpose=$1 extras=
    [[ $purpose == check ]] && extras='[dev]'
    [[ -w $checkout ]] || die "$checkout is read-only, so .venv cannot be set up; copy it to a folder of yours"
    (
        if command -v flock >/dev/null; then flock 9; fi # several first runs at once set up once
        is_installed "$purpose" && exit
        { environment_is_usable && is_suitable "$venv/bin/python"; } || make_environment
        say "installing Python packages; the first time takes a minute or two"
        # Numba's newest has no wheel for Intel Macs, and compiling it takes LLVM.
        "$venv/bin/python" -m pip install --quiet --disable-pip-version-check --prefer-binary \
            --editable "$checkout$extras" >&2 ||
            die "pip failed, as it says above; check the connection and run this again"
        cp "$checkout/pyproject.toml" "$venv/run.stamp"
        cp "$checkout/pyproject.toml" "$venv/$purpose.stamp"
    ) 9<"${BASH_SOURCE[0]}" </dev/null
}
