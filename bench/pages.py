"""The figures in the docs. Each lies in a block that names the benchmark that writes it.

`<!-- bench NAME -->` opens a block with all the benchmark's tables, and `<!-- bench NAME: TITLE -->` one with
that table alone. The closing mark says which weights were measured.
"""

import hashlib
import json
import re
from pathlib import Path

from difon.core.recognition.weights import WEIGHTS_PATH

CHECKOUT = Path(__file__).resolve().parents[1]
PAGES = (CHECKOUT / "docs" / "measurements.md", CHECKOUT / "README.md")
WITHOUT_WEIGHTS = {"coverage", "listening", "segmentation", "transcription"}

BLOCK = re.compile(
    r"(?P<opening><!-- bench (?P<name>\w+)(?:: (?P<title>[^\n]+))? -->)\n"
    r"(?P<body>.*?)<!-- end(?:, weights (?P<weights>\w+))? -->",
    re.DOTALL,
)
_TABLE = re.compile(r"^### (.+)\n\n((?:\|.*\n)+)", re.MULTILINE)


def weights_mark(name: str) -> str | None:
    if name in WITHOUT_WEIGHTS:
        return None
    return hashlib.sha256(
        json.dumps(json.loads(WEIGHTS_PATH.read_bytes()), sort_keys=True).encode()
    ).hexdigest()[:8]


def tables_in(printed: str) -> dict[str, str]:
    """By title, as `print_table` wrote them."""
    return dict(_TABLE.findall(printed))


def rewritten(page: str, name: str, tables: dict[str, str]) -> str:
    """With that benchmark's blocks written anew, and without any figure from other weights."""

    def block(found: re.Match[str]) -> str:
        mark = weights_mark(found["name"])
        if found["name"] != name and found["weights"] == mark:
            return found[0]
        own = tables if found["name"] == name else {}
        headed = "\n".join(f"### {title}\n\n{table}" for title, table in own.items())
        if body := own.get(found["title"]) if found["title"] else headed:
            return f"{found['opening']}\n\n{body}\n<!-- end{f', weights {mark}' if mark else ''} -->"
        missing = f"Not measured with the present weights: run `python -m bench {found['name']}`."
        return f"{found['opening']}\n\n{missing}\n\n<!-- end -->"

    return BLOCK.sub(block, page)
