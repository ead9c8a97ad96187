"""Exit 0 if the Python that runs this will do for Difon on Windows, or else say why not. For Difon.cmd."""

import sys
import sysconfig


def objection(version: tuple, platform: str, folder: str) -> str:
    """Empty if there is none."""
    if version < (3, 11):
        return "is older than 3.11"
    if platform != "win-amd64":
        return f"is for {platform}, where some of Difon's libraries are missing"
    if "\\windowsapps\\" in folder.casefold():
        return "is the Microsoft Store's, which would hide your voices in a folder that goes with it"
    return ""


if __name__ == "__main__":
    cause = objection(sys.version_info[:2], sysconfig.get_platform(), sys.base_prefix)
    sys.exit(f"The Python in {sys.base_prefix} {cause}." if cause else 0)
