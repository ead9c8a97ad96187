"""The built-in words that a speaker never wants to be offered."""

from collections.abc import Callable, Iterable

from difon.core.language.language import Language
from difon.core.store.store import Store
from difon.core.support.errors import Code, TextError

_SETTING = "blocked_words"


class BlockedWords:
    """A word stands for itself if written exactly so (вера, not Вера), and else for all spelled alike."""

    def __init__(self, store: Store, language: Language, on_change: Callable[[list[str]], None]) -> None:
        """`on_change` is told the blocked words now, and whenever they change."""
        self._store = store
        self._language = language
        self._on_change = on_change
        on_change(self.words())

    def words(self) -> list[str]:
        words = self._store.setting(_SETTING)
        return [word for word in words if isinstance(word, str)] if isinstance(words, list) else []

    def block(self, words: Iterable[str], *, paradigm: bool = False) -> int:
        """Block all the words or, if one is not built in, none. Counts the newly blocked forms."""
        named: set[str] = set()
        for word in words:
            if not (written := self._built_in(word)):
                raise TextError(
                    f"«{word}» is not a built-in word; check its spelling", Code.NOT_BUILT_IN, word
                )
            named.update(written)
        if paradigm:
            named |= {each for form in self._forms(named) for each in self._built_in(form)}
        return self._change(lambda blocked: blocked | named)

    def unblock(self, words: Iterable[str], *, paradigm: bool = False) -> int:
        """Counts the forms that were blocked."""
        named = {each for word in words for each in (word, *self._built_in(word))}
        if paradigm:
            named |= {
                each for form in self._forms(filter(self._built_in, named)) for each in self._built_in(form)
            }
        return self._change(lambda blocked: blocked - named)

    def admit(self, written: Iterable[str]) -> None:
        """Unblock just these spellings, which the speaker has added as own words."""
        self._change(lambda blocked: blocked.difference(written))

    def _built_in(self, word: str) -> list[str]:
        language = self._language
        alike = [each.written for each in (*language.listed(word), *language.rare_forms(word))]
        alike += filter(None, [language.latin_spelling(word)])
        return [word] if word in alike else alike

    def _forms(self, words: Iterable[str]) -> list[str]:
        return [form.written for word in words for form in self._language.all_forms(word)]

    def _change(self, changed: Callable[[set[str]], set[str]]) -> int:
        with self._store.batch():
            before = set(self.words())
            if (after := changed(before)) != before:
                self._store.set_setting(_SETTING, sorted(after))
        if after != before:
            self._on_change(self.words())
        return len(after ^ before)
