"""Dictation: utterances in, edits of a document and requests to its host out."""

import os.path
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from difon.core.audio.endpointer import Utterance
from difon.core.audio.sound import Sound
from difon.core.dictation.actions import Action, Verb
from difon.core.dictation.commands import Command, CommandSet, load_commands
from difon.core.dictation.corrections import Runner, Teacher
from difon.core.dictation.dialogs import Dialog, choice_dialog, text_dialog
from difon.core.dictation.document import Document, Word
from difon.core.dictation.imported_phrases import enabled_phrases
from difon.core.dictation.modes import Asked, Modes
from difon.core.dictation.outcome import Mode, Notice, Outcome, Question, Request, Service
from difon.core.dictation.patterns import Purpose, matches
from difon.core.dictation.pauses import Parts
from difon.core.dictation.phrases import belong_together, misheard_command, parse_phrase, works_inside
from difon.core.dictation.punctuation import SENTENCE_PAUSE_S
from difon.core.dictation.requests import Expectation, Place, RecognitionRequest, RecognitionResponse
from difon.core.dictation.text_editor import Moment, PlainStyle, Style, TextEditor
from difon.core.dictation.typography import NO_TYPOGRAPHY, load_typography
from difon.core.dictation.word import heard_words
from difon.core.language.context import last_tokens
from difon.core.results import Alternative, Progress, Recognition

if TYPE_CHECKING:
    from difon.core.speaker import Speaker

_PREVIEW_CONTEXT = 200  # characters
_SILENCE = Sound(np.zeros(1600, np.float32), 16_000)  # recognising it builds the commands' tree


class Dictation:
    """For each utterance: `apply(hear(utterance).run())`, in order.

    Everything belongs to one thread except `RecognitionRequest.run`, `prepare` and `more_alternatives`, which
    are slow and may run on any. Training is handed to `run`. With `raw` there are no commands, capitals or
    context, and no digits. `phrases` and `own_commands` take the place of the speaker's.
    `on_misfit` is told, within `run`, of a corrected word that was learned but does not fit its sound.
    """

    def __init__(
        self,
        speaker: "Speaker",
        document: Document | None = None,
        *,
        vocabulary: str | Path = "full",
        raw: bool = False,
        phrases: bool | None = None,
        own_commands: Callable[[], Mapping[str, str]] | None = None,
        services: Collection[Service] = tuple(Service),
        run: Runner = lambda job: job(),
        on_misfit: Callable[[str], None] = lambda word: None,
    ) -> None:
        self.speaker = speaker
        self.vocabulary = vocabulary
        self.commands = CommandSet(speaker.language, ())
        self._raw = raw
        self._own_commands = own_commands or partial(enabled_phrases, speaker.store, speaker.language)
        self._phrases = phrases
        self._services = services
        self._typography = NO_TYPOGRAPHY if raw else load_typography(speaker.language)
        self._teacher = Teacher(speaker, run, self._tell, on_misfit)
        self._main = self._editor = self._new_editor(document or Document())
        self._modes = Modes()
        self._parts: Parts[Moment] = Parts()
        self._touches = self.document.touches
        self._spoke_until_s = 0.0
        self._outcome = Outcome()
        self.reload_commands()

    @property
    def document(self) -> Document:
        """Setting another one drops every result, question and half-said command meant for this one."""
        return self._main.document

    @document.setter
    def document(self, document: Document) -> None:
        if document is self.document:
            return
        old, self._main = self._main, self._new_editor(document)
        self._main.intent = old.intent
        self._main.interrupt()
        if self._editor is old:
            self._editor = self._main
        if not self._modes.dialog:
            self._modes.asked = None
        if not self._modes.asleep:
            self._parts.clear()
        self._touches = document.touches

    @property
    def mode(self) -> Mode:
        composition = self._editor.intent.composition
        return self._modes.current(composition.mode if composition else None)

    @property
    def phrases(self) -> bool:
        """Whether several words may be said in one breath."""
        return self.speaker.settings.phrases if self._phrases is None else self._phrases

    @property
    def question(self) -> Question | None:
        return self._modes.asked.question if self._modes.asked else None

    @property
    def draft(self) -> str | None:
        """The answer so far to `ask_text`."""
        return None if self._editor is self._main else self._editor.document.text

    @property
    def plain_word(self) -> Word | None:
        """The word at the cursor, with no sound or alternatives, for where `Document.chosen` has none."""
        return self._main.plain_word()

    def reload_commands(self) -> None:
        if not self._raw:
            self.commands = load_commands(self.speaker.language, self._own_commands())
            self._main.commands = self.commands

    def prepare(self, progress: Progress | None = None) -> None:
        """Do now what would make the first word slow."""
        self.speaker.prepare(self.vocabulary, progress)
        self.speaker.recognize(_SILENCE, self.vocabulary, phrases=self.commands.lines(Mode.WORDS))
        if self.phrases:
            self.speaker.recognize_phrase(_SILENCE, self.vocabulary, phrases=self.commands.lines(Mode.WORDS))

    def hear(self, utterance: Utterance) -> RecognitionRequest:
        document = self._editor.document
        start = document.selection[0]
        place = Place(document, document.mark(start), document.touches, self._modes.turn)
        in_text = self.mode is Mode.WORDS and not (self._raw or self._editor.intent.seek)
        context = last_tokens(document.text, start) if in_text else ()
        return RecognitionRequest(self.speaker, utterance, self._expectation(), context, place)

    def hear_again(self, response: RecognitionResponse) -> RecognitionRequest | None:
        """What to run if the mode has changed meanwhile. `apply` runs it for a host that has not."""
        request = response.request
        if request.place.turn != self._modes.turn or request.expectation == self._expectation():
            return None
        return replace(self.hear(request.utterance), place=request.place)

    def hear_draft(self, so_far: Utterance) -> RecognitionRequest | None:
        """A quick guess at unfinished speech, for `preview`; None where none would be shown."""
        return replace(self.hear(so_far), draft=True) if self._wants_draft() else None

    def preview(self, response: RecognitionResponse) -> str:
        """What a draft would add at the cursor. It changes nothing, and carries out no command."""
        recognition, place, document = response.recognition, response.request.place, self.document
        stale = place.document is not document or place.touches != document.touches
        if stale or not (recognition and recognition.word and self._wants_draft()):
            return ""
        before = document.text[max(document.selection[0] - _PREVIEW_CONTEXT, 0) : document.selection[0]]
        editor = self._new_editor(Document(before), PlainStyle(self._style.digits))
        editor.intent = self._main.intent
        editor.write(heard_words(response.utterance, recognition))
        return editor.document.text[len(os.path.commonprefix([before, editor.document.text])) :]  # noqa: RUF071 (text)

    def apply(self, response: RecognitionResponse) -> Outcome:
        self._outcome = Outcome(utterance_id=response.utterance.id)
        place = response.request.place
        if place.turn == self._modes.turn:
            if again := self.hear_again(response):
                response = again.run()
            if response.recognition is None:
                self._listen_for_waking(response)
            elif place.document is self._editor.document:
                self._notice_touches()
                doubted = self._doubtful_numbers()
                self._understand(response, response.recognition)
                self._spoke_until_s = response.end_s
                awaited = self.mode is Mode.NUMBERS and not self._outcome.command  # the rest of a command
                if not (self._outcome.notice or awaited) and (fresh := self._doubtful_numbers() - doubted):
                    self._tell(Notice.CHECK_NUMBER, max(fresh)[1])
            else:
                self._tell(Notice.TOO_LATE, response.recognition.word or "")
        return self._close()

    def perform(self, phrase: str) -> Outcome:
        """Do a command as though it had been said."""
        self._begin_by_hand()
        if command := self._find(phrase):
            self._do(command)
        else:
            self._tell(Notice.UNAVAILABLE, phrase)
        return self._close()

    def answer(self, yes: bool) -> Outcome:
        self._begin_by_hand()
        self._answer(yes)
        return self._close()

    def correct(self, word: Word, text: str) -> Outcome:
        """Put `text` (a word, a sign or a word-list line) in a dictated word's place, and train on it."""
        self._begin_by_hand()
        self._main.interrupt()
        if not self._main.correct(word, text):
            self._tell(Notice.NOT_FOUND, word.text)
        self._main.interrupt()
        return self._close()

    def confirm(self, word: Word) -> Outcome:
        return self.correct(word, word.word)

    def undo(self) -> Outcome:
        return self._edit_by_hand(Verb.UNDO)

    def redo(self) -> Outcome:
        return self._edit_by_hand(Verb.REDO)

    def more_alternatives(self, word: Word, top: int = 30) -> tuple[Alternative, ...]:
        """The word's sound heard afresh: as one word and, in case words were run together, as several."""
        alternatives = self.speaker.recognize(word.sound, self.vocabulary, top).alternatives
        if not self.phrases:
            return alternatives
        split = self.speaker.recognize_phrase(word.sound, self.vocabulary).alternatives
        return tuple({other.word: other for other in (*split, *alternatives)}.values())

    def accept_text(self) -> None:
        """The person is content with the text: word context learns what was dictated since the last time."""
        self._teacher.accept_text(self.document)

    def sleep(self) -> None:
        self._modes.asleep = True
        self._new_turn()

    def wake(self) -> None:
        self._modes.asleep = False
        self._new_turn()

    def enter(self, mode: Mode | None) -> None:
        """Listen only for the commands of a mode that the host runs, such as its mouse grid. None ends it."""
        self._modes.hosted = mode

    def ask_choice(self, choices: Sequence[str], *, yes: int | None = None, no: int | None = None) -> None:
        """Listen for one of `choices` until one is CHOSEN or the dialog is CANCELLED. They count from 1."""
        self._open_dialog(choice_dialog(self.commands, choices, yes, no))

    def ask_text(self, *, capital: bool = True) -> None:
        """Dictate into `draft`, not the document, until it is ANSWERED or CANCELLED.

        Without `capital` it is taken for words from the middle of a sentence.
        """
        self._open_dialog(text_dialog(self.commands))
        typography = (
            self._typography
            if capital
            else replace(self._typography, sentence_start=NO_TYPOGRAPHY.sentence_start)
        )
        draft, style = Document(clipboard=self.document.clipboard), PlainStyle(self._style.digits)
        self._editor = TextEditor(draft, typography, style, self.commands, self._teacher)

    def end_dialog(self) -> None:
        if self._modes.dialog:
            self._open_dialog(None)

    def _understand(self, response: RecognitionResponse, recognition: Recognition) -> None:
        editor, place, said = self._editor, response.request.place, recognition.word
        words = heard_words(response.utterance, recognition)
        late = place.touches != place.document.touches and self.mode is Mode.WORDS
        literal = self.mode is Mode.WORDS and editor.intent.literal
        command, sure = self._find(said) if said and not literal else None, not recognition.unsure
        if command is None and self.mode is Mode.WORDS and not (literal or editor.intent.waiting):
            command, sure = misheard_command(words, self._modes.commands(self.commands)), False
        composing = self.mode in (Mode.SPELLING, Mode.NUMBERS)
        if not (late or literal) and (completion := self._parts.add(response, editor.moment(), self._find)):
            editor.return_to(completion.state_before)
            self._obey(completion.command, completion.sure)
        elif said is None or (recognition.sounds_like_phrase and not (command and sure)):
            editor.miss(response.utterance, recognition)
            self._tell(
                Notice.PAUSE_BETWEEN_WORDS if recognition.sounds_like_phrase else Notice.NOT_UNDERSTOOD, ""
            )
        elif command and not (command.writes or (composing and works_inside(command, self.mode))):
            self._parts.clear()  # only what writes can be taken back as a first part
            if late and any(action.edits for action in command.actions):
                self._tell(Notice.TOO_LATE, command.phrase)
            else:
                self._obey(command, sure)
        elif composing:
            self._compose(response, recognition, words)
        elif self.mode is not Mode.WORDS:
            if not self._goes_on_after(said):
                self._tell(Notice.NOT_UNDERSTOOD, "")
        elif editor.intent.seek:
            self._parts.clear()
            if not editor.seek(recognition):
                self._tell(Notice.NOT_FOUND, said)
        elif wrong := editor.intent.correcting:
            self._parts.clear()
            if not editor.correct_to_said(recognition):
                self._tell(Notice.NOTHING_TO_DO, wrong.text)
        elif late and place.mark.lost:
            self._tell(Notice.TOO_LATE, said)
        elif late:
            editor.write_at(place.mark.offset, words)
        elif literal or not self._obey_pattern():
            self._write(response, words)
            self._outcome = replace(self._outcome, command=command.phrase if command else "")

    def _obey_pattern(self) -> bool:
        """True if the latest utterances make a command that names words of the text, and those are there."""
        editor = self._editor
        for responses, before in () if self._raw else self._parts.runs():
            words = [
                word
                for each in responses
                if each.recognition
                for word in heard_words(each.utterance, each.recognition)
            ]
            written = {each.utterance.id for each in responses}
            for match in matches(words, self.speaker.language):
                if editor.finds(match, written):
                    self._parts.clear()
                    editor.return_to(before)
                    self._outcome = replace(self._outcome, command=" ".join(word.word for word in words))
                    if editor.document.unseen and match.pattern.purpose is Purpose.SELECT:
                        self._tell(Notice.UNAVAILABLE, match.pattern.phrase)
                    elif not editor.carry_out(match):
                        self._tell(Notice.NOTHING_TO_DO, match.pattern.phrase)
                    return True
        return False

    def _write(self, response: RecognitionResponse, words: list[Word]) -> None:
        silence_s = response.utterance.start_s - self._spoke_until_s
        if self.phrases and (earlier := self._parts.before_latest()) and earlier[0].recognition:
            first = heard_words(earlier[0].utterance, earlier[0].recognition)
            if first[0].word and belong_together(first, words, self._editor.commands):
                self._editor.return_to(earlier[1])
                self._parts.clear()
                words = first + words
        self._editor.write(words, after_long_pause=not -1 < silence_s < response.pause_s + SENTENCE_PAUSE_S)

    def _compose(self, response: RecognitionResponse, recognition: Recognition, words: list[Word]) -> None:
        editor, mode = self._editor, self.mode
        for word, command in parse_phrase(words, self._modes.commands(self.commands), mode):
            if command and not works_inside(command, mode):
                self._parts.clear()
                self._obey(command, not word.doubtful)
            elif editor.compose(word, command.actions if command else None):
                self._outcome = replace(self._outcome, command=command.phrase if command else "")
            else:
                editor.miss(response.utterance, recognition)  # taken back if it turns out to start a command
                if len(words) > 1 or not self._goes_on_after(word.word):
                    self._tell(Notice.NOT_UNDERSTOOD, "")

    def _wants_draft(self) -> bool:
        intent = self._editor.intent
        at_cursor = self.mode is Mode.WORDS and self._editor is self._main
        return self.phrases and at_cursor and not (intent.seek or intent.correcting)

    def _goes_on_after(self, words: str) -> bool:
        return self._modes.commands(self.commands).goes_on_after(self.mode, words)

    def _doubtful_numbers(self) -> set[tuple[int, str]]:
        return {(word.id, word.text) for word in self._editor.document.words if word.parts and word.doubtful}

    def _listen_for_waking(self, response: RecognitionResponse) -> None:
        commands = [self._find(detection.word) for detection in response.detections]
        if completion := self._parts.add(response, self._editor.moment(), self._find):
            commands.append(completion.command)
        if command := next(filter(None, commands), None):
            self._parts.clear()
            self._do(command)

    def _obey(self, command: Command, sure: bool) -> None:
        asked = self._modes.asked
        if asked and not sure and not asked.heard_yes and command.actions[0].verb is Verb.YES:
            # Asked for once more, and no more: some people's yes is never sure.
            self._modes.asked = replace(asked, heard_yes=True)
            self._tell(Notice.NOT_UNDERSTOOD, "")
        elif sure or not any(action.destructive for action in command.actions):
            self._do(command)
        else:
            self._modes.asked = Asked(Question(command.phrase), command=command)

    def _do(self, command: Command) -> None:
        self._outcome = replace(self._outcome, command=command.phrase)
        if any(action.service and action.service not in self._services for action in command.actions):
            self._tell(Notice.UNAVAILABLE, command.phrase)
        elif not all(self._act(action) for action in command.actions):
            self._tell(Notice.NOTHING_TO_DO, command.phrase)
        elif self._editor.intent.waiting and self.mode is Mode.WORDS:
            self._tell(Notice.SAY_WORD, command.phrase)

    def _act(self, action: Action) -> bool:
        """False if there was nothing to act on."""
        composing = self.mode in (Mode.SPELLING, Mode.NUMBERS)
        match action.verb:
            case _ if request := action.request:
                self._request(request)
            case _ if action.needs_sight and self._editor.document.unseen:
                self._request(
                    Request(Service.EDIT_ELSEWHERE, f"{action.verb} {action.argument}", count=action.count)
                )
            case Verb.SLEEP | Verb.WAKE:
                self._modes.asleep, self._modes.asked = action.verb is Verb.SLEEP, None
            case Verb.YES | Verb.NO:
                self._answer(action.verb is Verb.YES)
            case Verb.START:
                self._editor.finish()
                return self._editor.start(action.argument)
            case Verb.DONE if composing:
                if offer := self._editor.finish():
                    self._modes.asked = Asked(Question(offer[1], learning=True), missed=offer[0])
            case Verb.DONE | Verb.CANCEL | Verb.CHOOSE if self._modes.dialog and not composing:
                self._request(self._modes.dialog.reply(action, self.draft))
                self.end_dialog()
            case _:
                return self._editor.perform(action)
        return True

    def _answer(self, yes: bool) -> None:
        asked, self._modes.asked = self._modes.asked, None
        if yes and asked and asked.command:
            self._do(asked.command)
        elif yes and asked and asked.missed:
            self._editor.teach(asked.missed, asked.question.subject)
        elif yes and asked:
            self._tell(Notice.TOO_LATE, asked.question.subject)

    def _edit_by_hand(self, verb: Verb) -> Outcome:
        self._begin_by_hand()
        self._modes.asked = None
        self._main.perform(Action(verb))
        return self._close()

    def _begin_by_hand(self) -> None:
        self._outcome = Outcome()
        self._parts.clear()
        self._notice_touches()

    def _notice_touches(self) -> None:
        """Once the person has typed or clicked, a pending yes would delete something else than was meant."""
        if self._touches != self.document.touches:
            self._touches = self.document.touches
            self._parts.clear()
            self._main.interrupt()
            if self._modes.asked and self._modes.asked.command and not self._modes.dialog:
                self._modes.asked = replace(self._modes.asked, command=None)

    def _open_dialog(self, dialog: Dialog | None) -> None:
        self._modes.dialog, self._editor = dialog, self._main
        self._new_turn()

    def _new_turn(self) -> None:
        self._modes.turn += 1
        self._modes.asked = None
        self._parts.clear()

    @property
    def _style(self) -> Style:
        return PlainStyle() if self._raw else self.speaker.settings

    def _new_editor(self, document: Document, style: Style | None = None) -> TextEditor:
        return TextEditor(document, self._typography, style or self._style, self.commands, self._teacher)

    def _find(self, phrase: str) -> Command | None:
        return self._modes.commands(self.commands).find(self.mode, phrase)

    def _expectation(self) -> Expectation:
        expectation = self._modes.expectation(self.mode, self.commands, self.vocabulary)
        writing = self.mode in (Mode.WORDS, Mode.SPELLING, Mode.NUMBERS)
        return replace(expectation, continuous=writing and self.phrases)

    def _tell(self, notice: Notice, subject: str) -> None:
        self._outcome = replace(self._outcome, notice=notice, subject=subject)

    def _request(self, request: Request) -> None:
        self._outcome = replace(self._outcome, requests=(*self._outcome.requests, request))

    def _close(self) -> Outcome:
        if self._editor is not self._main:
            self._editor.document.commit()
        return replace(self._outcome, edits=self.document.commit())
