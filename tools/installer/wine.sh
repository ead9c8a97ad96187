# A new Windows 10 under Wine, and running programs in it. For trial.sh, which sources this file.

step_limit_s=1800

# make_windows FOLDER UCRTBASE_DLL
make_windows() {
    unset DIFON_HOME DIFON_CACHE DIFON_MODELS WAYLAND_DISPLAY "${!XDG_@}" "${!QT_@}" "${!PYTHON@}"
    export HOME=$1/home USER='Әлия Қасым' LC_ALL=C.UTF-8 WINEPREFIX=$1/wine WINEDEBUG=-all
    # No debugger's window, no offers to download, no sound, and no entries in this system's menus.
    export WINEDLLOVERRIDES='winedbg.exe,mscoree,mshtml,winepulse.drv,winealsa.drv,winemenubuilder.exe='
    drive=$WINEPREFIX/drive_c
    profile=$drive/users/$USER
    mkdir -p "$HOME" "$WINEPREFIX"
    trap stop_windows EXIT
    timeout $step_limit_s wineboot --init </dev/null &>/dev/null || die "Wine did not start"
    timeout $step_limit_s wine winecfg -v win10 </dev/null &>/dev/null || die "Wine would not be Windows 10"
    timeout $step_limit_s wineserver --wait

    local system=$drive/windows/system32
    # A clean Windows has no C++ runtime, so Wine's must not stand in for the installer's.
    rm "$system"/{msvcp140*,vcruntime140*,vcomp140,concrt140}.dll
    WINEDLLOVERRIDES+=';msvcp140,msvcp140_1,msvcp140_2,msvcp140_atomic_wait,vcruntime140,vcruntime140_1=n'
    # Windows 10 has these two. Wine 8 lacks functions that NumPy and Rust call.
    cp --remove-destination "$2" "$system"
    WINEDLLOVERRIDES+=';ucrtbase=n,b'
    if [[ ! -e $system/bcryptprimitives.dll ]]; then
        printf 'LIBRARY bcryptprimitives.dll\nEXPORTS\nProcessPrng = advapi32.SystemFunction036\n' >"$1/random.def"
        ld -m i386pep --shared -e 0 -o "$system/bcryptprimitives.dll" "$1/random.def"
    fi
    start_windows
}

# The clock keeps Wine's desktop open, which would otherwise close and race with the next program.
start_windows() {
    wine clock </dev/null &>/dev/null &
    wait_until "Wine's clock" has_window Clock
}

# Ends every program of this Wine, and of no other.
stop_windows() {
    wineserver --kill || true
    timeout 60 wineserver --wait || true
    wait
}

# Returns once whatever it started has ended too. Wine gives Python no usable streams but pipes.
windows() {
    : | timeout --kill-after 10 $step_limit_s wine "$@" 2>&1 | timeout $step_limit_s tr -d '\r'
}

has_window() { xdotool search --onlyvisible --name "$1" &>/dev/null; }

# wait_until WHAT COMMAND...
wait_until() {
    local deadline=$((SECONDS + 300))
    until "${@:2}"; do
        ((SECONDS < deadline)) || die "waited in vain for $1"
        sleep 0.5
    done
}
