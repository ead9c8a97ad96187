# The life of an installation, under Wine. tools/check-windows runs it as `trial.sh INSTALLER SCRATCH MODELS`.
set -euo pipefail
source "$(dirname "$0")/../setup.sh"
source "$checkout/tools/installer/wine.sh"
installer=$1 scratch=$2 models=$3

# What depends on the system: files, paths, processes, the console and the desktop.
tests=(
    tests/windows
    tests/app/{cli,test_download.py,test_settings.py}
    tests/app/desktop/test_{programs,remote,shortcut}.py
    tests/app/editor/test_{files,textfile}.py
    tests/core/{corpus,documents,store,support}
    tests/core/audio/test_{formats,reading}.py
    tests/core/recognition/test_text_counts.py
    tests/core/pretrained/test_whisper.py::test_a_phrase
    tests/core/pretrained/test_whisper.py::test_the_decoder_hears_a_word_without_its_window_and_scores_texts_alone_or_together
)

is_running=3 folder_taken=4 # the installer's exit statuses
entry='HKCU\Software\Microsoft\Windows\CurrentVersion\Uninstall\Difon'
folder='Менің бағдарламаларым/Дифон әіңғүұқөһ'
voice='Әлия Ж'

step() { say "$SECONDS s: $*"; }
expect() { "$@" || die "expected: $*"; }
expect_status() {
    local status=0
    "${@:2}" || status=$?
    ((status == $1)) || die "ended with $status, not $1: ${*:2}"
}
# expect_output PATTERN COMMAND...
expect_output() {
    local output
    output=$("${@:2}") || die "failed: ${*:2}"$'\n'"$output"
    [[ $output =~ $1 ]] || die "«$1» was not printed by: ${*:2}"$'\n'"$output"
}
# /D= must come last and without quotes, which Wine would put around a word with spaces.
install_into() {
    local words
    read -ra words <<<"/D=C:\\${1//\//\\}"
    windows "$installer" /S "${words[@]}"
}
user_path() { windows reg query 'HKCU\Environment' /v Path | sed -n 's/^ *Path *REG_EXPAND_SZ *//p'; }
difon() { windows "$program/bin/difon.exe" "$@"; }
add_to_python() { printf '%s\r\n' "$@" >>"$(echo "$program"/runtime/python*._pth)"; }
open_window() {
    mkdir -p "$drive/wine-only"
    cp "$checkout/tools/installer/wine_startup.py" "$drive/wine-only/sitecustomize.py"
    add_to_python 'C:\wine-only' 'import site'
    (: | wine "$@" 2>&1 | cat >window.log) 2>/dev/null &
    wait_until "Difon's window" has_window 'Difon$'
    wait_until "the window to take an order" difon toggle
}
close_window() {
    expect has_window 'Difon$'
    stop_windows
    ! grep -A40 Traceback window.log || die "the window raised an exception"
    start_windows
}

step "making a Windows"
cd "$scratch"
make_windows "$scratch" "$scratch/conda/ucrtbase.dll"
program=$drive/$folder
data=$profile/AppData/Local/difon
menu="$profile/AppData/Roaming/Microsoft/Windows/Start Menu/Programs"

step "installing"
mkdir -p "$profile/AppData/Local/Programs/Difon/runtime"
expect_status $folder_taken windows "$installer" /S
expect install_into "$folder"
expect test -f "$menu/Difon.lnk" -a -f "$profile/Desktop/Difon.lnk"
for notice in README.txt difon/LICENSE python/LICENSE vc14_runtime/LICENSE.TXT common-licenses/LGPL-3.txt; do
    expect test -s "$program/licences/$notice"
done
PYTHONHOME='C:\another Python' expect_output '^difon [0-9]' windows cmd /c difon --version
expect_status 2 difon no-such-command

step "the demo"
expect_output $'\n''1[0-2] of 12 right' difon demo

step "the first window"
open_window "$program/runtime/pythonw.exe" -P -m difon.app.cli
wait_until "the wizard of the first start" has_window '^Teach Difon your voice$'
expect_status $is_running windows "$installer" /S
close_window

step "a voice, from recordings in a folder with Kazakh letters"
recordings="C:/$folder/runtime/Lib/site-packages/difon/resources/demo"
expect_output '' difon enroll "$voice" "$recordings/enroll.tsv" --first 10
IFS=$'\t' read -r recording word < <(grep пятница "$checkout/resources/demo/test.tsv")
recognises() { expect_output "\"word\": \"$word\", \"confidence\"" difon recognize "$voice" "$recordings/$recording" --json; }
recognises

step "the tests"
mkdir "$profile/сынақ"
cp -r "$checkout"/{bench,pyproject.toml,tests} "$profile/сынақ"
mv test-tools "$drive"
add_to_python 'C:\test-tools' "C:\\users\\$USER\\сынақ"
(
    cd "$profile/сынақ"
    export DIFON_CACHE="C:/users/$USER/AppData/Local/difon/Cache" DIFON_TEST_MODELS=Z:$models
    export OPENBLAS_NUM_THREADS=1 WINEQT_QPA_FONTDIR=Z:/usr/share/fonts/truetype/dejavu # Wine hides QT_*
    windows "$program/runtime/python.exe" -m pytest --quiet --tb short --durations 8 --hypothesis-profile ci -m "not slow" "${tests[@]}"
)

step "upgrading"
stale=$program/runtime/Lib/site-packages/difon/dropped.py
touch "$stale" "$program/my letter.txt"
echo 'raise SystemExit("an older Difon")' >"$program/runtime/Lib/site-packages/difon/app/cli/main.py"
path_before=$(user_path)
expect windows "$installer" /S
expect test ! -e "$stale" -a "$(user_path)" = "$path_before"
recognises

step "uninstalling, which keeps the voices"
mkdir -p "$menu/StartUp"
touch "$menu/StartUp/Difon.lnk"
expect windows "$program/Uninstall-Difon.exe" /S
expect test "$(ls -A "$program")" = "my letter.txt"
expect test -z "$(find "$profile/Desktop" "$menu" -name Difon.lnk)"
expect_status 1 user_path
expect_status 1 windows reg query "$entry" >/dev/null
expect test -f "$data/speakers/$voice.difon" -a ! -e "$data/Cache"

# Wine, unlike Windows, keeps a shortcut's target in the ANSI code page.
step "installing into a folder with Latin letters, and opening the shortcut"
program="$drive/My programs/Difon"
long_path=$(printf '%%USERPROFILE%%\\tools\\%d;' {1..80})'C:\last' # twice what an NSIS string holds
windows reg add 'HKCU\Environment' /v Path /t REG_EXPAND_SZ /d "$long_path" /f >/dev/null
expect install_into "My programs/Difon"
expect_output "$voice" difon speakers
open_window start /unix "$menu/Difon.lnk"
close_window

step "uninstalling with the voices"
expect windows "$program/Uninstall-Difon.exe" /S /DELETEVOICES
expect test ! -e "$program" -a ! -e "$data"
expect test "$(user_path)" = "$long_path"
