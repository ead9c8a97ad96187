"""A speaker's lexicons, each built once: a vocabulary, the own words it lacks, Latin words, commands."""

import threading
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cached_property, lru_cache
from pathlib import Path

import numpy as np

from difon.core.language.language import Entry, Language
from difon.core.language.vocabulary import BUILT_IN_SIZES, MIDDLING_LOG_FREQUENCY, Vocabulary
from difon.core.search.lexicon import Lexicon, StemTree, WordTree

TEMPLATES_ONLY = "templates"
_PHRASE_LOG_FREQUENCY = -8.0  # about that of the 300th commonest word
_RARE_LOG_FREQUENCY = -14.5  # about that of the 100,000th
_MOST_RECENT_WORDS = 200

Choice = str | Path | Sequence[str]  # a built-in vocabulary, TEMPLATES_ONLY, a word list's path, or its lines


class LexiconCache:
    def __init__(self, language: Language, own_words: Sequence[Entry], blocked: Iterable[str] = ()) -> None:
        self._language = language
        self._blocked = frozenset(blocked)
        self._lock = threading.Lock()
        self._own_words = self._settled = tuple(own_words)
        self._cached_own = lru_cache(maxsize=8)(self._own_trees)
        self._latest_main: Vocabulary | None = None
        self._list_versions: dict[Path, tuple[int, int]] = {}
        self._cached_tree = lru_cache(maxsize=16)(self._tree)
        self._cached_unblocked = lru_cache(maxsize=4)(WordTree.without)
        self._cached_phrases = lru_cache(maxsize=16)(self._phrases)
        self._cached_lexicon = lru_cache(maxsize=16)(self._lexicon)

    def set_own_words(self, own_words: Sequence[Entry]) -> None:
        """Words added lately get a small tree of their own, so that the large one need not be built again."""
        words, settled = tuple(own_words), self._settled
        if words[: len(settled)] != settled or len(words) > len(settled) + _MOST_RECENT_WORDS:
            settled = words
        if main := self._latest_main:  # build them here, not in the way of the next word
            self._cached_own(main, settled), self._cached_own(main, words[len(settled) :])
        with self._lock:
            self._own_words, self._settled = words, settled
            self._cached_lexicon.cache_clear()

    def set_blocked(self, words: Iterable[str]) -> None:
        """They leave the built-in vocabularies; a word list or a command may still have them."""
        with self._lock:
            self._blocked = frozenset(words)
            self._cached_lexicon.cache_clear()

    def lexicon(self, choice: Choice, phrases: Sequence[str] = ()) -> Lexicon:
        with self._lock:
            if not isinstance(choice, str | Path):
                choice = tuple(choice)
            elif choice not in (*BUILT_IN_SIZES, TEMPLATES_ONLY):
                self._notice_edits(Path(choice))
            return self._cached_lexicon(choice, tuple(phrases))

    def _notice_edits(self, word_list: Path) -> None:
        with suppress(OSError, ValueError):  # reading it will say what is wrong
            status = word_list.stat()
            version = (status.st_mtime_ns, status.st_size)
            if self._list_versions.setdefault(word_list, version) != version:
                self._list_versions[word_list] = version
                self._cached_tree.cache_clear()
                self._cached_lexicon.cache_clear()

    def _lexicon(self, choice: str | Path | tuple[str, ...], phrases: tuple[str, ...]) -> Lexicon:
        commands = [self._cached_phrases(phrases)] if phrases else []
        if choice == TEMPLATES_ONLY:
            return Lexicon(commands)
        main = self._cached_tree(choice)
        if choice in BUILT_IN_SIZES:
            return self._built_in(main, phrases, whole=BUILT_IN_SIZES[str(choice)] is None)
        trees = [main, *commands]
        texts = (words.vocabulary.word(index) for words in trees for index in range(len(words.vocabulary)))
        return Lexicon(trees, bound=frozenset(texts))

    def _built_in(self, main: WordTree, phrases: tuple[str, ...], *, whole: bool) -> Lexicon:
        commands = [self._cached_phrases(phrases)] if phrases else []
        language, blocked = self._language, self._blocked
        self._latest_main, parts = main.vocabulary, (self._settled, self._own_words[len(self._settled) :])
        own = [tree.without(blocked) for part in parts for tree in self._cached_own(main.vocabulary, part)]
        added, entries = (
            {entry.written for entry in self._own_words},
            list(map(language.parse_entry, phrases)),
        )
        wanted = added | {entry.written for entry in entries}
        return Lexicon(
            [self._cached_unblocked(main, blocked), *own, *(self._latin_trees() if whole else ()), *commands],
            [clitic for clitic in language.clitics if clitic.written not in blocked],
            rare=self._rare if whole else None,
            blocked=blocked,
            own=frozenset(added | {entry.written for entry in entries if not language.spells(entry.written)}),
            is_offensive=lambda word: language.is_offensive(word) and word not in wanted,
        )

    def _latin_trees(self) -> list[WordTree]:
        """A Latin word is left out if the speaker has added it in another spelling."""
        language = self._language
        own = {language.fold(text) for entry in self._own_words for text in (entry.written, entry.spoken)}
        written = {entry.written for entry in self._own_words}
        replaced = {
            word.written
            for word in language.latin.words.values()
            if not own.isdisjoint(map(language.fold, (word.written, *word.readings, *word.outranks)))
        }
        return [self._latin.without(self._blocked | (replaced - written))] if language.latin.words else []

    @cached_property
    def _latin(self) -> WordTree:
        return WordTree.of(self._language.latin_vocabulary(), self._language)

    @cached_property
    def _rare(self) -> StemTree | None:
        inflections = self._language.inflections
        return None if inflections is None else StemTree.of(inflections, self._language)

    def _phrases(self, lines: tuple[str, ...]) -> WordTree:
        """Commands, and a mode's words, are all alike and common, however rare they are in running text."""
        vocabulary = self._language.vocabulary([self._language.parse_entry(line) for line in lines])
        words = WordTree.of(vocabulary, self._language, np.full(len(vocabulary), _PHRASE_LOG_FREQUENCY))
        return replace(words, takes_clitics=False)

    def _tree(self, choice: str | Path | tuple[str, ...]) -> WordTree:
        if isinstance(choice, tuple):
            return self._cached_phrases(choice)
        return WordTree.of(self._language.vocabulary(choice), self._language)

    def _own_trees(self, main: Vocabulary, entries: tuple[Entry, ...]) -> list[WordTree]:
        """A tree of the own words that `main` lacks, if there are any."""
        new = self._language.vocabulary([entry for entry in entries if not self._has(main, entry)])
        if not len(new):
            return []
        frequency = np.full(len(new), MIDDLING_LOG_FREQUENCY)
        for index in range(len(new)):
            word = new.word(index)
            # A surname must not displace the common noun.
            if (namesakes := main.find(word)) and not self._is_held_back(main, word):
                frequency[index] = min(frequency[index], main.log_frequency[namesakes[0]] - 1)
        return [WordTree.of(new, self._language, frequency)]

    def _is_held_back(self, vocabulary: Vocabulary, word: str) -> bool:
        """Whether the vocabulary has the word as so rare that a speaker who adds it must mean more by it."""
        found = vocabulary.find(word)
        return bool(found) and (
            self._language.is_offensive(word) or vocabulary.log_frequency[found[0]] < _RARE_LOG_FREQUENCY
        )

    def _has(self, vocabulary: Vocabulary, entry: Entry) -> bool:
        language = self._language
        if self._is_held_back(vocabulary, entry.written):
            return False
        wanted = language.without_optional_letters(entry.written)
        for written in map(vocabulary.word, vocabulary.find(entry.written)):
            if wanted in map(language.without_optional_letters, (written, written.lower())):
                is_plain = entry.spoken == language.parse_entry(entry.written).spoken
                if is_plain or set(language.pronounce(entry)) <= set(language.pronounce(written)):
                    return True
        return False
