"""Grey text at the cursor. As with an input method's, it is in the page's layout but not in its document."""

from PySide6.QtGui import QColor, QTextCharFormat, QTextCursor, QTextLayout

from difon.app.widgets.theme import colours


class Draft:
    def __init__(self, at: QTextCursor, text: str) -> None:
        self.text = text
        block, place, shown = at.block(), at.positionInBlock(), text.replace("\n", " ¶ ")
        # An edit may split the paragraph, and leave the draft with any of the parts.
        self._first, self._last = QTextCursor(block), QTextCursor(block)
        self._first.setKeepPositionOnInsert(True)
        self._last.movePosition(QTextCursor.MoveOperation.EndOfBlock)
        grey, ink = QTextLayout.FormatRange(), QTextCharFormat()
        ink.setForeground(QColor(colours().muted))
        ink.setFontItalic(True)
        grey.start, grey.length, grey.format = place, len(shown), ink
        block.layout().setPreeditArea(place, shown)
        block.layout().setFormats([grey])
        at.document().markContentsDirty(block.position(), block.length())

    def erase(self) -> None:
        block, document = self._first.block(), self._first.document()
        while block.isValid() and block.position() <= self._last.position():
            if block.layout().preeditAreaText():
                block.layout().setPreeditArea(-1, "")
                block.layout().setFormats([])
                document.markContentsDirty(block.position(), block.length())
            block = block.next()
