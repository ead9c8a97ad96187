"""Which 8-bit encoding a text is in. Any of them decodes any bytes, so the words themselves must tell."""

import math
import re
from collections.abc import Callable
from itertools import islice
from typing import NamedTuple

IsWord = Callable[[str], object]  # true for what a dictionary has

# How unlikely each is beforehand, in nats. KZ-1048 is Windows-1251 with Kazakh letters for the Slavic ones.
_CODE_PAGES = {
    "cp1251": 0.0,
    "kz1048": 1.5,
    "koi8-r": 1.5,
    "cp866": 3.0,
    "mac-cyrillic": 3.0,
    "cp1252": 3.0,
    "iso8859-5": 6.0,
}
_TOKEN = re.compile(rb"[A-Za-z]*[\x80-\xff][A-Za-z\x80-\xff]*")
_SAMPLE_BYTES, _SAMPLE_TOKENS = 2**16, 200
_SIGN = re.compile("[\u00a0\u00ad«»„“”‘’—–…№•·°§©®™€±│─┼┌┐└┘├┤┬┴]")
# Mac Cyrillic has its capitals where Windows has signs, but few signs may stand just before a letter.
_MISPLACED_SIGN = re.compile(r"[»”…•·°§©®™€±][^\W\d]|[^\W\d][«„№§─┼┌┐└┘├┤┬┴]|\w[“‘—–’]\w(?<![a-z])")
_SPELLING = re.compile(
    """ [а-яё]+                                                           # Russian
      | (?: [а-яёіғқңһ] | (?<![аеоыәөұүі]) [әөұү] )+                      # Kazakh
      | (?: [а-щьюяієґ] | (?<![б-джзк-нп-тф-щ]) ї )+                      # Ukrainian
      | (?: [а-зй-шы-яёі] | (?<![б-джзк-нп-тф-щ]) ў )+                    # Belarusian
      | (?= .*[a-z] | [àéè]$ ) (?! .*[^a-z]{3} ) [a-zß-ïñ-öø-üÿœ]+        # Western European
    """,
    re.VERBOSE,
)
# Percentage of Russian text taken by each letter from U+0430 on.
_LETTER_SHARES = (
    8.0, 1.6, 4.5, 1.7, 3.0, 8.5, 0.9, 1.6, 7.4, 1.2, 3.5, 4.4, 3.2, 6.7, 11.0, 2.8,
    4.7, 5.5, 6.3, 2.6, 0.3, 1.0, 0.5, 1.4, 0.7, 0.4, 0.04, 1.9, 1.7, 0.3, 0.6, 2.0,
)  # fmt: skip
_LETTER_NATS = {chr(0x430 + place): -math.log(share / 100) for place, share in enumerate(_LETTER_SHARES)}
_OTHER_LETTER_NATS, _SIGN_NATS, _NONSENSE_NATS = 4.5, 5.0, 8.0  # each for one byte
_KNOWN_LETTER_NATS = 1.4  # a dictionary's word is spelled with fewer surprises, however rare its letters
_CAPITAL_NATS = 0.5
# KOI8-R's small letters are Windows-1251's capitals, and few texts shout. With no dictionary, that decides.
_SHOUTING_NATS, _SHOUTING_UNJUDGED_NATS = 3.0, 6.0
_MIXED_NATS = 7.0  # for odd capitals, or Latin letters in a Cyrillic word
_LEAST_MARGIN_NATS = 1.0
_SURPRISE_MARGIN_NATS = 4.0  # for KOI8-R with no word in the dictionary
_MOST_NONSENSE = 0.3  # of the tokens


class Reading(NamedTuple):
    code_page: str
    nats: float
    tokens: list[str]  # a sample of those that are not ASCII
    nonsense: int  # how many of them no known language could spell


def likely_readings(data: bytes, is_word: IsWord | None) -> list[Reading]:
    """One reading if the bytes are plain, two if they could be either, none if they spell nothing."""
    start = max(0, len(data) - len(data.lstrip(bytes(range(128)))) - 20)
    found = _TOKEN.findall(re.sub(rb"[A-Za-z]{20,}", b"a", data[start : start + _SAMPLE_BYTES]))
    sample = list(islice(dict.fromkeys(found), _SAMPLE_TOKENS))
    readings = [_reading(sample, code_page, is_word) for code_page in _CODE_PAGES]
    best, *others = sorted(readings, key=lambda reading: reading.nats)
    if best.nonsense > _MOST_NONSENSE * len(sample):
        return []
    is_surprise = is_word and best.code_page == "koi8-r" and not any(map(is_word, best.tokens))
    margin = _SURPRISE_MARGIN_NATS if is_surprise else _LEAST_MARGIN_NATS
    rivals = [other for other in others if other.nats < best.nats + margin and other.tokens != best.tokens]
    return [best, *rivals[:1]]


def _reading(sample: list[bytes], code_page: str, is_word: IsWord | None) -> Reading:
    tokens = [token.decode(code_page, "replace") for token in sample]
    nats, nonsense = _CODE_PAGES[code_page], 0
    for token in tokens:
        words = _SIGN.split(token)
        costs = [_word_nats(word, is_word) for word in words if not word.isascii()]
        if None in costs:
            nonsense += 1
            nats += _NONSENSE_NATS * _high_bytes(token) + _MIXED_NATS
        else:
            is_odd = bool(_MISPLACED_SIGN.search(token))
            nats += sum(filter(None, costs)) + _SIGN_NATS * (len(words) - 1) + _MIXED_NATS * is_odd
    if 2 * sum(len(token) > 1 and token.isupper() for token in tokens) > len(tokens):
        nats += _SHOUTING_NATS if is_word else _SHOUTING_UNJUDGED_NATS
    return Reading(code_page, nats, tokens, nonsense)


def _word_nats(word: str, is_word: IsWord | None) -> float | None:
    """How surprising the word is; None if it is no word of any language."""
    small, nats = word.lower(), 0.0
    if not _SPELLING.fullmatch(small):
        cyrillic = re.sub("[a-z]", "", small)  # look-alikes get typed, and file names run the two together
        if len(cyrillic) < 2 or not _SPELLING.fullmatch(cyrillic):
            return None
        nats += _MIXED_NATS
    if not word.islower():
        nats += _CAPITAL_NATS if word.istitle() or word.isupper() else _MIXED_NATS
    spelling = sum(_LETTER_NATS.get(letter, _OTHER_LETTER_NATS) for letter in small if not letter.isascii())
    if len(word) > 2 and is_word and is_word(word):  # nearly any two letters are a word or an abbreviation
        return nats + _KNOWN_LETTER_NATS * len(word)
    return nats + spelling


def _high_bytes(token: str) -> int:
    return len(token) - len(token.encode("ascii", "ignore"))
