"""The labels of a TextGrid as a language's phones, whichever tool wrote them."""

import re
import unicodedata
from collections.abc import Sequence

from difon.core.language.language import Language
from difon.core.language.phones import Phone

_PAUSE = re.compile(r"|_+|#|sil\w*|sp|spn|nsn|pau\w*|ssil|h#|<.*>|\[.*\]|\{.*\}", re.IGNORECASE)
_IPA_DETAIL = re.compile("[ˈˌːˑˠʰʷ.\u0300-\u036f]")
_VOWEL = re.compile("[aeiouyæɐɑɒəɘɛɜɨɪɔɵøœʉʊʌʏɯɤ@{аеёиоуыэюяәөұүі]")
# Symbols that aligners use for sounds which the phone tables spell otherwise.
_IPA_SYNONYMS = {
    "g": "ɡ", "l": "ɫ", "ɭ": "ɫ", "ʎ": "lʲ", "ɲ": "nʲ", "c": "kʲ", "ɟ": "ɡʲ", "ç": "xʲ", "ɾ": "r", "ʃ": "ʂ",
    "ʒ": "ʐ", "ʂ": "ʃ", "ʐ": "ʒ", "tʃ": "tɕ", "x": "χ", "ɛ": "e", "ɔ": "o", "ɵ": "o", "ʉ": "u", "æ": "a",
    "ɑ": "a", "a": "ɑ", "ʌ": "ɐ",
}  # fmt: skip


def is_pause(label: str) -> bool:
    return bool(_PAUSE.fullmatch(label))


def phone_names(labels: Sequence[str], language: Language, text: str = "") -> list[str | None]:
    """Each label's phone, or None. The labels may be Difon's names or IPA.

    In any other notation they are taken as the phones of `text`, if they match those in number and in
    where the vowels are. That is tried before IPA, which is often too broad to show a vowel's reduction.
    """
    own = {_plain(phone.name): phone.name for phone in language.phones}
    named = [own.get(_plain(label)) for label in labels]
    if all(named):
        return named
    for way in language.pronounce(text) if text else ():
        phones = [language.phones[phone] for phone in way.phones]
        if len(phones) == len(labels) and all(map(_could_be, labels, phones)):
            return [name or phone.name for name, phone in zip(named, phones, strict=True)]
    ipa = {_broad(phone.ipa): phone.name for phone in reversed(language.phones) if phone.ipa}
    ipa |= {phone.ipa: phone.name for phone in language.phones if phone.ipa}
    return [
        name or ipa.get(label) or ipa.get(_broad(label)) or ipa.get(_IPA_SYNONYMS.get(_broad(label), ""))
        for name, label in zip(named, labels, strict=True)
    ]


def _could_be(label: str, phone: Phone) -> bool:
    is_vowel = bool(_VOWEL.search(label.lower())) or label in ("1", "6")  # SAMPA's ɨ and ɐ
    return is_vowel == (phone.kind == "W")


def _plain(label: str) -> str:
    """A phone's name however it was typed. Stress is hard to type, so a plus or backslash may do."""
    label = re.sub(r"^[+\\](.)", "\\1\u0301", label.lower())
    return unicodedata.normalize("NFC", re.sub("[’ʼʲ]", "'", label))


def _broad(ipa: str) -> str:
    return _IPA_DETAIL.sub("", ipa).replace("'", "ʲ")
