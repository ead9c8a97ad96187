"""A file from someone else must not press keys or start programs until its new owner has agreed."""

from difon.core.dictation.commands import load_commands
from difon.core.language.language import Language
from difon.core.store.imported import imported_phrases
from difon.core.store.store import Store


def waiting_phrases(store: Store, language: Language) -> dict[str, str]:
    """The imported phrases that are off until they are accepted."""
    built_in = len(load_commands(language).commands)

    def acts_elsewhere(trigger: str, meaning: str) -> bool:
        own = load_commands(language, {trigger: meaning}).commands[built_in:]
        return any(action.acts_elsewhere for command in own for action in command.actions)

    phrases = imported_phrases(store).items()
    return {
        trigger: meaning
        for trigger, meaning in phrases
        if "{" in meaning and acts_elsewhere(trigger, meaning)
    }


def enabled_phrases(store: Store, language: Language) -> dict[str, str]:
    """The own phrases that may be carried out."""
    waiting = waiting_phrases(store, language)
    return {trigger: meaning for trigger, meaning in store.phrases().items() if trigger not in waiting}
