"""The real recordings that ship with the demo."""

from difon.core.corpus.manifest import read_manifest
from difon.core.language.language import load_language
from difon.core.support.folders import RESOURCES

ENROLL, TEST = (RESOURCES / "demo" / name for name in ("enroll.tsv", "test.tsv"))
LESSONS, TESTS = (read_manifest(path, load_language("ru")).rows for path in (ENROLL, TEST))
LESSONS_LEARNED = 12  # by the `anna` fixture of the command line's tests


def write_manifest(path, rows):
    """`rows` are (file, text) pairs."""
    path.write_text("file\ttext\n" + "".join(f"{file}\t{text}\n" for file, text in rows), encoding="utf-8")
    return path
