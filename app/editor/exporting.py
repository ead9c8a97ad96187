"""The finished text, for other people: on paper, as a PDF or as a Word document."""

import io
import re
from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QBuffer, QIODevice, QLocale, QMarginsF, QObject, Signal
from PySide6.QtGui import QFont, QPagedPaintDevice, QPageLayout, QPageSize, QPdfWriter, QTextDocument

from difon.app.background import Lane, run_in_background
from difon.app.editor.files import Files
from difon.app.editor.text_view import TextView
from difon.app.problems import explain
from difon.app.settings import write_atomically
from difon.app.widgets.dialogs import Choice, ask, show_dialog
from difon.app.widgets.name_dialog import pick_target
from difon.core.language.language import Language, language_codes, load_language
from difon.core.language.mixing import load_mixed_words
from difon.core.support.textfiles import plain

_FONT, _POINTS, _MARGIN_MM = "Times New Roman", 12, 20
_A4_MM = 210, 297
_WORD_2013 = "15"  # an earlier version opens in compatibility mode
_SAMPLE_WORDS = 100
_NOT_IN_XML = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")


def draw_pages(text: str, device: QPagedPaintDevice) -> None:
    device.setPageMargins(QMarginsF(*[_MARGIN_MM] * 4), QPageLayout.Unit.Millimeter)
    document, font = QTextDocument(), QFont(_FONT, _POINTS)
    font.setStyleHint(QFont.StyleHint.Serif)
    document.documentLayout().setPaintDevice(device)
    document.setDefaultFont(font)
    document.setDocumentMargin(0)
    document.setPlainText(plain(text))
    # With a page size of its own it adds no second margin and no page numbers.
    document.setPageSize(device.pageLayout().paintRectPixels(device.logicalDpiX()).size().toSizeF())
    document.print_(device)


def as_pdf(text: str, title: str) -> bytes:
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    writer.setTitle(title)
    draw_pages(text, writer)
    return bytes(buffer.data().data())


def as_docx(text: str, title: str) -> bytes:
    import docx
    from docx.oxml import OxmlElement
    from docx.oxml.ns import qn
    from docx.shared import Mm, Pt

    document = docx.Document()
    properties, page, style = document.core_properties, document.sections[0], document.styles["Normal"]
    properties.title, properties.author, properties.comments = title, "", ""
    page.page_width, page.page_height = map(Mm, _A4_MM)
    page.left_margin = page.right_margin = page.top_margin = page.bottom_margin = Mm(_MARGIN_MM)
    style.font.name, style.font.size, style.paragraph_format.space_after = _FONT, Pt(_POINTS), Pt(0)
    settings, language = document.settings.element, _language_of(text, "ru")
    settings.xpath("//w:compatSetting[@w:name='compatibilityMode']")[0].set(qn("w:val"), _WORD_2013)
    properties.language = _tag(language)
    for default in (*settings.xpath("//w:themeFontLang"), *document.styles.element.xpath("//w:lang")):
        default.set(qn("w:val"), _tag(language))
    for line in _NOT_IN_XML.sub("", plain(text)).split("\n"):
        paragraph = document.add_paragraph(line)
        if (other := _language_of(line, language)) != language:
            paragraph.runs[0].element.get_or_add_rPr().append(
                OxmlElement("w:lang", {qn("w:val"): _tag(other)})
            )
    document.save(data := io.BytesIO())
    return data.getvalue()


def _language_of(text: str, otherwise: str) -> str:
    """The one whose dictionary has most of the words: Word checks the spelling by it."""
    words = re.findall(r"[^\W\d]+", text)
    sample = words[:: len(words) // _SAMPLE_WORDS + 1]
    known = {code: sum(_is_own(word, load_language(code)) for word in sample) for code in language_codes()}
    return max(known, key=lambda code: (known[code], code == otherwise))


def _is_own(word: str, language: Language) -> bool:
    return bool(language.look_up(word)) and word not in (load_mixed_words(language) or ())


def _tag(code: str) -> str:
    return QLocale(code).name().replace("_", "-")


_FORMATS: dict[str, Callable[[str, str], bytes]] = {".pdf": as_pdf, ".docx": as_docx}


class Exporter(QObject):
    done = Signal(str)
    problem = Signal(str)

    def __init__(self, view: TextView, files: Files) -> None:
        super().__init__(view)
        self._view, self._files = view, files

    def export(self, suffix: str) -> None:
        pick_target(self._view.window(), self._files.suggested_path().with_suffix(suffix), self._write)

    def print(self) -> None:
        """The system's own dialog cannot be answered by voice, so it comes only on request."""
        from PySide6.QtPrintSupport import QPrinterInfo

        usual = QPrinterInfo.defaultPrinterName()
        names = sorted(QPrinterInfo.availablePrinterNames(), key=lambda name: name != usual)
        choices = [Choice(name, partial(self._print_on, name)) for name in names]
        if names:
            choices.append(
                Choice(self.tr("Pages and copies…"), partial(self._print_on, usual, ask_first=True))
            )
        choices.append(Choice(self.tr("Save as PDF…"), partial(self.export, ".pdf")))
        question = self.tr("Which printer?") if names else self.tr("No printer was found.")
        ask(self._view.window(), self.tr("Print"), question, choices)

    def _print_on(self, name: str, *, ask_first: bool = False) -> None:
        from PySide6.QtPrintSupport import QPrintDialog, QPrinter

        printer = QPrinter(QPrinter.PrinterMode.HighResolution)
        printer.setPrinterName(name)
        printer.setDocName(self._files.title)

        def send() -> None:
            draw_pages(self._view.model.text, printer)
            if printer.printerState() == QPrinter.PrinterState.Error:
                self.problem.emit(self.tr("The printer did not take the text. Check that it is on."))
            else:
                self.done.emit(self.tr("Sent to the printer."))

        if ask_first:
            dialog = QPrintDialog(printer, self._view.window())
            dialog.finished.connect(lambda accepted: send() if accepted else None)
            show_dialog(dialog)
        else:
            send()

    def _write(self, path: Path) -> None:
        if self._files.protects(path):
            return
        text, convert = self._view.model.text, _FORMATS[path.suffix.lower()]

        def write() -> None:
            path.parent.mkdir(parents=True, exist_ok=True)
            write_atomically(path, convert(text, path.stem))

        run_in_background(
            write,
            lambda _: self.done.emit(self.tr("Saved as {path}").format(path=path)),
            lambda error: self.problem.emit(explain(error)),
            owner=self,
            lane=Lane.FILES,
        )
