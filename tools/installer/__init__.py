"""The parts of Difon-Setup.exe, which tools/build-installer puts together."""
