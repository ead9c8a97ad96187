"""The running text of DOCX, ODT and HTML. Read as a stream, so that a limit can stop it early."""

import re
from collections.abc import Iterator
from html.parser import HTMLParser
from typing import IO
from xml.parsers import expat

_WORD = (
    "http://schemas.openxmlformats.org/wordprocessingml/",
    "http://purl.oclc.org/ooxml/wordprocessingml/",
)
# By local name, first Word's and then OpenDocument's.
_SIGNS = {"p": "\n", "tab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"} | {
    "h": "\n",
    "s": " ",
    "line-break": "\n",
}
_ASIDES = {"pPr", "del", "moveFrom", "Fallback"} | {"tracked-changes", "annotation", "note", "binary-data"}
_BLOCK_BYTES = 2**16

_HTML_LINES = re.compile("p|br|div|li|d[td]|t[rdh]|h[1-6r]|blockquote|pre|section|article")
_HTML_ASIDES = ("script", "style", "title", "template")


def office_text(xml: IO[bytes]) -> Iterator[str]:
    """Paragraphs wherever they stand, as in tables and frames, without comments, notes and deleted text."""
    pieces: list[str] = []
    states = ["outside"]  # of each open element: "outside" a paragraph's text, "text", or "aside"

    def start(name: str, attributes: object) -> None:
        space, _, tag = name.rpartition(" ")
        if states[-1] == "aside" or tag in _ASIDES:
            states.append("aside")
        elif space.startswith(_WORD):
            states.append("text" if tag == "t" else "outside")
        else:
            is_text = space.endswith(":text:1.0") and (tag in ("p", "h") or states[-1] == "text")
            states.append("text" if is_text else "outside")

    def end(name: str) -> None:
        if states.pop() != "aside" and (sign := _SIGNS.get(name.rpartition(" ")[2])):
            pieces.append(sign)

    def characters(text: str) -> None:
        if states[-1] == "text":
            pieces.append(text.replace("\n", " "))

    parser = expat.ParserCreate(namespace_separator=" ")
    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler, parser.CharacterDataHandler = start, end, characters
    while block := xml.read(_BLOCK_BYTES):
        parser.Parse(block, False)
        yield "".join(pieces)
        pieces.clear()
    parser.Parse(b"", True)
    yield "".join(pieces)


def html_text(html: str) -> Iterator[str]:
    parser = _HtmlText()
    parser.feed(html)
    parser.close()
    return (line.strip() + "\n" for line in "".join(parser.pieces).split("\n") if line.strip())


class _HtmlText(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.pieces: list[str] = []
        self._is_aside = False

    def handle_starttag(self, tag: str, attrs: object) -> None:
        self.handle_endtag(tag)
        self._is_aside |= tag in _HTML_ASIDES

    def handle_endtag(self, tag: str) -> None:
        self._is_aside &= tag not in _HTML_ASIDES
        if _HTML_LINES.fullmatch(tag):
            self.pieces.append("\n")

    def handle_data(self, data: str) -> None:
        if not self._is_aside:
            self.pieces.append(re.sub(r"\s+", " ", data))
