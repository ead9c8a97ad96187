"""The running text of DOCX, ODT and HTML, without comments, notes and deleted text.

python-docx would leave out tracked insertions, content controls and text boxes, so lxml reads all three.
"""

import re

from lxml import etree

_HTML_BLOCKS = re.compile(
    "p|br|div|[uod]l|li|d[td]|table|t[rdh]|(fig)?caption|figure|h[1-6r]|blockquote|pre|center|address"
    "|section|article|header|footer|main|nav|aside|details|summary|form|fieldset|legend|option|button"
)


def docx_text(xml: bytes) -> str:
    root = _parse(xml, without="pPr del moveFrom Fallback")
    signs = {"p": "\n", "br": "\n", "cr": "\n", "tab": "\t", "noBreakHyphen": "-"}
    for node in root.iter():
        node.text, node.tail = node.text if _name(node) == "t" else None, signs.get(_name(node))
    return _text(root, row="tr", cells="tc")


def odt_text(xml: bytes) -> str:
    root = _parse(xml, without="tracked-changes annotation note binary-data title desc")
    signs = {"p": "\n", "h": "\n", "line-break": "\n", "tab": "\t", "s": " "}
    for node in root.iter():
        is_running = _name(node) in ("p", "h", "span", "a")  # elsewhere, white space only indents the XML
        node.text = _spaced(node.text) if is_running else (node.text or "").strip()
        for child in node:
            child.tail = signs.get(_name(child), "") + (_spaced(child.tail) if is_running else "")
    return _text(root, row="table-row", cells="table-cell covered-table-cell")


def html_text(html: bytes) -> str:
    parser = etree.HTMLParser(encoding="utf-8", remove_comments=True, remove_pis=True, huge_tree=True)
    root = etree.fromstring(html, parser)
    if parser.error_log.filter_from_fatals():  # the rest of the page was not read
        raise ValueError(parser.error_log)
    if root is None:
        return ""
    etree.strip_elements(root, "script", "style", "title", "template", "xml", with_tail=False)
    for node in root.iter():
        edge = "\n" if _HTML_BLOCKS.fullmatch(node.tag) else ""
        text = (node.text or "") if node.tag == "pre" else _spaced(node.text)
        node.text, node.tail = edge + text, edge + _spaced(node.tail)
    lines = _text(root, row="tr", cells="td th").split("\n")
    return "".join(line.strip(" ") + "\n" for line in lines if line.strip())


def _parse(xml: bytes, without: str) -> etree._Element:
    parser = etree.XMLParser(remove_comments=True, remove_pis=True, huge_tree=True)
    root = etree.fromstring(xml, parser)
    etree.strip_elements(root, *(f"{{*}}{name}" for name in without.split()), with_tail=False)
    return root


def _text(root: etree._Element, row: str, cells: str) -> str:
    """A table's row of several cells becomes one line, with tabs between them."""
    tags = [f"{{*}}{name}" for name in cells.split()]
    for node in reversed(list(root.iter(f"{{*}}{row}"))):  # inner tables first
        # In a form, a content control may stand around a cell.
        texts = ["".join(child.itertext()) for child in node if next(child.iter(*tags), None) is not None]
        if len(texts) > 1:
            node.clear(keep_tail=True)
            node.text = "\t".join(" ".join(text.split()) for text in texts) + "\n"
    return "".join(root.itertext())


def _name(node: etree._Element) -> str:
    return str(node.tag).rpartition("}")[2]


def _spaced(text: str | None) -> str:
    return re.sub("[\x00-\x20]+", " ", text or "")
