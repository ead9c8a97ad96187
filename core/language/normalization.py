"""Inverse text normalisation: numbers, dates, times, money and telephone numbers, from words to digits."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise, starmap

from difon.core.language.language import Language
from difon.core.language.number_reader import THOUSAND, Number, NumberReader
from difon.core.language.numerals import DIGIT_SIGNS, Numerals, Role, Term, load_numerals

CONTEXT_WORDS = 3  # no word further from a number than this changes how it is written

_LARGEST_IN_WORDS = 10
_GROUPED_FROM = 10_000
_MINUS = "−"
_TELEPHONE = "_ ___ ___-__-__"
_TELEPHONES = {11: _TELEPHONE, 10: "___ ___-__-__", 7: "___-__-__", 6: "__-__-__", 5: "_-__-__"}
_TELEPHONE_RHYTHMS = ([3, 2, 2], [3, 3, 2, 2])
_TRUNK_PREFIXES = "78"


@dataclass(frozen=True)
class Written:
    """`text` takes the place of the words at `source`."""

    text: str
    source: range
    guessed: bool = False  # the same words could well mean something else


class InverseNormalizer:
    """A word may also be a sign, or "" for one that must stay as it is."""

    def __init__(self, language: Language) -> None:
        self._numerals = load_numerals(language)

    def format(self, words: Sequence[str]) -> list[Written]:
        """The stretches of running text that a person would write in digits."""
        return list(_Prose(self._numerals, words).stretches())

    def digits(self, words: Sequence[str]) -> str:
        """Words that are all meant as digits, signs and units. Small numbers in a row stand side by side."""
        reader = NumberReader(self._numerals, list(map(self._numerals.term, words)), only_numbers=True)
        text, place, last = "", 0, None
        while place < len(words):
            number, term, before = reader.number(place), reader[place], reader[place - 1]
            if number:
                dated = _is_date(reader, number) or reader[number.end].text in DIGIT_SIGNS
                piece = number.digits + ("" if number.ordinal and dated else number.suffix)
                apart = not (_is_group(last) and _is_group(number)) if last else _is_unit(before)
            else:
                piece, apart = _sign(term) or term.text, _is_unit(term)
            text += " " * (apart and text[-1:] not in ("", " ", "(")) + piece
            place, last = number.end if number else place + 1, number
        return text

    def is_numeral(self, word: str) -> bool:
        term = self._numerals.term(word)
        return term.numeral or term.has(Role.ONE_AND_A_HALF)

    def is_inside_numbers(self, word: str) -> bool:
        """Whether a number can be made of this word, among others."""
        term = self._numerals.term(word)
        inner = term.has(Role.WHOLE, Role.HALF, Role.OVER, Role.PERCENT) or term.part is not None
        return inner or self.is_numeral(word)

    def leads_half(self, word: str) -> bool:
        return self._numerals.term(word).has(Role.WITH)

    def bears_on_numbers(self, words: str) -> bool:
        """Whether these words beside a number would change what it amounts to."""
        units = (self._numerals.term(word).has(Role.CURRENCY, Role.MINUS) for word in words.split())
        return any(units) or any(map(self.is_inside_numbers, words.split()))


class _Prose:
    def __init__(self, numerals: Numerals, words: Sequence[str]) -> None:
        fixed = numerals.idioms.places(words)
        terms = [Term() if place in fixed else numerals.term(word) for place, word in enumerate(words)]
        self._at = NumberReader(numerals, terms, only_numbers=False)
        self._length = len(words)

    def stretches(self) -> Iterator[Written]:
        place = 0
        while place < self._length:
            number = self._at.number(place)
            if number is None or self._is_vague(number):
                place += 1
                continue
            written = self._telephone(place) or self._clock(place) or self._linked(place)
            if written is None and (end := self._end_of_row(number)) > number.end:
                place = end
                continue
            if written is None and self._wants_digits(number):
                written = self._with_signs(number)
            if written:
                yield written
            place = written.source.stop if written else number.end

    # Several numbers that are written as one.

    def _telephone(self, start: int) -> Written | None:
        """Also any code that is announced as one."""
        at, groups = self._at, self._groups(start)
        digits = "".join(group.digits for group in groups)
        before = [at[start - back] for back in range(1, CONTEXT_WORDS + 1)]
        if len(groups) < 2 or len(digits) < 4:
            return None
        source, suffix = range(start, groups[-1].end), groups[-1].suffix
        rhythm = [len(group.digits) for group in groups]
        if before[0].has(Role.PLUS) and not before[1].numeral:
            text = _filled(_TELEPHONE, digits) if digits[0] == _TRUNK_PREFIXES[0] else digits
            return Written(f"+{text}{suffix}", range(start - 1, source.stop), text == digits)
        is_long = digits[0] in _TRUNK_PREFIXES and (len(digits) == 11 or rhythm[:3] == [1, 3, 3])
        if is_long or rhythm in _TELEPHONE_RHYTHMS or any(term.has(Role.TELEPHONE) for term in before):
            if self._is_measured(source.stop) or (len(groups) == 2 and self._clock(start)):
                return None
            template = _TELEPHONE if is_long else _TELEPHONES.get(len(digits), "")
            return Written(_filled(template, digits) + suffix, source)
        is_code = any(term.has(Role.CODE) for term in before[:2]) and not self._is_measured(source.stop)
        return Written(digits + suffix, source) if is_code else None

    def _clock(self, start: int) -> Written | None:
        at, groups = self._at, self._groups(start)
        if len(groups) != 2 or not _is_time(*groups):
            return None
        hours, minutes = groups
        before, after = at[start - 1], at[minutes.end]
        announced = before.has(Role.AT) or (before.has(Role.SINCE) and not _is_estimate(hours, minutes))
        certain = after.has(Role.DAYTIME) or minutes.digits[0] == "0"
        if certain or (announced and not self._is_measured(minutes.end)):
            return Written(f"{hours.digits}:{minutes.digits}{minutes.suffix}", range(start, minutes.end))
        return None

    def _linked(self, start: int) -> Written | None:
        """Numbers with a spoken sign between them: 10:30, 7/2, 05.03.2001, 45-06, 10–15."""
        at = self._at
        if (first := at.digit_group(start)) is None:
            return None
        sign = "/" if at[first.end].has(Role.OVER) else at[first.end].text
        groups = [first]
        while groups[-1].bare and at[groups[-1].end].text == at[first.end].text and sign in DIGIT_SIGNS:
            if (group := at.digit_group(groups[-1].end + 1)) is None:
                break
            groups.append(group)
        values = [group.value or 0 for group in groups]
        large = any(len(group.digits) > 1 and group.digits != "10" for group in groups)
        counted = at[groups[-1].end].has(Role.PERCENT, Role.CURRENCY)
        # "Two-three thousand" is not from 2 to 3000.
        alike = all(value < THOUSAND for value in values) or all(value >= THOUSAND for value in values)
        fits = len(groups) > 1 and {
            ":": _is_time(*groups[:2]),
            "/": True,
            ".": len(groups) == 3 and 0 < values[0] <= 31 and 0 < values[1] <= 12 and values[2] > 9,
            "-": alike and (large or counted),
            "—": alike and len(groups) == 2 and values[0] < values[1] and (large or counted),
        }.get(sign, False)
        if not fits:
            return None
        text = sign.replace("—", "–").join(group.digits for group in groups)
        return self._with_signs(Number(start, groups[-1].end, text, ending=groups[-1].ending))

    def _groups(self, start: int) -> list[Number]:
        """Cardinals below a thousand that follow one another."""
        groups: list[Number] = []
        while (group := self._at.digit_group(start)) and len(group.digits) <= 3:
            number = self._at.number(start)
            if number and number.end > group.end:  # it goes on into a decimal
                break
            groups.append(group)
            start = group.end
            if group.ending:
                break
        return groups

    def _end_of_row(self, number: Number) -> int:
        """Numbers in a row stay words if their digits would run together, or they are a rough count."""
        row = [number]
        while not (row[-1].ordinal or row[-1].ending):
            following = self._at.number(row[-1].end + (self._at[row[-1].end].text == "-"))
            if following is None or following.ordinal:
                break
            row.append(following)
        return row[-1].end if any(starmap(self._clash, pairwise(row))) else number.end

    def _clash(self, one: Number, other: Number) -> bool:
        if _is_estimate(one, other) or one.value == 0:
            return True
        if self._wants_digits(one):
            return self._wants_digits(other) or (one.value or THOUSAND) < THOUSAND
        may_be_time = one.value is not None and other.value is not None and _is_time(one, other)
        return may_be_time and not self._is_measured(other.end)

    # One number.

    def _is_vague(self, number: Number) -> bool:
        return number.end - number.start == 1 and self._at[number.start].has(Role.VAGUE)

    def _wants_digits(self, number: Number) -> bool:
        at = self._at
        first, before, after = at[number.start], at[number.start - 1], at[number.end]
        if number.value is None or number.end - number.start > 1:
            return True
        counted = not number.ordinal and after.has(Role.PERCENT, Role.CURRENCY)
        if first.has(Role.AMBIGUOUS):
            is_number = before.has(Role.QUANTIFIER) or after.has(Role.MEASURE)
            return counted or (is_number and number.value > _LARGEST_IN_WORDS)
        if first.value is None:  # a scale word alone is often a figure of speech
            plain_hundred = number.value < THOUSAND and number.bare
            return plain_hundred or (counted and number.value <= THOUSAND)
        if number.value > _LARGEST_IN_WORDS or counted or before.text == "№":
            return True
        if following := self._other_end(number):
            return self._wants_digits(following)
        return after.has(Role.MONTH, Role.DAY) if number.ordinal else self._tells_time(number)

    def _other_end(self, number: Number) -> Number | None:
        """The number that this one opens a range with; the two are written alike."""
        at = self._at
        link, other = at[number.end], at.number(number.end + 1)
        if other is None or other.ordinal != number.ordinal:
            return None
        if number.ordinal:
            return other if link.has(Role.LINK, Role.AND) else None
        opened = at[number.start - 1].has(Role.QUANTIFIER) or _is_estimate(number, other)
        return other if link.has(Role.LINK) and opened else None

    def _tells_time(self, number: Number) -> bool:
        at = self._at
        before, after = at[number.start - 1], at[number.end]
        if after.has(Role.HOUR):
            minutes = at.integer(number.end + 1)
            exact = at[number.end + 1].has(Role.DAYTIME) or bool(minutes and at[minutes.end].has(Role.MINUTE))
            return exact or before.has(Role.AT, Role.SINCE)
        if after.has(Role.MINUTE):
            return before.has(Role.HOUR) and at[number.start - 2].numeral
        if after.has(Role.DAYTIME):
            return before.has(Role.AT, Role.SINCE)
        return before.has(Role.AT) and bool(number.ending)

    def _is_measured(self, end: int) -> bool:
        return self._at[end].has(Role.MEASURE, Role.CURRENCY, Role.PERCENT, Role.MINUTE)

    def _with_signs(self, number: Number) -> Written:
        at, start, end = self._at, number.start, number.end
        text = self._readable(number)
        if at[start - 1].has(Role.MINUS) and not at[start - 2].numeral and not number.ordinal:
            text, start = _MINUS + text, start - 1
        if at[end].has(Role.PERCENT) and not number.ending:
            text, end = text + _sign(at[end]), end + 1
        return Written(text, range(start, end), number.guessed)

    def _readable(self, number: Number) -> str:
        at, value = self._at, number.value
        if number.ordinal:
            dated = _is_date(at, self._other_end(number) or number) or _is_date(at, number)
            return number.digits + ("" if dated else number.suffix)
        last = at[number.end - 1]
        if last.scale and last.scale > THOUSAND and value == number.count * last.scale:
            return f"{number.count} {last.text}"
        if value and value >= _GROUPED_FROM and not at[number.start - 1].has(Role.CODE, Role.TELEPHONE):
            return f"{value:,}".replace(",", " ") + number.suffix
        return number.digits + number.suffix


def _is_date(at: NumberReader, number: Number) -> bool:
    """An ordinal that is a day or a year is written without its ending."""
    value, before, after = number.value or 0, at[number.start - 1], at[number.end]
    if value <= 31:
        return after.has(Role.MONTH)
    return (value >= 100 and after.has(Role.YEAR)) or (value >= THOUSAND and before.has(Role.MONTH))


def _is_time(hours: Number, minutes: Number | None = None) -> bool:
    return bool(minutes and len(minutes.digits) == 2 and int(hours.digits) <= 24 and int(minutes.digits) < 60)


def _is_estimate(one: Number, other: Number) -> bool:
    """Such as "five six", or "twenty thirty thousand"."""
    low, high = one.value or 0, other.count
    step = 1 if low < _LARGEST_IN_WORDS else 5
    return low < high <= max(2 * low, low + 2) and (low % step == high % step == 0 or high == low + 1)


def _is_group(number: Number | None) -> bool:
    return bool(number and number.value is not None and number.value < THOUSAND and not number.ordinal)


def _is_unit(term: Term) -> bool:
    return (term.text[:1].isalpha() or term.text == "№") and not _sign(term)


def _sign(term: Term) -> str:
    """The sign that a word stands for among digits, if any."""
    if term.has(Role.PERCENT):
        return f"%-{term.ending}" if term.ending else "%"
    return "," if term.has(Role.WHOLE) else "/" if term.has(Role.OVER) else ""


def _filled(template: str, digits: str) -> str:
    """The template as far as there are digits for it; digits beyond it just follow."""
    text, rest = "", digits
    for character in template:
        if rest:
            text, rest = (text + rest[0], rest[1:]) if character == "_" else (text + character, rest)
    return text + rest
