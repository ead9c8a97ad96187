"""The process that reads one document: its bytes on standard input, its text in UTF-8 on standard output."""

import csv
import io
import re
import sys
import zipfile
from collections.abc import Iterable, Iterator
from contextlib import suppress

from difon.core.documents import reading
from difon.core.documents.trees import docx_text, html_text, odt_text

_UNWRITTEN = re.compile("[\x00-\x08\x0e-\x1f\u00ad\ufeff\ufffe]")
_LINE_END = re.compile("\r\n?|[\x0b\x0c\x85\u2028\u2029]")
_PAGE_NUMBER_DIGITS = 3
_OLE_ENCRYPTED, _OLE_SHEETS = (name.encode("utf-16-le") for name in ("EncryptedPackage", "Workbook"))


def main(max_text_bytes: int, encoding: str) -> None:
    _limit_memory()
    pieces, size = [], 0
    try:
        for piece in _pieces(sys.stdin.buffer.read(), encoding):
            pieces.append(piece)
            size += len(piece.encode(errors="replace"))
            if size > max_text_bytes:
                sys.exit(reading.TOO_MUCH_TEXT)
    except (MemoryError, ImportError):
        raise
    except Exception as error:  # each library has errors of its own, and lets others through
        sys.exit(reading.LOCKED if "password" in str(error).lower() else reading.DAMAGED)
    # RTF spells a rare character as two surrogates.
    text = "".join(pieces).encode("utf-16", "surrogatepass").decode("utf-16", "replace")
    sys.stdout.buffer.write(_UNWRITTEN.sub("", _LINE_END.sub("\n", text)).encode())


def _limit_memory() -> None:
    if sys.platform != "win32":
        import resource

        with suppress(ValueError, OSError):
            resource.setrlimit(resource.RLIMIT_AS, (reading.MAX_MEMORY_BYTES,) * 2)


def _pieces(data: bytes, encoding: str) -> Iterable[str]:
    if data.startswith(reading.PDF):
        return _pdf_text(data)
    if data.startswith(reading.RTF):
        return [_rtf_text(data, encoding)]
    if data.startswith(reading.HTML):
        return [html_text(_within_limit(data))]
    if data.startswith(reading.ZIP):
        return _package_text(data)
    if _OLE_ENCRYPTED in data:
        sys.exit(reading.LOCKED)
    if _OLE_SHEETS not in data:
        sys.exit(reading.UNKNOWN_KIND)
    return _sheet_text(data)


def _package_text(data: bytes) -> Iterable[str]:
    package = zipfile.ZipFile(io.BytesIO(data))
    markup = [part for part in package.infolist() if part.filename.endswith((".xml", ".bin", ".rels"))]
    if sum(part.file_size for part in markup) > reading.MAX_UNPACKED_BYTES:
        sys.exit(reading.TOO_MUCH_MARKUP)
    names = package.namelist()
    kind = package.open("mimetype").read(100) if "mimetype" in names else b""
    if kind and b"encryption-data" in package.read("META-INF/manifest.xml"):
        sys.exit(reading.LOCKED)
    if b"opendocument.spreadsheet" in kind or any(name.startswith("xl/") for name in names):
        return _sheet_text(data)
    if b"opendocument.text" in kind:
        return [odt_text(_within_limit(package.read("content.xml")))]
    if body := next((name for name in names if re.fullmatch(r"word/document\d*\.xml", name)), None):
        return [docx_text(_within_limit(package.read(body)))]
    sys.exit(reading.UNKNOWN_KIND)


def _within_limit(markup: bytes) -> bytes:
    if markup.count(b"<") > reading.MAX_TAGS:
        sys.exit(reading.TOO_MUCH_MARKUP)
    return markup


def _sheet_text(data: bytes) -> Iterator[str]:
    """The visible sheets, one after another, as they would be saved with tabs."""
    from python_calamine import CalamineWorkbook, SheetVisibleEnum

    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    for sheet in book.sheets_metadata:
        if sheet.visible == SheetVisibleEnum.Visible:
            for row in book.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False):
                line = io.StringIO()
                csv.writer(line, "excel-tab").writerow(map(_cell_text, row) if row != [""] else [])
                yield line.getvalue()


def _cell_text(value: object) -> str:
    return " ".join(str(int(value) if isinstance(value, float) and value.is_integer() else value).split())


def _rtf_text(data: bytes, encoding: str) -> str:
    """`encoding` serves where neither the file nor the font names one."""
    from striprtf.striprtf import rtf_to_text

    rtf = re.sub(rb"[\x80-\xff]", lambda byte: b"\\'%02x" % byte[0][0], data).decode("ascii")
    # striprtf does not apply the default font, and parts cells with bars.
    font = default[1] if (default := re.search(r"\\deff(\d+)", rtf)) else "0"
    rtf = re.sub(r"(?<!\\)\\(rtf\d*|plain)(?![a-z])", rf"\g<0>\\f{font}", rtf)
    rtf = re.sub(r"(?<!\\)\\cell(?![a-z])", r"\\tab", rtf)
    return str(rtf_to_text(rtf, encoding, errors="replace")).replace("\t\n", "\n")


def _pdf_text(data: bytes) -> Iterator[str]:
    import pypdfium2

    for page in pypdfium2.PdfDocument(data):
        lines = page.get_textpage().get_text_range().strip().splitlines()
        for place, line in enumerate(map(str.strip, lines), 1):
            # A page's number would land in the middle of a sentence. Any other may be a sum.
            if not (place in (1, len(lines)) and line.isdecimal() and len(line) <= _PAGE_NUMBER_DIGITS):
                yield line + "\n"
        page.close()


if __name__ == "__main__":
    main(int(sys.argv[1]), sys.argv[2])
