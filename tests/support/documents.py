"""The least that makes a document of each kind, written out so that no reader tests itself."""

import zipfile
from xml.sax.saxutils import escape

_OFFICE = "http://schemas.openxmlformats.org"
_OPEN = "urn:oasis:names:tc:opendocument:xmlns"


def packed(path, parts):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as package:
        for name, text in parts.items():
            package.writestr(name, text)
    return path


def docx(path, body, prologue=""):
    space = f"{_OFFICE}/wordprocessingml/2006/main"
    xml = f'{prologue}<w:document xmlns:w="{space}"><w:body>{body}</w:body></w:document>'
    return packed(path, {"word/document.xml": xml})


def odt(path, body, manifest=""):
    spaces = " ".join(f'xmlns:{name}="{_OPEN}:{name}:1.0"' for name in ("office", "text", "table"))
    parts = {
        "mimetype": "application/vnd.oasis.opendocument.text",
        "META-INF/manifest.xml": f"<manifest>{manifest}</manifest>",
        "content.xml": f"<office:document-content {spaces}>{body}</office:document-content>",
    }
    return packed(path, parts)


def xlsx(path, cells):
    """`cells` are by address, such as B2, a row at a time."""

    def cell(address, value):
        if isinstance(value, str):
            return f'<c r="{address}" t="inlineStr"><is><t>{escape(value)}</t></is></c>'
        return f'<c r="{address}"><v>{value}</v></c>'

    def relation(kind, target):
        link = f'Id="r1" Type="{_OFFICE}/officeDocument/2006/relationships/{kind}" Target="{target}"'
        return f"<Relationships><Relationship {link}/></Relationships>"

    row = "".join(cell(*item) for item in cells.items())
    parts = {
        "_rels/.rels": relation("officeDocument", "xl/workbook.xml"),
        "xl/workbook.xml": f'<workbook xmlns:r="{_OFFICE}/officeDocument/2006/relationships"><sheets>'
        '<sheet name="Лист1" sheetId="1" r:id="r1"/></sheets></workbook>',
        "xl/_rels/workbook.xml.rels": relation("worksheet", "worksheets/sheet1.xml"),
        "xl/worksheets/sheet1.xml": f"<worksheet><sheetData><row>{row}</row></sheetData></worksheet>",
    }
    return packed(path, parts)


def pdf(path, text):
    """As Qt prints it, which needs a running application."""
    from PySide6.QtGui import QPdfWriter, QTextDocument

    document = QTextDocument()
    document.setPlainText(text)
    document.print_(QPdfWriter(str(path)))
    return path
