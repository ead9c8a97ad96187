"""Inverse text normalisation: numbers, dates, times, money and telephone numbers, from words to digits.

Words become digits only where one reading is clearly right. Otherwise they stay, which is never wrong.
"""

import re
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise, starmap, takewhile

from difon.core.language.language import Language
from difon.core.language.number_reader import THOUSAND, YEARS, Number, NumberReader
from difon.core.language.number_rows import CONTEXT_WORDS, LARGEST_IN_WORDS, Row, RowReader
from difon.core.language.numerals import DIGIT_SIGNS, Numerals, Role, Term, load_numerals

_GROUPED_FROM = 10_000
_LONGEST_LINK = 3  # words between two numbers of a series
_JOINING_SIGNS = frozenset(".:/-—")
_SENTENCE_ENDS = frozenset(".?!")
_AFTER_NUMBERS = frozenset({Role.MONTH, Role.DAY, Role.YEAR, Role.CENTURY, Role.PERCENT, Role.CURRENCY})
_MOST_SIGNS = 5  # inside one number
_ROMAN_UNITS = ("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX")
_ROMAN = range(1, 40)
_CENTURIES = (19, 20)  # as the first half of a year
# Digits that would be read as one number with a space before its thousands.
_RUN_TOGETHER = re.compile(r"(?<![\d,.:/-])\d{1,3}\|\d{3}(?!\d)")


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

    def format(
        self, words: Sequence[str], pauses: Collection[int] = (), signs: Mapping[int, str] | None = None
    ) -> list[Written]:
        """The stretches of running text to write in digits.

        `pauses` are the words that start a breath, and `signs` what intonation puts before a word.
        """
        if not any(map(self.is_numeral, words)):
            return []
        return _Prose(self._numerals, words, pauses, signs or {}).stretches()

    def digits(self, words: Sequence[str]) -> str:
        """Words that are all meant as digits, signs and units. Small numbers in a row stand side by side."""
        reader = NumberReader(self._numerals, list(map(self._numerals.term, words)), only_numbers=True)
        text, place, last = "", 0, None
        while place < len(words):
            number, term, before = reader.number(place), reader[place], reader[place - 1]
            if number:
                dated = _is_date(reader, number) or reader[number.end].text in DIGIT_SIGNS
                piece = number.digits + ("" if number.ordinal and dated else number.suffix)
                if before.text in ("-", "–") and reader[place - 2].value and not number.ordinal:
                    piece = number.short or piece  # "two to five thousand" is not 2–5000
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
        inner = term.has(Role.WHOLE, Role.HALF, Role.OVER, Role.PERCENT) or (term.part, term.digit) != (
            None,
            None,
        )
        return inner or self.is_numeral(word)

    def leads_half(self, word: str) -> bool:
        return self._numerals.term(word).has(Role.WITH)

    def bears_on_numbers(self, words: str) -> bool:
        """Whether these words beside a number would change what it amounts to."""
        units = (self._numerals.term(word).has(Role.CURRENCY, Role.MINUS) for word in words.split())
        return any(units) or any(map(self.is_inside_numbers, words.split()))


class _Prose:
    """Numbers side by side make a row, and lone ones with words such as "to" and "or" between a series."""

    def __init__(
        self, numerals: Numerals, words: Sequence[str], pauses: Collection[int], signs: Mapping[int, str]
    ) -> None:
        terms = [
            replace(term, after_pause=True, after_sign=signs.get(place, ""))
            if place in pauses or place in signs
            else term
            for place, term in enumerate(map(numerals.term_in_prose, words))
        ]
        for place, term in enumerate(terms):
            if term.after_sign in _SENTENCE_ENDS:  # a month or a unit there is not that of the number before
                terms[place] = replace(term, roles=term.roles - _AFTER_NUMBERS)
        self._numerals = numerals
        self._at = NumberReader(numerals, terms, only_numbers=False)
        self._rows = RowReader(self._at)
        self._fixed = numerals.idioms.places(words)

    def stretches(self) -> list[Written]:
        found = list(self._joined_by_signs(list(self._joined_rows())))
        written = [self._with_signs(each, each.digits + each.suffix) for each, joined in found if joined]
        series: list[list[Number]] = []
        for number in self._with_scales_kept([each for each, joined in found if not joined]):
            if series and self._are_linked(series[-1][-1], number):
                series[-1].append(number)
            else:
                series.append([number])
        written += [each for numbers in series for each in self._series(numbers)]
        kept: list[Written] = []
        for each in sorted(written, key=lambda each: each.source.start):
            if not (kept and self._run_together(kept[-1], each)):
                kept.append(each)
        return kept

    def _run_together(self, one: Written, other: Written) -> bool:
        between = (self._at[place].text for place in range(one.source.stop, other.source.start))
        return not any(between) and bool(_RUN_TOGETHER.search(f"{one.text}|{other.text}"))

    # Rows.

    def _joined_rows(self) -> Iterator[tuple[Number, bool]]:
        """Lone numbers, and with True, rows that are written as one. Any other row is unclear."""
        numbers = [
            number
            if self._fixed.isdisjoint(range(number.start, number.end))
            else replace(number, unclear=True)
            for number in self._at.numbers()
        ]
        first = 0
        while first < len(numbers):
            last = first
            while last + 1 < len(numbers) and self._are_in_row(numbers[last], numbers[last + 1]):
                last += 1
            row = numbers[first : last + 1]
            touching = _leading(numbers[first : first + 3], lambda pair: pair[0].end == pair[1].start)
            if len(row) <= 3 and (date := self._rows.date(touching)):
                yield date, True
                last = first + 1 + (numbers[first + 1].end < date.end)
            elif len(row) == 1 and not row[0].padded:
                yield row[0], False
            elif joined := self._rows.side_by_side(row):
                yield joined, True
            else:
                is_day = len(row) == 1 and row[0].ordinal
                yield replace(row[-1], start=row[0].start, unclear=not is_day), False
            first = last + 1

    def _are_in_row(self, one: Number, other: Number) -> bool:
        if one.end != other.start:
            return False
        if one.ordinal and other.ordinal:
            return other.value == (one.value or 0) + 1
        if other.ordinal:  # it may be a denominator, or the second half of a year
            is_year = one.value in _CENTURIES and not self._at[other.end].has(Role.MONTH, Role.DAY)
            is_plural = other.ending in self._numerals.plural_endings
            return (is_year or is_plural) and (other.value or 0) > LARGEST_IN_WORDS
        # "With one, twenty roubles": their cases differ.
        is_small = one.end - one.start == 1 and (one.value or THOUSAND) <= LARGEST_IN_WORDS
        differ = not self._at[one.start].has(Role.DIRECT) and self._at[other.start].has(Role.DIRECT)
        return not (one.ending or (is_small and differ and self._at.counts(other)))

    def _joined_by_signs(self, found: Sequence[tuple[Number, bool]]) -> Iterator[tuple[Number, bool]]:
        place = 0
        while place < len(found):
            lone = takewhile(lambda each: not each[1], found[place : place + _MOST_SIGNS + 1])
            row = self._signed_row([number for number, _ in lone])
            sign = self._sign_after(found[place][0])
            readings = (self._rows.with_sign(row[:length], sign) for length in range(len(row), 1, -1))
            if joined := next(filter(None, readings), None):
                yield joined, True
                place += sum(number.end <= joined.end for number in row)
            elif sign == "-" and len(row) > 1:
                place += len(row)
            else:
                yield found[place]
                place += 1

    def _signed_row(self, numbers: Row) -> Row:
        """The first numbers, as far as the same sign stands between them."""
        sign = self._sign_after(numbers[0]) if numbers else ""

        def goes_on(pair: tuple[Number, Number]) -> bool:
            one, other = pair
            is_whole = all(
                each.value is not None and ((each.padded and each.end - each.start == 2) or not each.unclear)
                for each in pair
            )
            # The year of a date may be an ordinal, whatever its day and month are.
            is_alike = one.ordinal == other.ordinal or (
                sign == "." and (other.padded or other.value in YEARS)
            )
            return is_whole and is_alike and other.start == one.end + 1 and self._sign_after(one) == sign

        return _leading(numbers, goes_on) if sign in _JOINING_SIGNS else []

    def _sign_after(self, number: Number) -> str:
        return "/" if self._at[number.end].has(Role.OVER) else self._at[number.end].text

    # Series.

    def _with_scales_kept(self, numbers: list[Number]) -> list[Number]:
        """A scale may be meant for a number nearby too, "from two to five thousand", so it stays a word."""
        for place, pair in enumerate(pairwise(tuple(numbers))):
            between = [term.text for term in self._between(*pair)]
            is_after_silence = between == [""] and pair[0].scale  # "20 thousand 500" would read as one
            if len(between) > CONTEXT_WORDS or "." in between or is_after_silence:
                continue
            for offset, (scaled, plain) in enumerate((pair, pair[::-1])):
                is_apart = self._at.counts(plain) or self._at[plain.start - 1].has(Role.LABEL, Role.SECTION)
                if is_apart or not _may_share_scale(plain, scaled):
                    continue
                if scaled.short:
                    numbers[place + offset] = replace(scaled, digits=scaled.short)
                elif self._are_linked(*pair):
                    numbers[place + offset] = replace(scaled, unclear=True)
        return numbers

    def _are_linked(self, one: Number, other: Number) -> bool:
        if one.ordinal != other.ordinal or other.start - one.end > _LONGEST_LINK:
            return False
        links = self._between(one, other)
        if not links:
            return one.ending in self._numerals.denominator_first
        if one.ordinal and one.ending != other.ending and not self._is_range([one, other], links):
            return False
        roles = (Role.LINK, Role.UNTIL, Role.AND, Role.MINUS, Role.PLUS)
        return all(term.has(*roles) or term.text in (",", "—") for term in links)

    def _between(self, one: Number, other: Number) -> list[Term]:
        return [self._at[place] for place in range(one.end, other.start)]

    def _series(self, numbers: Row) -> list[Written]:
        """Its numbers are written alike, or all stay words."""
        at, first, last = self._at, numbers[0], numbers[-1]
        links = [term for pair in pairwise(numbers) for term in self._between(*pair)]
        is_range, shares_scale = self._is_range(numbers, links), any(map(_keeps_scale, numbers))
        may_be_decimal = len(links) == 1 and links[0].has(Role.AND) and not first.scale  # "thirty and five"
        if (
            any(number.unclear for number in numbers)
            or (may_be_decimal and last.bare and len(last.digits) == 1)
            or (is_range and any(starmap(_may_share_hundreds, pairwise(numbers))))
            or (shares_scale and at[first.start].has(Role.HOMONYM))
        ):
            return []
        if last.ordinal and at[last.end].has(Role.CENTURY) and all(each.value in _ROMAN for each in numbers):
            return [Written(_roman(each), range(each.start, each.end)) for each in numbers]
        is_span = any(term.has(Role.UNTIL) for term in links)
        is_labelled = at[first.start - 1].has(Role.LABEL, Role.SECTION) and (is_span or not at.counts(last))
        is_list = last.ordinal or at[last.end].has(Role.PERCENT, Role.CURRENCY)
        is_alike = is_range or shares_scale or is_labelled or (is_list and not is_span)
        wanted = list(map(self._wants_digits, numbers))
        is_dated = last.ordinal and _is_date(at, last)
        return [
            self._regnal(each) or self._with_signs(each, self._readable(each, dated=is_dated))
            for each, wants in zip(numbers, wanted, strict=True)
            if wants or (is_alike and any(wanted))
        ]

    def _is_range(self, numbers: Row, links: Sequence[Term]) -> bool:
        at, first = self._at, numbers[0]
        if not links:  # the first has the ending of "from"
            return len(numbers) > 1 and not at[first.start].has(Role.HOMONYM)
        opener = first.start - 1 - at[first.start - 1].has(Role.MINUS, Role.PLUS)
        return at[opener].has(Role.QUANTIFIER) and any(term.has(Role.UNTIL) for term in links)

    # One number.

    def _wants_digits(self, number: Number) -> bool:
        at, value = self._at, number.value or 0
        first, before, after = at[number.start], at[number.start - 1], at[number.end]
        is_long, is_large = number.end - number.start > 1, value > LARGEST_IN_WORDS
        if number.ordinal:
            is_dated = after.has(Role.MONTH, Role.DAY)
            return is_long or (is_large and first.value is not None) or is_dated or bool(self._regnal(number))
        if before.has(Role.WHOLE_UNIT) and not at.counts(number) and value < THOUSAND:
            return False  # "a metre eighty"
        if is_long and at[number.end - 1].digit is not None:  # "three sevens" may be marks or cards
            return before.has(Role.CODE)
        if is_long or number.value is None:
            return True
        counted = after.has(Role.PERCENT, Role.CURRENCY)
        if first.has(Role.AMBIGUOUS, Role.HOMONYM):
            is_measured = number.bare and (counted or (is_large and after.is_unit))
            return is_measured or (is_large and before.has(Role.QUANTIFIER)) or self._tells_time(number)
        if first.value is None:  # a scale word alone is often a figure of speech
            return counted and value <= THOUSAND
        if is_large or counted or before.text == "№" or after.has(Role.MONTH):
            return True
        return self._is_label(number) or self._is_lettered(number) or self._tells_time(number)

    def _is_label(self, number: Number) -> bool:
        """As in "house five", but not in "a house two years old" or "the house, one of many"."""
        at = self._at
        word, before, after = at[number.start], at[number.start - 1], at[number.end]
        is_pronoun = number.value == 1 and after.text.isalpha() and not after.has(Role.LABEL, Role.SECTION)
        is_count = is_pronoun or at.counts(number) or word.has(Role.NUMERATOR, Role.OBLIQUE, Role.CASELESS)
        return before.has(Role.LABEL, Role.SECTION, Role.CODE) and number.bare and not is_count

    def _is_lettered(self, number: Number) -> bool:
        at = self._at
        is_named = at[number.start - 1].has(Role.LETTER) and at[number.start - 2].has(Role.LETTERED)
        return is_named and number.bare and not at.counts(number)

    def _regnal(self, number: Number) -> Written | None:
        """The name and the ordinal agree. Without a title, "Peter the first" may be "Peter was first"."""
        at = self._at
        name, after = at[number.start - 1], at[number.end]
        if not (number.ordinal and name.has(Role.MONARCH) and name.ending == number.ending):
            return None
        is_titled = at[number.start - 2].has(Role.TITLE)
        if number.value not in _ROMAN or after.is_unit or after.has(Role.MONTH, Role.DAY):
            return None
        if after.has(Role.NOUN) and not (is_titled or after.has(Role.GENITIVE, Role.COUNTED)):
            return None
        return Written(_roman(number), range(number.start, number.end), number.value == 1 and not is_titled)

    def _tells_time(self, number: Number) -> bool:
        at = self._at
        before, after = at[number.start - 1], at[number.end]
        if after.has(Role.HOUR):
            minutes = at.number(number.end + 1)
            exact = at[number.end + 1].has(Role.DAYTIME) or bool(minutes and at[minutes.end].has(Role.MINUTE))
            return exact or before.has(Role.AT, Role.SINCE)
        if after.has(Role.MINUTE):
            return before.has(Role.HOUR) and at[number.start - 2].numeral
        if after.has(Role.DAYTIME):
            return before.has(Role.AT, Role.SINCE)
        return before.has(Role.AT) and bool(number.ending)

    def _with_signs(self, number: Number, text: str) -> Written:
        at, start, end = self._at, number.start, number.end
        if self._is_lettered(number):
            text, start = at[start - 1].ending + text, start - 1
        elif at[start - 1].has(Role.MINUS) and not (number.ordinal or "–" in text or at[start].after_sign):
            sign, first = ("±", start - 2) if at[start - 2].has(Role.PLUS) else ("−", start - 1)
            if not (at[first - 1].numeral or at[first - 1].has(Role.CURRENCY, Role.PERCENT)):  # a difference
                text, start = sign + text, first
        if at[end].has(Role.PERCENT) and not (number.ending or at[end].after_sign) and text[-1].isdigit():
            text, end = text + _sign(at[end]), end + 1
        return Written(text, range(start, end), number.guessed)

    def _readable(self, number: Number, *, dated: bool) -> str:
        at, value = self._at, number.value or 0
        if number.ordinal:
            return number.digits + ("" if dated or _is_date(at, number) else number.suffix)
        if number.short and (number.scale > THOUSAND or _keeps_scale(number)):
            return number.short
        is_code = at[number.start - 1].has(Role.CODE, Role.TELEPHONE) and not at.counts(number)
        if value >= _GROUPED_FROM and not is_code:
            return f"{value:,}".replace(",", " ") + number.suffix
        return number.digits + number.suffix


def _leading(numbers: Row, goes_on: Callable[[tuple[Number, Number]], bool]) -> Row:
    return numbers[: 1 + len(list(takewhile(goes_on, pairwise(numbers))))]


def _keeps_scale(number: Number) -> bool:
    return number.digits == number.short


def _may_share_scale(plain: Number, scaled: Number) -> bool:
    """As in "from two to five thousand", but not "from five hundred to two thousand"."""
    value = plain.value or 0
    is_apart = value >= 100 and scaled.scale == THOUSAND and scaled.count < 10
    is_plain = not (plain.scale or plain.ordinal or value >= THOUSAND)
    return bool(scaled.scale) and not scaled.ordinal and is_plain and not is_apart


def _may_share_hundreds(low: Number, high: Number) -> bool:
    """As in "from two to three hundred"."""
    return (
        not low.ordinal
        and 0 < (low.value or 0) < 10
        and high.value in range(100 * (low.value or 0) + 100, THOUSAND, 100)
    )


def _roman(number: Number) -> str:
    tens, units = divmod(number.value or 0, 10)
    return "X" * tens + _ROMAN_UNITS[units]


def _is_date(at: NumberReader, number: Number) -> bool:
    """An ordinal that is a day or a year is written without its ending."""
    value, before, after = number.value or 0, at[number.start - 1], at[number.end]
    if value <= 31:
        return after.has(Role.MONTH)
    return (value >= 100 and after.has(Role.YEAR)) or (value >= THOUSAND and before.has(Role.MONTH))


def _is_group(number: Number | None) -> bool:
    return bool(number and number.value is not None and number.value < THOUSAND and not number.ordinal)


def _is_unit(term: Term) -> bool:
    return (term.text[:1].isalpha() or term.text == "№") and not _sign(term)


def _sign(term: Term) -> str:
    """The sign that a word stands for among digits, if any."""
    if term.has(Role.PERCENT):
        return f"%-{term.ending}" if term.ending else "%"
    return "," if term.has(Role.WHOLE) else "/" if term.has(Role.OVER) else ""
