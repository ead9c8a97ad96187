"""Each parser as a function of bytes, with inputs to start from. Only DifonError may be raised."""

import shutil
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import NamedTuple

from difon.core.audio.spans import Span
from difon.core.corpus.manifest import read_manifest
from difon.core.corpus.textgrid import read_boundaries, write_textgrid
from difon.core.dictation.commands import load_commands, save_phrase
from difon.core.documents import reading
from difon.core.folders import RESOURCES
from difon.core.language.agreement import load_agreement
from difon.core.language.language import Language, load_language
from difon.core.language.wordlist import read_word_list
from difon.core.store.store import Store

_ENCODINGS = ("utf-8", "utf-16", "cp1251", "koi8-r")
_RULE_FILES = (
    *("rules.txt", "phones.txt", "exceptions.txt", "clitics.txt", "agreement.txt", "language.toml"),
    "dictation/commands.toml",
)
_SEED_LINES = 6


class Target(NamedTuple):
    parse: Callable[[bytes, Path], None]  # the input, and a folder to work in
    seeds: Callable[[Path], list[bytes]]


def _as_file(data: bytes, folder: Path) -> Path:
    """A document would go to a library in another process, which no coverage follows."""
    is_document = data.startswith((reading.ZIP, reading.OLE, reading.PDF, reading.RTF))
    (folder / "input").write_bytes(b" " * is_document + data)
    return folder / "input"


def _encoded(*texts: str) -> list[bytes]:
    return [text.encode(encoding, "ignore") for text in texts for encoding in _ENCODINGS]


def _manifest(data: bytes, folder: Path) -> None:
    read_manifest(_as_file(data, folder), load_language("ru"))


def _manifest_seeds(folder: Path) -> list[bytes]:
    return _encoded(
        "file\ttext\na.wav\tдом\nзаписи\\Б.M4A\tновая строка\n",
        'Список\n# заметка\nсл;путь;Слово\r\n1;"a;b.flac";"молок\\о"\r\n2;../c.ogg;Microsoft=майкрос+офт\r\n',
        "a.wav  дом\n/b.mp3 ёж\n",
        'дом,a.wav,1\n"два\nслова",b.wav,2\n---|---\n',
    )


def _word_list(data: bytes, folder: Path) -> None:
    language = load_language("kk" if len(data) % 2 else "ru")
    language.vocabulary(read_word_list(_as_file(data, folder), language).entries).pronunciations()


def _word_list_seeds(folder: Path) -> list[bytes]:
    return _encoded(
        "# слова\nдом\nмолок\\о\nмолоко́\nз+амок\nMicrosoft=майкрос\\офт\nПГТЖ\nчто-то\n",
        'sep=;\n1. Вера;;\n• "новая строка"\n,=запятая\nәке\nМОСКВА\nмoлoкo\n',
    )


def _textgrid(data: bytes, folder: Path) -> None:
    read_boundaries(_as_file(data, folder), load_language("ru"), 0.6, "мир")


def _textgrid_seeds(folder: Path) -> list[bytes]:
    seeds = [
        b'"ooTextFile"\n"TextGrid"\n0 1 <exists> 2 "TextTier" "t" 0 1 1 .5 "x" ! note\n'
        b'"IntervalTier" "MAU" 0 1 2 0 .1 "<p:>" .1 .2 "m\'"\n'
    ]
    for labels in (["м'", "+и", "р"], ["sil", "mʲ", "ˈi", "r"]):
        spans = [Span(label, place / 10, (place + 1) / 10) for place, label in enumerate(labels)]
        write_textgrid(folder / "seed", {"phones": spans}, 0.6)
        seeds += _encoded((folder / "seed").read_text("utf-8"))[:2]
    return seeds


class _Phrases(Store):
    """Keeps phrases in memory: a real file would spend the time waiting for the disk."""

    def __init__(self) -> None:
        self._phrases: dict[str, str] = {}

    def phrases(self) -> dict[str, str]:
        return self._phrases

    def set_phrase(self, trigger: str, meaning: str) -> None:
        self._phrases[trigger] = meaning


def _phrase(data: bytes, folder: Path) -> None:
    trigger, _, meaning = data.decode(errors="surrogateescape").partition("\n")
    language, store = load_language("ru"), _Phrases()
    save_phrase(store, language, trigger, meaning)
    load_commands(language, store.phrases())


def _phrase_seeds(folder: Path) -> list[bytes]:
    phrases = (
        "мой адрес\nулица {{Абая}}, 1{новая строка}",
        "ОК=ок\\ей\n{точка} {key ctrl+enter}",
        "ага\n{да}",
        'почта\n{удалить три слова}{run "my mail" --new}',
    )
    return [phrase.encode() for phrase in phrases]


@cache
def _language_copy(folder: Path) -> Path:
    leave = shutil.ignore_patterns("*.xz", "*.arrays")
    return shutil.copytree(RESOURCES / "ru", folder / "ru", ignore=leave)


def _rule_file(data: bytes, folder: Path) -> None:
    """The first byte chooses a file, and whether the rest replaces it or is added to it."""
    replaces, number = divmod(data[0] % (2 * len(_RULE_FILES)) if data else 0, len(_RULE_FILES))
    name = _RULE_FILES[number]
    path, shipped = _language_copy(folder) / name, (RESOURCES / "ru" / name).read_bytes()
    path.write_bytes(data[1:] if replaces else shipped + data[1:])
    try:
        language = Language(_language_copy(folder))
        if name == "agreement.txt" and (agreement := load_agreement(language)):
            agreement.odds(("в", "новой"), "книге")
        elif name.startswith("dictation/"):
            load_commands(language).listing()
        else:
            for word in ("съёмка", "что-то", "ПГТЖ", "солнце", "в л\\есу"):
                language.pronounce(word)
    finally:
        path.write_bytes(shipped)
        load_agreement.cache_clear()


def _rule_file_seeds(folder: Path) -> list[bytes]:
    seeds = []
    for number, name in enumerate(_RULE_FILES):
        whole = (RESOURCES / "ru" / name).read_bytes()
        lines = [line for line in whole.splitlines(keepends=True) if not line.startswith(b"#")]
        starts = range(0, len(lines), max(len(lines) // 8, _SEED_LINES))
        seeds += [bytes([number]) + b"".join(lines[start : start + _SEED_LINES]) for start in starts]
        seeds.append(bytes([number + len(_RULE_FILES)]) + b"".join(lines))
    return seeds


TARGETS = {
    "manifest": Target(_manifest, _manifest_seeds),
    "word-list": Target(_word_list, _word_list_seeds),
    "textgrid": Target(_textgrid, _textgrid_seeds),
    "phrase": Target(_phrase, _phrase_seeds),
    "rule-file": Target(_rule_file, _rule_file_seeds),
}
