"""`user_path.py add|remove FOLDER`, run by the installer: NSIS itself would cut a long PATH short."""

import sys
import winreg


def change_path(folder: str, *, wanted: bool) -> None:
    with winreg.CreateKey(winreg.HKEY_CURRENT_USER, "Environment") as key:
        try:
            path, kind = winreg.QueryValueEx(key, "Path")
        except FileNotFoundError:
            path, kind = "", winreg.REG_EXPAND_SZ
        before = path.split(";") if path else []
        after = [entry for entry in before if entry.casefold() != folder.casefold()] + [folder] * wanted
        if after:
            winreg.SetValueEx(key, "Path", 0, kind, ";".join(after))
        elif before:
            winreg.DeleteValue(key, "Path")


if __name__ == "__main__":
    change_path(sys.argv[2], wanted=sys.argv[1] == "add")
