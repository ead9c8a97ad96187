"""Sentences to enrol on, from which a voice learns how its words run together."""

import re
from dataclasses import dataclass
from functools import cache

from difon.core.language.datafile import read_lines
from difon.core.language.language import Language

SENTENCES_FILE = "sentences.txt"

_WORD = re.compile(r"\w+(?:-\w+)*")


@dataclass(frozen=True)
class Sentence:
    shown: str
    words: str  # in small letters and without punctuation, as a take's text


@cache
def sentence_prompts(language: Language) -> tuple[Sentence, ...]:
    path = language.folder / SENTENCES_FILE
    lines = read_lines(path) if path.exists() else []
    return tuple(Sentence(line.text, " ".join(_WORD.findall(line.text.lower()))) for line in lines)
