"""Any document as plain text, within limits on size and time."""

import re
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

from difon.core.support.errors import Code, TextError
from difon.core.support.textfiles import decode, plain, read_bytes

MAX_DOCUMENT_BYTES = 100 * 2**20  # with its pictures
MAX_UNPACKED_BYTES = 100 * 2**20  # of markup
MAX_TAGS = 3_000_000  # a book of a thousand pages has under a million
MAX_MEMORY_BYTES = 2**30
MAX_WAIT_S = 20.0

# How the process that reads a document ends when it gives no text.
DAMAGED, LOCKED, TOO_MUCH_MARKUP, TOO_MUCH_TEXT, UNKNOWN_KIND = range(10, 15)

ZIP, OLE, PDF, RTF = b"PK\x03\x04", b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", b"%PDF-", b"{\\rtf"
_KINDS = (ZIP, OLE, PDF, RTF)
HTML = b"<!doctype html"
_HTML_START = re.compile(
    r"""(?: [\s\ufeff] | <!--.*?--> | <\?xml[^>]*> )*+
        < (?: (?: !doctype\s+html | html | head | body | meta ) \b                    # a page
            | (?: p | div | span | h[1-6] | [uo]l | table | title | style | section | article | font | [abi] )
              [\s>] .* >\s*$ )                                                      # or a piece of one
    """,
    re.IGNORECASE | re.DOTALL | re.VERBOSE,
)
_HTML_SUFFIXES = (".html", ".htm", ".xhtml")
_TAG = re.compile("</?[a-z]", re.IGNORECASE)
# A shorter line of a page, or one that ends a sentence, was ended on purpose.
_WRAPPED_LINE = re.compile(r"^(.{39,}[^.!?…:\n])\n(?=.)", re.MULTILINE)


class Contents(NamedTuple):
    text: str  # of plain text, letter for letter
    encoding: str | None  # None unless it is plain text


def read_document(
    path: Path, max_text_bytes: int, encoding: str | None = None, *, prose: bool = False
) -> str:
    """Plain text, or the text of a document: a paragraph a line, or a table's row with tabs between cells.

    In `prose`, the lines of a PDF that the margin broke are joined again. Raises TextError.
    """
    return plain(open_document(path, max_text_bytes, encoding, prose=prose).text)


def open_document(path: Path, max_text_bytes: int, encoding: str | None, *, prose: bool) -> Contents:
    data = read_bytes(path, lambda head: MAX_DOCUMENT_BYTES if head.startswith(_KINDS) else max_text_bytes)
    if not data.startswith(_KINDS):
        text, encoding = decode(data, path, encoding)
        if not (_HTML_START.match(text) or (path.suffix.lower() in _HTML_SUFFIXES and _TAG.search(text))):
            return Contents(text, encoding)
        data = HTML + b">" + plain(text).encode()
    text = _extracted(data, path, max_text_bytes, encoding or "cp1251")
    if not text.strip():
        cure = "if it is a scan, have its text recognised first" if data.startswith(PDF) else "check the name"
        raise TextError(f"{path}: there is no text in it; {cure}", Code.BAD_DOCUMENT, path)
    return Contents(_WRAPPED_LINE.sub(r"\1 ", text) if prose and data.startswith(PDF) else text, None)


def _extracted(data: bytes, path: Path, max_text_bytes: int, encoding: str) -> str:
    """In a process of its own: only that can be stopped inside a library, or may crash there."""
    try:
        child = subprocess.run(
            [sys.executable, "-P", "-m", f"{__package__}.extraction", str(max_text_bytes), encoding],
            input=data,
            capture_output=True,
            timeout=MAX_WAIT_S,
            check=False,
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
    except subprocess.TimeoutExpired:
        raise TextError(
            f"{path}: not read within the limit of {MAX_WAIT_S:g} s; split it, or save it as plain text",
            Code.TOO_LONG,
            path,
        ) from None
    if child.returncode == 0:
        return child.stdout.decode()
    code, cause = {
        DAMAGED: (Code.BAD_DOCUMENT, "a damaged document, or not a text file"),
        LOCKED: (Code.BAD_DOCUMENT, "this document has a password"),
        UNKNOWN_KIND: (Code.BAD_DOCUMENT, "not a text file, nor DOCX, ODT, RTF, PDF or a spreadsheet"),
        TOO_MUCH_MARKUP: (
            Code.TOO_LONG,
            f"unpacks to more than the limit of {MAX_UNPACKED_BYTES >> 20} MB or {MAX_TAGS} tags",
        ),
        TOO_MUCH_TEXT: (Code.TOO_LONG, f"its text is over the limit of {max_text_bytes / 2**20:g} MB"),
    }.get(
        child.returncode,
        (
            Code.BAD_DOCUMENT,
            f"damaged, or needs more than the limit of {MAX_MEMORY_BYTES >> 30} GB of memory",
        ),
    )
    cure = "split it" if code is Code.TOO_LONG else "save it as plain text in UTF-8"
    raise TextError(f"{path}: {cause}; {cure}", code, path)
