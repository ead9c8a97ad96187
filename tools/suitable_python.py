"""Exit 0 if Difon's libraries exist for the Python that runs this, or else say why not. For the set-up."""

import platform
import sys
import sysconfig

# The newest for which ONNX Runtime has wheels. It has stopped making them for Intel Macs.
NEWEST, NEWEST_ON_INTEL_MAC = (3, 14), (3, 13)


def objection(version: tuple, system: str, folder: str, free_threaded: bool = False) -> str:
    """Empty if there is none."""
    newest = NEWEST_ON_INTEL_MAC if system == "macosx-x86_64" else NEWEST
    if version < (3, 11):
        return "is older than 3.11"
    if version > newest:
        return f"is newer than 3.{newest[1]}, the last for which all of Difon's libraries exist"
    if free_threaded:
        return "is a free-threaded build, for which some of Difon's libraries are missing"
    if system.startswith("win") and system != "win-amd64":
        return f"is for {system}, where some of Difon's libraries are missing"
    if "\\windowsapps\\" in folder.casefold():
        return "is the Microsoft Store's, which would hide your voices in a folder that goes with it"
    return ""


if __name__ == "__main__":
    # A Mac's Python may be built for both processors.
    system = f"macosx-{platform.machine()}" if sys.platform == "darwin" else sysconfig.get_platform()
    free_threaded = bool(sysconfig.get_config_var("Py_GIL_DISABLED"))
    cause = objection(sys.version_info[:2], system, sys.base_prefix, free_threaded)
    sys.exit(f"The Python in {sys.base_prefix} {cause}." if cause else 0)
