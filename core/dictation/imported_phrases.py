"""A file from someone else must do no more than write text until its new owner has agreed."""

from difon.core.dictation.actions import COMPOSING, WRITING
from difon.core.dictation.commands import load_commands
from difon.core.language.language import Language, language_codes, load_language
from difon.core.store.imported import imported_phrases
from difon.core.store.store import Store


def waiting_phrases(store: Store, language: Language) -> dict[str, str]:
    """The imported phrases that are off until they are accepted."""
    phrases = imported_phrases(store)
    own = (
        load_commands(language, phrases).commands[len(load_commands(language).commands) :] if phrases else ()
    )
    # An own command's help is its meaning.
    risky = {each.help for each in own if {action.verb for action in each.actions} - WRITING - COMPOSING}
    return {trigger: meaning for trigger, meaning in phrases.items() if meaning in risky}


def waiting_phrases_of(name: str) -> dict[str, str]:
    """For a speaker who is not open, and whose language may not be installed."""
    with Store.open(name) as store:
        is_known = store.language in language_codes()
        return waiting_phrases(store, load_language(store.language)) if is_known else {}


def enabled_phrases(store: Store, language: Language) -> dict[str, str]:
    """The own phrases that may be carried out."""
    waiting = waiting_phrases(store, language)
    return {trigger: meaning for trigger, meaning in store.phrases().items() if trigger not in waiting}
