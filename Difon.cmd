@echo off
rem Double-click on Windows: sets up whatever is missing, makes a shortcut and opens Difon.
rem With arguments, runs that command, as ./run does elsewhere.
rem Each status is tested on a line of its own, which Wine's cmd understands too.
setlocal
set "CHECKOUT=%~dp0"
set "VENV=%CHECKOUT%.venv"
set "VENV_PYTHON=%VENV%\Scripts\python.exe"
set "IS_SUITABLE=%CHECKOUT%tools\suitable_python.py"
if not exist "%VENV%\run.stamp" goto find_python

rem A virtual environment holds absolute paths, so a moved folder is set up again.
"%VENV_PYTHON%" -P -c "import difon.core" >nul 2>&1
if %errorlevel% neq 0 goto set_up
fc /b "%CHECKOUT%pyproject.toml" "%VENV%\run.stamp" >nul 2>&1
if %errorlevel% equ 0 goto launch

:set_up
rem An environment that once worked is kept, even the Store's: another Python would not see its voices.
"%VENV_PYTHON%" -c "import pip" >nul 2>&1
if %errorlevel% equ 0 goto install

:find_python
set "PYTHON="
for %%P in ("py -3" "py -3.14-64" "py -3.13-64" "py -3.12-64" "py -3.11-64" "python") do call :consider %%P
if defined PYTHON goto make_environment
call :explain "py -3"
call :explain "python"
echo Difon.cmd needs Python 3.11 to 3.14 for x64, from python.org. Difon-Setup.exe needs none. 1>&2
goto stop

:consider
if defined PYTHON exit /b
%~1 "%IS_SUITABLE%" >nul 2>&1
if %errorlevel% equ 0 set "PYTHON=%~1"
exit /b

:explain
%~1 -c pass >nul 2>&1
if %errorlevel% equ 0 %~1 "%IS_SUITABLE%"
exit /b

:make_environment
%PYTHON% -m venv --clear "%VENV%" 1>&2
if %errorlevel% neq 0 goto failed

:install
echo Setting Difon up. The first time takes a few minutes and needs the internet. 1>&2
"%VENV_PYTHON%" -m pip install --disable-pip-version-check --prefer-binary --editable "%CHECKOUT%." 1>&2
if %errorlevel% neq 0 goto failed
copy /y /b "%CHECKOUT%pyproject.toml" "%VENV%\run.stamp" >nul
"%VENV_PYTHON%" -P -m difon.app.cli shortcut 1>&2

:launch
if "%~1"=="" goto window
"%VENV_PYTHON%" -P -m difon.app.cli %*
exit /b %errorlevel%

:window
start "" "%VENV%\Scripts\pythonw.exe" -P -m difon.app.cli
exit /b 0

:failed
echo The set-up failed, as it says above. Check the connection, then start Difon.cmd again. 1>&2

:stop
if "%~1"=="" pause
exit /b 1
