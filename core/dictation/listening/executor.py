"""Carrying out a command, after asking about one that is doubtful and would do harm."""

from collections.abc import Collection
from dataclasses import replace

from difon.core.dictation.commands.actions import Action, Verb
from difon.core.dictation.commands.command_set import Command
from difon.core.dictation.listening.state import Asked, DictationState
from difon.core.dictation.outcome import Mode, Notice, Question, Request, Service
from difon.core.dictation.text.difference import removed


class Executor:
    def __init__(self, state: DictationState, services: Collection[Service]) -> None:
        self._state = state
        self._services = services

    def obey(self, command: Command, sure: bool) -> None:
        state = self._state
        asked = state.asked
        if asked and not sure and not asked.heard_yes and command.actions[0].verb is Verb.YES:
            # Asked for once more, and no more: some people's yes is never sure.
            state.asked = replace(asked, heard_yes=True)
            state.tell(Notice.NOT_UNDERSTOOD, "")
        elif sure or not self._can_do(command) or not any(action.destructive for action in command.actions):
            self.do(command)
        else:
            state.asked = Asked(Question(command.name), command=command)

    def do(self, command: Command) -> None:
        state = self._state
        document = state.editor.document
        before = document.text
        state.name_command(command.name)
        if not self._can_do(command):
            state.tell(Notice.UNAVAILABLE, command.name)
        elif not all(self._act(action) for action in command.actions):
            state.tell(Notice.NOTHING_TO_DO, command.name)
        elif state.editor.writer.intent.waiting and state.mode is Mode.WORDS:
            state.tell(Notice.SAY_WORD, command.name)
        elif not state.outcome.notice and (gone := removed(before, document.text, document.cursor)):
            state.tell(Notice.REMOVED, gone)

    def answer(self, yes: bool) -> None:
        state = self._state
        asked, state.asked = state.asked, None
        if yes and asked and asked.command:
            self.do(asked.command)
        elif yes and asked and asked.missed:
            state.editor.corrector.teach(asked.missed, asked.question.subject)
        elif yes and asked:
            state.tell(Notice.TOO_LATE, asked.question.subject)

    def _can_do(self, command: Command) -> bool:
        """A recording only writes and edits: it starts no program, presses no key and touches no file."""
        services = () if self._state.recorded else self._services
        return all(action.service in (None, *services) for action in command.actions)

    def _act(self, action: Action) -> bool:
        """False if there was nothing to act on."""
        state = self._state
        composing = state.composing
        match action.verb:
            case _ if request := action.request:
                state.request(request)
            case _ if action.needs_sight and state.editor.document.unseen:
                state.request(
                    Request(Service.EDIT_ELSEWHERE, f"{action.verb} {action.argument}", count=action.count)
                )
            case Verb.SLEEP | Verb.WAKE:
                state.asleep, state.asked = action.verb is Verb.SLEEP, None
            case Verb.YES | Verb.NO:
                self.answer(action.verb is Verb.YES)
            case Verb.START:
                state.editor.composer.finish()
                return state.editor.composer.start(action.argument)
            case Verb.DONE if composing:
                if offer := state.editor.composer.finish():
                    state.asked = Asked(Question(offer[1], learning=True), missed=offer[0])
            case Verb.DONE | Verb.CANCEL | Verb.CHOOSE if state.dialog and not composing:
                state.request(state.dialog.reply(action, state.draft))
                state.end_dialog()
            case _:
                return state.editor.perform(action)
        return True
