"""How every window looks: light or dark, the size of text, and the colours that carry meaning."""

from dataclasses import dataclass
from functools import cache
from typing import Literal, cast

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QFont, QFontInfo, QFontMetrics, QIcon, QPalette
from PySide6.QtWidgets import QApplication, QLabel, QWidget

from difon.app import settings
from difon.core.support.folders import RESOURCES

Role = Literal[
    "", "title", "heading", "muted", "note", "good", "warning", "danger", "primary", "card", "alert", "mode"
]

SMALLEST_TEXT_PT = 10.5


@dataclass(frozen=True)
class Colours:
    """As "#rrggbb". Every colour meant for text has a contrast of at least 4.5 on `window` and `paper`."""

    window: str
    paper: str
    button: str
    line: str
    text: str
    muted: str
    accent: str
    on_accent: str
    good: str
    warning: str
    danger: str
    doubt: str  # behind a doubtful word
    alert: str  # behind a message that must be noticed
    chosen: str  # behind the word or row being worked on
    kinds: dict[str, str]  # W, C, F and P, from Okabe and Ito's set for colour-blind readers


LIGHT = Colours(
    window="#f3f4f6",
    paper="#ffffff",
    button="#fcfcfd",
    line="#c3c8d0",
    text="#1a1d23",
    muted="#59616e",
    accent="#1d5fc4",
    on_accent="#ffffff",
    good="#17733b",
    warning="#8a5300",
    danger="#bf2620",
    doubt="#ffe9a8",
    alert="#fff4d6",
    chosen="#d9e7fd",
    kinds={"W": "#e69f00", "C": "#009e73", "F": "#3d9bd9", "P": "#cc79a7"},
)
DARK = Colours(
    window="#22252b",
    paper="#17191d",
    button="#30343c",
    line="#4d535e",
    text="#e9ebef",
    muted="#a3abb8",
    accent="#7db1ff",
    on_accent="#0d1420",
    good="#66d18f",
    warning="#f2bd5a",
    danger="#ff8a82",
    doubt="#57440f",
    alert="#352e1c",
    chosen="#23406b",
    kinds={"W": "#e69f00", "C": "#1fb88c", "F": "#56b4e9", "P": "#cc79a7"},
)


def colours() -> Colours:
    """The colours in force. Ask when painting, or again on `QEvent.Type.PaletteChange`."""
    return DARK if QApplication.palette().window().color().lightness() < 128 else LIGHT


def em(count: float = 1) -> int:
    """Pixels in `count` lines of text. Sizes given so grow with the text."""
    return round(count * QFontMetrics(QApplication.font()).height())


def icon() -> QIcon:
    return QIcon(str(RESOURCES / "icons" / "difon.svg"))


def set_role(widget: QWidget, role: Role) -> None:
    """Give a label its size or colour, make a button the "primary" one, or a QFrame a "card"."""
    if widget.property("role") != role:
        widget.setProperty("role", role)
        widget.style().unpolish(widget)
        widget.style().polish(widget)


def plain_label(text: str = "", role: Role = "", *, wrap: bool = True) -> QLabel:
    """A label that never takes its text for markup, whoever wrote it."""
    label = QLabel()
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setText(text)
    label.setWordWrap(wrap)
    label.setProperty("role", role)
    return label


def apply_theme() -> None:
    """Dress the application as the settings say. Call again when they change."""
    application = cast(QApplication, QApplication.instance())
    system_font, began_dark = _adopt(application)
    font = QFont(system_font)
    font.setPointSizeF(max(font.pointSizeF(), SMALLEST_TEXT_PT) * settings.TEXT_SCALE.get())
    if QFontInfo(font).family() == "DejaVu Sans":
        font.setFeature(QFont.Tag("mark"), 0)  # its own placing puts stress marks a line too high
    theme = settings.THEME.get()
    scheme = application.styleHints().colorScheme()
    system_is_dark = began_dark if scheme == Qt.ColorScheme.Unknown else scheme == Qt.ColorScheme.Dark
    chosen = DARK if theme == "dark" or (theme == "system" and system_is_dark) else LIGHT
    # Widgets under a style sheet keep their old font and palette until the sheet is set anew.
    application.setStyleSheet("")
    application.setFont(font)
    application.setPalette(_palette(chosen))
    application.setStyleSheet(_style_sheet(chosen, font.pointSizeF()))


@cache
def _adopt(application: QApplication) -> tuple[QFont, bool]:
    """Do what is needed once. Gives the system's font, and whether its palette is dark."""
    dark = colours() is DARK
    application.setStyle("Fusion")
    application.setWindowIcon(icon())
    application.styleHints().colorSchemeChanged.connect(lambda _: apply_theme())
    return application.font(), dark


def _palette(c: Colours) -> QPalette:
    role = QPalette.ColorRole
    palette = QPalette(QColor(c.button), QColor(c.window))
    texts = (role.WindowText, role.Text, role.ButtonText, role.ToolTipText)
    for colour, roles in (
        (c.text, texts),
        (c.paper, (role.Base, role.ToolTipBase)),
        (c.window, (role.AlternateBase,)),
        (c.muted, (role.PlaceholderText,)),
        (c.line, (role.Mid,)),
        (c.accent, (role.Highlight, role.Link, role.Accent)),
        (c.on_accent, (role.HighlightedText,)),
    ):
        for each in roles:
            palette.setColor(each, QColor(colour))
    for each in texts:
        palette.setColor(QPalette.ColorGroup.Disabled, each, QColor(_faded(c)))
    return palette


def _faded(c: Colours) -> str:
    return "#777e8a" if c is DARK else "#8f96a1"


def _style_sheet(c: Colours, points: float) -> str:
    """Large targets and a focus ring that cannot be missed, for people who aim with difficulty."""
    pad, side, mark = em(0.3), em(0.95), em(1)
    number = em(1.5)  # room for the one by which a control is chosen aloud
    return f"""
        QPushButton {{
            background: {c.button}; border: 1px solid {c.line}; border-radius: 6px;
            padding: {pad + 1}px {side + 1}px; outline: none;
        }}
        QPushButton:hover, QPushButton:checked {{ background: {c.chosen}; }}
        QPushButton:pressed {{ background: {c.line}; }}
        QPushButton:focus {{ border: 2px solid {c.accent}; padding: {pad}px {side}px; }}
        QPushButton[role="primary"] {{ background: {c.accent}; color: {c.on_accent}; }}
        QPushButton[role="primary"]:focus {{ border-color: {c.text}; }}
        QPushButton[role="danger"] {{ color: {c.danger}; }}
        QPushButton:disabled, QPushButton[role]:disabled {{ background: {c.window}; color: {_faded(c)}; }}
        QLineEdit {{
            background: {c.paper}; border: 1px solid {c.line}; border-radius: 6px; padding: {pad + 1}px;
        }}
        QLineEdit:focus {{ border: 2px solid {c.accent}; padding: {pad}px; }}
        QLineEdit:disabled {{ background: {c.window}; }}
        QToolBar {{ background: transparent; border: none; padding: 0; spacing: 0; }}
        QToolBar::separator {{ background: {c.line}; width: 1px; margin: {em(0.4)}px {em(0.2)}px; }}
        QToolBar QToolButton {{
            border: 2px solid transparent; border-radius: 6px; padding: {em(0.45)}px 0 {em(0.1)}px;
            min-width: {em(2)}px; font-size: {0.9 * points:.1f}pt;
        }}
        QToolBar QToolButton:hover, QToolBar QToolButton:checked {{ background: {c.chosen}; }}
        QToolBar QToolButton:focus {{ border-color: {c.accent}; }}
        QToolBar QToolButton:disabled {{ color: {_faded(c)}; }}
        QDialogButtonBox {{ dialogbuttonbox-buttons-have-icons: 0; }}
        QMenuBar {{ background: {c.window}; border: none; }}
        QMenuBar::item {{ padding: 3px {em(0.1)}px 3px {em(0.8)}px; background: transparent; }}
        QMenuBar::item:selected {{ background: {c.chosen}; }}
        QMenu {{ background: {c.paper}; border: 1px solid {c.line}; }}
        QMenu::item {{ padding: {em(0.1)}px {em(0.8)}px {em(0.1)}px {number}px; }}
        QMenu::item:selected {{ background: {c.accent}; color: {c.on_accent}; }}
        QMenu::item:disabled {{ color: {_faded(c)}; }}
        QMenu::indicator {{
            left: {number}px; width: {em(0.5)}px; height: {em(0.5)}px; margin-right: {em(0.2)}px;
            border: 1px solid {c.muted}; background: {c.paper};
        }}
        QMenu::indicator:checked {{ background: {c.text}; }}
        QMenu::separator {{ height: 1px; background: {c.line}; margin: 2px 0; }}
        QScrollBar {{ background: transparent; }}
        QScrollBar:vertical {{ width: {max(16, em(0.6))}px; }}
        QScrollBar:horizontal {{ height: {max(16, em(0.6))}px; }}
        QScrollBar::handle {{ background: {c.line}; border-radius: 4px; margin: 4px; }}
        QScrollBar::handle:vertical {{ min-height: {em(2)}px; }}
        QScrollBar::handle:horizontal {{ min-width: {em(2)}px; }}
        QScrollBar::handle:hover {{ background: {c.muted}; }}
        QScrollBar::handle:disabled {{ background: transparent; }}
        QScrollBar::add-line, QScrollBar::sub-line {{ width: 0; height: 0; }}
        QScrollBar::add-page, QScrollBar::sub-page {{ background: none; }}
        QCheckBox, QRadioButton {{ padding-right: {number}px; }}
        QTabWidget::pane {{ border: none; border-top: 1px solid {c.line}; }}
        QTabBar::tab {{
            background: transparent; border: none; border-bottom: 3px solid transparent;
            padding: {em(0.62)}px {em(0.55)}px {em(0.1)}px;
        }}
        QTabBar::tab:hover {{ border-bottom-color: {c.line}; }}
        QTabBar::tab:selected {{ color: {c.accent}; border-bottom-color: {c.accent}; }}
        QTabBar::tab:selected:focus {{ background: {c.chosen}; }}
        QComboBox, QAbstractSpinBox {{ min-height: {em(1.6)}px; }}
        QCheckBox::indicator, QRadioButton::indicator, QListView::indicator {{
            width: {mark}px; height: {mark}px;
        }}
        QCheckBox::indicator:unchecked, QRadioButton::indicator:unchecked, QListView::indicator:unchecked {{
            width: {mark - 2}px; height: {mark - 2}px; border: 1px solid {c.muted}; background: {c.paper};
        }}
        QRadioButton::indicator:unchecked {{ border-radius: {mark // 2}px; }}
        QFrame[role="card"] {{ background: {c.paper}; border: 1px solid {c.line}; border-radius: 8px; }}
        QFrame[role="alert"] {{ background: {c.alert}; }}
        QLabel[role="mode"] {{
            background: {c.accent}; color: {c.on_accent}; font-weight: 600;
            border-radius: 6px; padding: 0 {em(0.3)}px;
        }}
        QLabel[role="title"] {{ font-size: {1.6 * points:.1f}pt; font-weight: 600; }}
        QLabel[role="heading"] {{ font-weight: 600; }}
        QLabel[role="muted"] {{ color: {c.muted}; }}
        QLabel[role="note"] {{ color: {c.muted}; font-size: {0.92 * points:.1f}pt; }}
        QLabel[role="good"] {{ color: {c.good}; }}
        QLabel[role="warning"] {{ color: {c.warning}; }}
        QLabel[role="danger"] {{ color: {c.danger}; }}
    """
