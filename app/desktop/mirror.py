"""Keeping another program's text in step with a document, by Backspace and writing alone."""

import unicodedata

from PySide6.QtCore import QObject, Signal

from difon.app.desktop.system import Attention, Failure
from difon.app.desktop.typist import Typist
from difon.core.dictation.text.difference import difference
from difon.core.dictation.text.document import Document

_REMEMBERED_WINDOWS = 20


class Mirror(QObject):
    """`document` holds what was dictated at the cursor of the window that has the focus.

    Difon cannot read that window. After a key or a visit elsewhere the text is settled: it still gives
    the next word its space and capital, but cannot change. After a click or Enter nothing is known.
    """

    changed = Signal()  # another `document`, or the same one settled
    refused = Signal(object, str)  # as Typist.failed

    def __init__(self, typist: Typist, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.document = Document(unseen=True)
        self._typist = typist
        self._sent = ""
        self._attention = Attention()
        self._left: dict[int, Document] = {}
        typist.attention_moved.connect(self._follow)
        typist.failed.connect(self.settle)

    def send(self, *, leaving: bool = False) -> None:
        """Bring the window up to date with the document.

        Where nothing can be erased, an automatic last sign waits for the next words, which may revise it, or
        until the cursor is `leaving`.
        """
        text, sent, last = self.document.text, self._sent, self.document.current
        if last and not (leaving or self._typist.can_erase) and len(sent) <= last.end == len(text) - 1:
            text = text.removesuffix(self.document.sign_after(last))
        edit = difference(sent, text, len(text))
        if edit is None:
            return
        kept, self._sent = edit.start, text
        if any(map(_is_erased_unpredictably, sent[kept:])):
            self.settle()
            self.refused.emit(Failure.CANNOT_ERASE, text[kept:])
        else:
            self._typist.write(text[kept:], erase=len(sent) - kept, window=self._attention.window)

    def settle(self) -> None:
        self.document.settle(len(self.document.text))
        self.changed.emit()

    def send_whole(self, text: str) -> None:
        """Write a text from elsewhere into whichever window has the focus; dictation goes on from it."""
        self._typist.write(text)
        self._adopt(Document(text, unseen=True))

    def start_afresh(self, after: str = "") -> None:
        self._adopt(Document(after, unseen=True))

    def _follow(self, attention: Attention) -> None:
        before, self._attention = self._attention, attention
        document = self.document
        if attention.window != before.window:
            document.settle(len(document.text))
            self._left[before.window] = document
            document = self._left.pop(attention.window, Document(unseen=True))
            if len(self._left) > _REMEMBERED_WINDOWS:
                del self._left[next(iter(self._left))]
        self._adopt(Document(unseen=True) if attention.jumps != before.jumps else document)

    def _adopt(self, document: Document) -> None:
        self.document, self._sent = document, document.text
        self.settle()


def _is_erased_unpredictably(character: str) -> bool:
    """Programs disagree on how many Backspaces take an accent or an emoji away."""
    return ord(character) > 0xFFFF or unicodedata.category(character) in ("Mn", "Me", "Cf")
