"""`python -m bench [NAME…]` runs benchmarks, and writes their tables into the docs."""

import os
import subprocess
import sys

from bench.pages import BLOCK, PAGES, rewritten, tables_in

# The first three change the product, the fourth needs PyTorch, and the last plays its speech in real time.
ON_REQUEST = {"weights", "habit_weights", "phrasebook_weights", "whisper", "window"}


def printed_by(name: str) -> str:
    """A process each, so that none inherits another's caches or memory; one BLAS thread, as in Difon."""
    command, lines = [sys.executable, "-m", f"bench.{name}"], []
    environment = os.environ | {"OPENBLAS_NUM_THREADS": "1", "PYTHONUTF8": "1"}
    with subprocess.Popen(command, env=environment, stdout=subprocess.PIPE, encoding="utf-8") as process:
        for line in process.stdout or ():
            print(line, end="", flush=True)
            lines.append(line)
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, command)
    return "".join(lines)


def main() -> None:
    names = list(dict.fromkeys(block["name"] for block in BLOCK.finditer(PAGES[0].read_text("utf-8"))))
    if unknown := set(sys.argv[1:]) - set(names):
        sys.exit(f"{PAGES[0].name} has no block for {', '.join(sorted(unknown))}; it has {', '.join(names)}")
    failed = []
    for name in sys.argv[1:] or [name for name in names if name not in ON_REQUEST]:
        try:
            tables = tables_in(printed_by(name))
        except subprocess.CalledProcessError:
            failed.append(name)
            continue
        for page in PAGES:
            page.write_text(rewritten(page.read_text("utf-8"), name, tables), "utf-8", newline="\n")
    if failed:
        sys.exit(f"failed, so their tables are as they were: {', '.join(failed)}")


if __name__ == "__main__":
    main()
