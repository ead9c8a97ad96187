@echo off
rem Double-click on Windows: sets up whatever is missing, makes a shortcut and opens Difon.
rem With arguments, runs that command, as ./run does elsewhere.
setlocal
set "CHECKOUT=%~dp0"
set "VENV=%CHECKOUT%.venv"
set "VENV_PYTHON=%VENV%\Scripts\python.exe"

rem A virtual environment holds absolute paths, so a moved folder is set up again.
"%VENV_PYTHON%" -P -c "import difon.core" >nul 2>&1 || goto set_up
fc /b "%CHECKOUT%pyproject.toml" "%VENV%\run.stamp" >nul 2>&1 && goto launch

:set_up
"%VENV_PYTHON%" -c "import pip" >nul 2>&1 && goto install
set "IS_RECENT=import sys; sys.exit(sys.version_info < (3, 11))"
set "PYTHON=py -3"
%PYTHON% -c "%IS_RECENT%" >nul 2>&1 && goto make_environment
set "PYTHON=python"
%PYTHON% -c "%IS_RECENT%" >nul 2>&1 && goto make_environment
echo Difon needs Python 3.11 or later. Install it from python.org, then start Difon.cmd again. 1>&2
goto stop

:make_environment
%PYTHON% -m venv --clear "%VENV%" 1>&2 || goto failed

:install
echo Setting Difon up. The first time takes a few minutes and needs the internet. 1>&2
"%VENV_PYTHON%" -m pip install --disable-pip-version-check --editable "%CHECKOUT%." 1>&2 || goto failed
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
