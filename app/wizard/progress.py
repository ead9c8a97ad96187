"""How far a voice has come, and the panel that says so."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from PySide6.QtWidgets import QFrame, QHBoxLayout, QLabel, QSizePolicy, QVBoxLayout

from difon.app.widgets.model_fetcher import model_fetcher
from difon.app.widgets.theme import em, plain_label, set_role
from difon.app.wizard.sessions import Prompt
from difon.core.dictation.commands.command_set import Command
from difon.core.dictation.commands.own import load_commands
from difon.core.language.language import Language
from difon.core.pretrained.catalogue import RECOMMENDED
from difon.core.speaker import Speaker
from difon.core.store.take import Origin, Take

WORDS_TO_DICTATE = 20
TAKES_OF_A_COMMAND = 2

_FEWEST_TRIED = 10  # with fewer, one mistake would look like a verdict


@dataclass(frozen=True)
class Standing:
    words: int
    right: int
    tried: int


def standing_of(speaker: Speaker) -> Standing:
    words = sum(take.origin != Origin.TEMPLATE and not take.doubtful for take in speaker.store.takes())
    return Standing(words, *speaker.enrolment.accuracy())


def has_model() -> bool:
    """With it, clear speech is understood before any word has been read."""
    return model_fetcher().has(RECOMMENDED)


def command_prompts(language: Language, takes: Sequence[Take]) -> list[Prompt]:
    """The takes that the essential commands still lack. Once they lack none, one more of each."""
    commands = [
        command for _, group in load_commands(language).listing() for command in group if command.essential
    ]
    taken = Counter(take.text for take in takes if take.origin == Origin.TEMPLATE)
    lacking = [
        (command, repeat) for command in commands for repeat in range(taken[command.name], TAKES_OF_A_COMMAND)
    ]
    return [
        Prompt(command.name, language.stressed(command.entry), _effect(command), repeat)
        for command, repeat in lacking or [(command, 0) for command in commands]
    ]


def _effect(command: Command) -> str:
    """A lone mark of punctuation would look like dirt on the screen."""
    return command.help if any(map(str.isalpha, command.help)) else f"«{command.help}»"


class StandingPanel(QFrame):
    """Two figures side by side, each over its meaning."""

    def __init__(self) -> None:
        super().__init__()
        set_role(self, "card")
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Minimum)
        self._row = QHBoxLayout(self)
        self._row.setContentsMargins(em(0.8), em(0.4), em(0.8), em(0.4))
        self._row.setSpacing(em(0.8))
        self.words, _ = self._add_figure(self.tr("words learned"), 2)
        self.accuracy, self._basis = self._add_figure("", 5)

    def _add_figure(self, meaning: str, stretch: int) -> tuple[QLabel, QLabel]:
        figure, caption = plain_label(role="title", wrap=False), plain_label(meaning, "muted")
        column = QVBoxLayout()
        column.setSpacing(0)
        column.addWidget(figure)
        column.addWidget(caption)
        column.addStretch()
        self._row.addLayout(column, stretch)
        return figure, caption

    def show_standing(self, standing: Standing) -> None:
        self.words.setText(str(standing.words))
        if standing.tried < _FEWEST_TRIED:
            self.accuracy.setText("—")
            self._basis.setText(self.tr("too few words yet to tell how well Difon understands you"))
        else:
            self.accuracy.setText(
                self.tr("{right} of {tried}").format(right=standing.right, tried=standing.tried)
            )
            self._basis.setText(self.tr("of the latest words were recognised before they were learned"))
