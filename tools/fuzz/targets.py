"""Each parser as a function of bytes, with inputs to start from. Only DifonError may be raised."""

import copy
from collections.abc import Callable, Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

from difon.core.audio.spans import Span
from difon.core.corpus.manifest import read_manifest
from difon.core.corpus.textgrid import read_boundaries, write_textgrid
from difon.core.dictation.commands.own import load_commands, save_own_command
from difon.core.documents import reading
from difon.core.language.agreement import Agreement
from difon.core.language.clitics import parse_clitics
from difon.core.language.datafile import read_lines
from difon.core.language.exceptions import Exceptions
from difon.core.language.language import load_language
from difon.core.language.phones import Phone, parse_phones
from difon.core.language.rules import Rules
from difon.core.language.settings import read_settings
from difon.core.language.transcriber import Transcriber
from difon.core.language.wordlist import read_word_list
from difon.core.store.store import Store
from difon.core.support.folders import RESOURCES

_ENCODINGS = ("utf-8", "utf-16", "cp1251")
_SPELLINGS = ["съёмка", "что-то", "с\\олнце", "в лес\\у", "сегодня"]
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
        b'"ooTextFile" "TextGrid"  0 1 <exists> 2 "TextTier" "t" 0 1 1 .5 "x" '
        b'"IntervalTier" "MAU" 0 1 2 0 .1 "<p:>" .1 1 "m\'" '.replace(b" ", b"\n")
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
    save_own_command(store, language, trigger, meaning)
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
def _shipped() -> tuple[tuple[Phone, ...], Rules, Exceptions]:
    phones, rules, exceptions = (
        read_lines(RESOURCES / "ru" / f"{name}.txt") for name in ("phones", "rules", "exceptions")
    )
    return parse_phones(phones), Rules(rules), Exceptions(exceptions, load_language("ru").alphabet)


def _transcribe(phones: Sequence[Phone], rules: Rules, exceptions: Exceptions) -> None:
    Transcriber(phones, rules, exceptions).transcribe(_SPELLINGS, range(len(_SPELLINGS)), varied=True)


def _rules(path: Path) -> None:
    phones, _, exceptions = _shipped()
    _transcribe(phones, Rules(read_lines(path)), exceptions)


def _phones(path: Path) -> None:
    _transcribe(parse_phones(read_lines(path)), Rules([]), _shipped()[2])


def _exceptions(path: Path) -> None:
    _transcribe(*_shipped()[:2], Exceptions(read_lines(path), load_language("ru").alphabet))


def _clitics(path: Path) -> None:
    parse_clitics(read_lines(path), Transcriber(*_shipped()))


def _agreement(path: Path) -> None:
    Agreement(read_lines(path), "pymorphy3:ru").odds(("в", "новой"), "книге")


def _settings(path: Path) -> None:
    alphabet = read_settings(path).alphabet
    for word in ("Ёж", "мoлoк+о", "да"):
        alphabet.fold(word), alphabet.spelled_out(word), alphabet.possible_stresses(word)
        alphabet.parse_entry(word)


def _commands(path: Path) -> None:
    language = copy.copy(load_language("ru"))
    language.folder = path.parents[1]
    load_commands(language).listing()


RULE_FILES = {
    "rules.txt": _rules,
    "phones.txt": _phones,
    "exceptions.txt": _exceptions,
    "clitics.txt": _clitics,
    "agreement.txt": _agreement,
    "language.toml": _settings,
    "dictation/commands.toml": _commands,
}


@cache
def _language_folder(folder: Path) -> Path:
    """With nothing in the other files of commands, which would take most of the time."""
    (folder / "dictation").mkdir()
    for shipped in (RESOURCES / "ru" / "dictation").iterdir():
        (folder / "dictation" / shipped.name).write_bytes(shipped.read_bytes() * (shipped.stem == "slots"))
    return folder


def _rule_file(data: bytes, folder: Path) -> None:
    """The first byte chooses the file."""
    name, parse = list(RULE_FILES.items())[data[0] % len(RULE_FILES) if data else 0]
    (_language_folder(folder) / name).write_bytes(data[1:])
    parse(folder / name)


def _rule_file_seeds(folder: Path) -> list[bytes]:
    """Runs of the shipped files' lines, each after the definitions that it may need."""
    seeds = []
    for number, name in enumerate(RULE_FILES):
        lines = (RESOURCES / "ru" / name).read_text("utf-8").splitlines(keepends=True)
        lines = [line for line in lines if line.strip() and not line.startswith("#")]
        head = [
            line for line in lines if line.startswith("class ") or (name == "agreement.txt" and "=" in line)
        ]
        if name.endswith(".toml"):
            head = lines[:10]
        for start in range(0, len(lines), max(len(lines) // 8, _SEED_LINES)):
            run = [line for line in lines[start : start + _SEED_LINES] if line not in head]
            seeds.append(bytes([number]) + "".join(head + run).encode())
    return seeds


TARGETS = {
    "manifest": Target(_manifest, _manifest_seeds),
    "word-list": Target(_word_list, _word_list_seeds),
    "textgrid": Target(_textgrid, _textgrid_seeds),
    "phrase": Target(_phrase, _phrase_seeds),
    "rule-file": Target(_rule_file, _rule_file_seeds),
}
