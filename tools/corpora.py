"""The two Debian speech corpora: festvox-ru (a man, with phone labels) and Asterisk's prompts (a woman)."""

import gzip
import re
import subprocess
from dataclasses import dataclass
from difflib import SequenceMatcher
from pathlib import Path

import soundfile

from difon.core.audio.sound import Sound
from difon.core.audio.spans import Span
from difon.core.language.language import Language
from tools.debian import WORK_FOLDER, unpacked

HELD_OUT_SENTENCES = 120  # the last ones of festvox-ru: for benchmarks, never for anything shipped
# Recordings that the demo recognises, so the starter must never hear these words.
DEMO_TEST_WORDS = (
    "понедельник", "вторник", "четверг", "пятница", "суббота", "воскресенье",
    "января", "апреля", "августа", "сентября", "ноября", "декабря",
)  # fmt: skip

_CONSONANTS = dict(zip("bpvfdtzsmnlrgkh", "бпвфдтзсмнлргкх", strict=True))
PHONE_OF_LABEL = {
    **_CONSONANTS,
    **{label * 2: phone + "'" for label, phone in _CONSONANTS.items()},
    **{label * 2: phone + "\u0301" for label, phone in zip("aoueiy", "аоуэиы", strict=True)},
    **{"a": "а", "ay": "ъ", "ae": "и", "e": "е", "i": "и", "y": "ы", "u": "у", "ur": "у"},
    **{"zh": "ж", "sh": "ш", "c": "ц", "ch": "ч", "sch": "щ", "j": "й", "pau": "_"},
}


@dataclass(frozen=True)
class Sentence:
    """A recording, its text (a plus before a vowel marks stress), and the corpus's phone labels."""

    name: str
    text: str
    path: Path
    labels: tuple[Span, ...] = ()

    def sound(self) -> Sound:
        samples, rate = soundfile.read(self.path, dtype="float32")
        return Sound(samples, rate)

    @property
    def spellings(self) -> list[str]:
        return re.findall(r"[+а-яё]+(?:-[+а-яё]+)*", self.text.lower())


def festvox(held_out: bool) -> list[Sentence]:
    """The sentences kept for benchmarks, or all the others."""
    voice = unpacked("festvox-ru") / "usr/share/festival/voices/russian/msu_ru_nsh_clunits"
    texts = sorted(re.findall(r'\( (\S+) "(.*)" \)', (voice / "etc/txt.done.data").read_text("utf-8")))
    chosen = texts[-HELD_OUT_SENTENCES:] if held_out else texts[:-HELD_OUT_SENTENCES]
    return [
        Sentence(name, text, voice / f"wav/{name}.wav", _read_labels(voice / f"lab/{name}.lab"))
        for name, text in chosen
    ]


def _read_labels(path: Path) -> tuple[Span, ...]:
    rows = [line.split() for line in path.read_text("ascii").splitlines()[1:]]
    ends = [float(row[0]) for row in rows]
    return tuple(Span(row[2], start, end) for row, start, end in zip(rows, [0.0, *ends], ends, strict=False))


def asterisk(for_demo_test: bool = False) -> list[Sentence]:
    """The prompts whose text is plain Russian words: those with a word of the demo's test, or the rest."""
    listing = unpacked("asterisk-core-sounds-ru") / "usr/share/doc/asterisk-core-sounds-ru"
    sounds = unpacked("asterisk-core-sounds-ru-g722") / "usr/share/asterisk/sounds/ru_RU_f_IvrvoiceRU"
    lines = gzip.decompress((listing / "core-sounds-ru.txt.gz").read_bytes()).decode("utf-8-sig")
    sentences = []
    for name, text in re.findall(r"^([\w/-]+): *(.+)$", lines, re.MULTILINE):
        text = _spell_digits(re.sub(r"\[.*?\]", "", text))
        source = sounds / f"{name}.g722"
        foreign = name.startswith("phonetic/") or re.fullmatch(r"letters/(.|zed)", name)
        if source.exists() and not foreign and not re.search(r"[^а-яё\s.,:;!?«»…\"–-]", text.lower()):
            sentences.append(Sentence(name, text.strip(), _decoded(source, name)))
    return [
        sentence
        for sentence in sentences
        if sentence.spellings and any(word in DEMO_TEST_WORDS for word in sentence.spellings) == for_demo_test
    ]


def _spell_digits(text: str) -> str:
    """Spell out the keys in «нажмите 1»; any other number is declined, so its prompt is left out."""
    names = ["ноль", "один", "два", "три", "четыре", "пять", "шесть", "семь", "восемь", "девять"]
    return re.sub(r"(?<=ажмите )\d\b", lambda digit: names[int(digit[0])], text)


def _decoded(source: Path, name: str) -> Path:
    path = WORK_FOLDER / "asterisk-wav" / f"{name}.wav"
    if not path.exists():
        path.parent.mkdir(parents=True, exist_ok=True)
        subprocess.run(["ffmpeg", "-v", "error", "-f", "g722", "-i", source, path], check=True)
    return path


def ways_to_say(spelling: str, language: Language) -> list[tuple[int, ...]]:
    """A word's phones in running speech, where a short word leans on its neighbour."""
    leaning = [clitic.phones for clitic in language.clitics if clitic.written == spelling]
    alone = [way.phones for way in language.pronounce(spelling) if not (leaning and way.variant)]
    return list(dict.fromkeys(alone + leaning))


def word_spans(sentence: Sentence, language: Language) -> list[Span]:
    """Where each word lies, by matching the transcription of the text with the corpus's phone labels."""
    labels = [label for label in sentence.labels if label.label != "pau"]
    heard = [_roughly(PHONE_OF_LABEL[label.label]) for label in labels]
    said, word_of = [], []
    for index, spelling in enumerate(sentence.spellings):
        phones = ways_to_say(spelling, language)[0]
        said += [_roughly(language.phones[phone].name) for phone in phones]
        word_of += [index] * len(phones)
    labels_of: dict[int, list[Span]] = {}
    for _, first, last, first_label, last_label in SequenceMatcher(
        None, said, heard, autojunk=False
    ).get_opcodes():
        for place in range(first_label, last_label):  # a label that the text lacks joins the word before it
            phone = (
                first + (place - first_label) * (last - first) // (last_label - first_label) - (first == last)
            )
            labels_of.setdefault(word_of[max(phone, 0)], []).append(labels[place])
    return [
        Span(sentence.spellings[index].replace("+", ""), own[0].start_s, own[-1].end_s)
        for index, own in labels_of.items()
    ]


def _roughly(phone: str) -> str:
    """Without the distinctions on which two transcribers often differ."""
    return phone[0].translate(str.maketrans("ъояеыэвзгдбж", "ааиииифсктпш"))
