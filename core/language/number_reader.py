"""Reading one number from words: a cardinal, an ordinal, a decimal or a fraction."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cache

from difon.core.language.numerals import Numerals, Role, Term, room_in

THOUSAND = 1000
YEARS = range(1000, 2101)

_NOTHING = Term()
_DECADES = YEARS[::10]
_MOST_DAYS = 31
_FEW = range(2, 5)  # a noun after these has the form that it has after a fraction


@dataclass(frozen=True)
class Number:
    """The terms from `start` up to `end`."""

    start: int
    end: int
    digits: str  # "25", "2,5", "2/3", "2,5 million"
    value: int | None = None  # of a whole number
    ordinal: bool = False
    ending: str = ""
    count: int = 0  # what stands before its first scale word: 3 in "three thousand and five"
    scale: int = 0  # that scale word, if it has a count and is a thousand or more
    short: str = ""  # a round number with its scale word: "3 thousand"
    guessed: bool = False  # the same words might be two numbers
    unclear: bool = False  # the same words are as likely to mean another value

    @property
    def padded(self) -> bool:
        """Said with a leading zero."""
        return self.value is not None and len(self.digits) > 1 and self.digits[0] == "0"

    @property
    def bare(self) -> bool:
        """A cardinal that can go on into a decimal, a fraction or a row of digits."""
        return self.value is not None and not self.ordinal and not self.ending

    @property
    def suffix(self) -> str:
        return f"-{self.ending}" if self.ending else ""


@dataclass(frozen=True)
class _Fraction:
    numerator: int
    denominator: int
    end: int
    ending: str = ""

    @property
    def decimals(self) -> str:
        """Its digits after the comma, if it is a proper fraction of a power of ten."""
        places = len(str(self.denominator)) - 1
        is_decimal = self.denominator == 10**places and self.numerator < self.denominator
        return str(self.numerator).zfill(places) if is_decimal else ""

    def __str__(self) -> str:
        return f"{self.numerator}/{self.denominator}"


class NumberReader:
    """With `only_numbers`, the terms are known not to be prose, so a comma is always a decimal one."""

    def __init__(self, numerals: Numerals, terms: Sequence[Term], *, only_numbers: bool) -> None:
        self._numerals = numerals
        self._terms = terms
        self._only_numbers = only_numbers
        self.integer = cache(self._integer)  # each kind of number asks for the same ones

    def __getitem__(self, place: int) -> Term:
        """Beyond either end there are empty terms."""
        return self._terms[place] if 0 <= place < len(self._terms) else _NOTHING

    def numbers(self) -> Iterator[Number]:
        place = 0
        while place < len(self._terms):
            if number := self.number(place):
                yield number
            place = number.end if number else place + 1

    def number(self, start: int) -> Number | None:
        """The longest number that starts here."""
        number = self._number(start)
        return replace(number, unclear=True) if number and self._is_parted_by_sign(number) else number

    def signs_in(self, start: int, end: int) -> set[str]:
        """Those that were heard between these terms."""
        return {self[place].after_sign for place in range(start + 1, end)} - {""}

    def _number(self, start: int) -> Number | None:
        term, following = self[start], self[start + 1]
        if term.has(Role.ONE_AND_A_HALF):
            return self._decimal(start, start + 1, "1,5")
        if self._is_repeat(start):
            digits = str(following.digit) * (term.value or 0)
            return Number(start, start + 2, digits, int(digits))
        is_zero = term.value == 0 and not (term.ordinal or term.ending or self._only_numbers)
        if is_zero and following.value in range(10) and not self._is_repeat(start + 1):
            value = following.value
            return Number(start, start + 2, f"0{value}", value, following.ordinal, following.ending)
        whole = self.integer(start)
        if whole is None:
            return None
        fraction = self._fraction(start)
        if fraction and (self._only_numbers or self._is_clear_fraction(start, fraction)):
            # "Five of ten" is said as often as "five tenths", and in the same words.
            if fraction.decimals and (self._only_numbers or not whole.ending):
                return self._decimal(start, fraction.end, f"0,{fraction.decimals}", fraction.ending)
            return Number(start, fraction.end, str(fraction), ending=fraction.ending)
        if whole.ordinal:
            whole = self._without_next_ordinal(whole)
        elif whole.bare and (
            longer := self._with_half(whole) or self._with_fraction(whole) or self._with_decimals(whole)
        ):
            return longer
        return whole if whole.ordinal else replace(whole, unclear=self._is_unclear(whole))

    def _integer(self, start: int, limit: int | None = None) -> Number | None:
        """Words add up for as long as they can be one number. One with an ending is the last."""
        states = [_Sum()]
        for place in range(start, len(self._terms) if limit is None else limit):
            term, state = self[place], states[-1]
            if not term.numeral or (place > start and self._starts_afresh(place)):
                break
            following = state.taking(term, self._numerals.named)
            if following is None:
                if term.scale and not term.ordinal:
                    del states[_kept_before(term.scale, states) :]
                break
            states.append(following)
            # Where only numbers are said, an ordinal before "thousands" is their count with a wrong ending.
            is_count = self._only_numbers and self[place + 1].has(Role.VAGUE)
            if term.value == 0 or ((term.ordinal or term.ending) and not is_count):
                break
        if len(states) == 1:
            return None
        end, total = start + len(states) - 1, states[-1]
        last = self[end - 1]
        scale = max(self[place].scale or 0 for place in range(start, end))
        scale = scale if THOUSAND <= scale != self[start].scale else 0
        short = (
            f"{total.count} {last.text}" if scale and total.value == total.count * (last.scale or 0) else ""
        )
        return Number(
            start, end, str(total.value), total.value, last.ordinal, last.ending, total.count, scale, short
        )

    def counts(self, number: Number) -> bool:
        """Whether the next word is what this number counts."""
        after = self[number.end]
        if number.ending or after.is_unit:
            return not number.ending
        is_label = after.has(Role.LABEL, Role.SECTION) and self[number.end + 1].numeral
        if is_label or after.numeral or after.has(Role.MONTH, Role.DAYTIME):
            return False
        is_few = self[number.end - 1].value in _FEW and not number.padded
        return after.has(Role.COUNTED) or (is_few and after.has(Role.GENITIVE))

    def _is_repeat(self, place: int) -> bool:
        """Such as "two zeros"."""
        count, noun = self[place], self[place + 1]
        return (
            noun.digit is not None
            and count.value in range(2, 10)
            and not (count.ending or count.has(Role.OBLIQUE))
        )

    def _starts_afresh(self, place: int) -> bool:
        """Whether a word that could be added on belongs to something else."""
        term, before = self[place], self[place - 1]
        if term.ordinal and term.value is None:  # "five thousandths"
            return before.scale is None and self._agrees(before, term.ending)
        disagrees = term.has(Role.SINGULAR) and (before.scale or before.value or 0) >= _FEW.stop
        is_year = self[place - 2].value == 0  # "zero five, thousand nine hundred"
        return (disagrees and (is_year or not self._only_numbers)) or self._is_repeat(place)

    def _is_unclear(self, number: Number) -> bool:
        """Of a cardinal in prose."""
        terms = self._terms[number.start : number.end]
        first, before, after = terms[0], self[number.start - 1], self[number.end]
        if first.has(Role.VAGUE) and (len(terms) == 1 or not before.has(Role.QUANTIFIER)):
            return True  # "thousands of people", "thousands five"
        if len(terms) == 1:
            return False
        # "Of twenty, five left": the words of one number share their case.
        is_mixed = all(any(term.has(case) for term in terms) for case in (Role.DIRECT, Role.OBLIQUE))
        is_casual = terms[-2].value in range(20, 100) and terms[-2].has(Role.DIRECT)  # only the end declined
        is_homonym = terms[-1].has(Role.HOMONYM) and not (before.has(Role.AT) or after.has(Role.UNTIL))
        if (is_mixed and not is_casual) or is_homonym or self._may_end_in_time(number):
            return True
        is_named = before.has(Role.LABEL, Role.SECTION, Role.CODE)
        if is_named and self._has_lone_pause(number) and self.counts(number):
            return True  # "house twenty, five minutes away"
        # "Two million eight hundred" leaves its thousands unsaid, and "thousand two" is one or two of them.
        last_scale = min((term.scale for term in terms if term.scale and term.scale >= THOUSAND), default=1)
        rest = (number.value or 0) % last_scale
        if last_scale > THOUSAND:
            return rest >= 100 or (rest > 0 and not after.is_unit)
        return first.scale == THOUSAND and rest in _FEW

    def _may_end_in_time(self, number: Number) -> bool:
        """A round sum, and when or how often it was paid: "five thousand, two days ago"."""
        value, after = number.value or 0, self[number.end]
        if after.has(Role.MONTH) or number.ending in self._numerals.day_endings:
            return value > _MOST_DAYS and self[number.end - 1].scale is None
        is_small_rest = (
            0 < value % THOUSAND < 100 if value > THOUSAND else value > 200 and 0 < value % 100 <= 10
        )
        is_year = value in YEARS and after.has(Role.YEAR) and self[number.start - 1].has(Role.MONTH, Role.AT)
        return after.has(Role.PERIOD) and is_small_rest and not is_year

    def _is_parted_by_sign(self, number: Number) -> bool:
        """As in "there were twenty, five left". But people take breath after a sum's thousands or "whole"."""
        is_sum = self[number.end].has(Role.CURRENCY)
        return any(
            sign != "," or not ((is_sum and self[place - 1].scale) or self[place - 1].has(Role.WHOLE))
            for place in range(number.start + 1, number.end)
            if (sign := self[place].after_sign)
        )

    def _has_lone_pause(self, number: Number) -> bool:
        """A pause inside a number means nothing from a person who pauses after every word."""
        inside = any(self[place].after_pause for place in range(number.start + 1, number.end))
        return inside and bool(self[number.end].text) and not self[number.end].after_pause

    def _without_next_ordinal(self, number: Number) -> Number:
        """A cardinal and an ordinal after it sound like one ordinal: "five thousand, twentieth of May"."""
        start, end, value = number.start, number.end, number.value or 0
        before, after = self[start - 1], self[end]
        if end - start == 1 or (head := self.integer(start, end - 1)) is None:
            return number
        if after.has(Role.MONTH, Role.DAY):
            if value <= _MOST_DAYS:
                return replace(number, unclear=before.numeral and self[start - 2].has(Role.AT))  # at 10:20?
            day = self.integer(end - 2)
            if day and (day.value or 0) <= _MOST_DAYS and not self[end - 1].after_pause:
                shorter = self.integer(start, end - 2) or head
                is_round = self[end - 3].scale is not None or self[end - 2].after_pause
                return shorter if is_round else replace(number, unclear=True)
            return head
        if self._only_numbers or after.has(Role.YEAR, Role.CENTURY):
            return number
        if after.has(Role.LABEL) and before.has(Role.LABEL):  # "flat hundred twenty, second floor"
            return head
        if number.ending in self._numerals.plural_endings and value not in _DECADES:
            return head if after.has(Role.COUNTED) else replace(number, unclear=True)
        is_noun = after.has(Role.NOUN) or after.is_unit
        if value > THOUSAND and self[end - 1].scale is None:  # only a year is so large an ordinal
            is_led = before.has(Role.AT, Role.QUANTIFIER, Role.UNTIL, Role.MONTH, Role.MONTH_NAME)
            is_alone = not is_noun and (before.has(Role.LINK, Role.AND) or not before.text.isalpha())
            return replace(number, unclear=value not in YEARS or not (is_led or is_alone or before.ordinal))
        if value > 100 and number.ending in self._numerals.day_endings and not after.has(Role.GENITIVE):
            return replace(number, unclear=True)  # "I'll pay five hundred, on the tenth"
        return replace(number, unclear=self._has_lone_pause(number) or (is_noun and before.has(Role.LABEL)))

    def _is_clear_fraction(self, start: int, fraction: _Fraction) -> bool:
        """Not "four tenth classes", nor "from five to two"."""
        first, after = self[start], self[fraction.end]
        if fraction.numerator >= fraction.denominator:
            return False
        if not self[fraction.end - 1].ordinal:
            is_range = after.has(Role.UNTIL, Role.CURRENCY, Role.MINUTE, Role.MEASURE)
            is_range = is_range or fraction.ending not in self._numerals.numerator_endings
            is_other = first.has(Role.HOMONYM) or self[start - 1].has(Role.AT)
            return not first.ending or (fraction.denominator <= 10 and not (is_range or is_other))
        if after.has(Role.NOUN) and not (after.is_unit or after.numeral):
            return first.has(Role.NUMERATOR) and after.has(Role.GENITIVE, Role.COUNTED)
        return True

    def _fraction(self, start: int, *, expected: bool = False) -> _Fraction | None:
        """With `expected`, a final ordinal is the denominator even if it could be added on."""
        first = self.integer(start)
        if first and expected and first.ordinal:
            first = self.integer(start, first.end - 1)
        if first is None or first.value is None or first.ordinal:
            return None
        if first.ending in self._numerals.denominator_first:
            second = self._decimal_group(first.end) if expected else self.integer(first.end)
            if second and second.value is not None and not second.ordinal and second.value < first.value:
                return _Fraction(second.value, first.value, second.end, second.ending)
            return None
        in_prose = not (expected or self._only_numbers)
        if first.ending or (in_prose and self[first.end - 1].has(Role.NEVER_NUMERATOR)):
            return None
        if (part := self[first.end].part) and math.gcd(first.value, part) == 1:
            return _Fraction(first.value, part, first.end + 1)
        second = self.integer(first.end)
        if second and second.ordinal and second.value and second.value > 1:
            fits = self._agrees(self[first.end - 1], second.ending)
            return _Fraction(first.value, second.value, second.end) if fits else None
        return None

    def _agrees(self, numerator: Term, ending: str) -> bool:
        """Whether an ordinal with this ending can be the denominator after this last word of a numerator."""
        if numerator.value == 1:
            return ending in self._numerals.denominator_after_one
        if numerator.has(Role.DIRECT) and not self._only_numbers:
            return ending in self._numerals.denominator_after_direct
        return ending in self._numerals.denominator_after_many

    def _with_half(self, whole: Number) -> Number | None:
        place = whole.end + self[whole.end].has(Role.WITH)
        if not self[place].has(Role.HALF) or whole.value is None:
            return None
        if scale := self[whole.end - 1].scale:
            value = whole.value + scale // 2
            return replace(
                whole, end=place + 1, digits=str(value), value=value, ending=self[place].ending, short=""
            )
        number = self._decimal(whole.start, place + 1, f"{whole.digits},5", self[place].ending)
        return replace(number, unclear=whole.value > THOUSAND)  # "two thousand, two and a half"

    def _with_fraction(self, whole: Number) -> Number | None:
        place = whole.end + (self[whole.end].has(Role.WHOLE) or self[whole.end].text == ",")
        place += self[place].has(Role.AND)
        expected = self[whole.end].has(Role.WHOLE) or self._only_numbers
        fraction = self._fraction(place, expected=expected) if place > whole.end else None
        if fraction and not (expected or self._is_clear_fraction(place, fraction)):
            return None
        if fraction and fraction.decimals:
            digits = f"{whole.digits},{fraction.decimals}"
            return self._decimal(whole.start, fraction.end, digits, fraction.ending)
        if fraction and self[whole.end].text != ",":
            return Number(whole.start, fraction.end, f"{whole.digits} {fraction}", ending=fraction.ending)
        return None

    def _with_decimals(self, whole: Number) -> Number | None:
        """A comma or a point, and digits said in groups of any size."""
        sign = self[whole.end]
        if not (sign.has(Role.WHOLE) or sign.text == "," or (sign.text == "." and not self._only_numbers)):
            return None
        end, decimals, ending = whole.end + 1, "", ""
        while not ending and (group := self._decimal_group(end)):
            end, decimals, ending = group.end, decimals + group.digits, group.ending
        if not decimals:
            return None
        number = self._decimal(whole.start, end, f"{whole.digits},{decimals}", ending)
        if self._only_numbers or sign.has(Role.WHOLE):
            return number
        # In prose the sign may part two numbers.
        before, unit = self[whole.start - 1], self[end]
        if before.numeral or self._is_in_list(whole.start, end) or self[whole.end - 1].scale == THOUSAND:
            return None
        agrees = unit.has(Role.GENITIVE) and not unit.has(Role.COUNTED, Role.MONTH, Role.DAYTIME)
        if agrees and (self[end - 1].value or 0) >= _FEW.stop and self[end - 1].has(Role.DIRECT):
            return number  # a whole five would take the plural
        is_measured = unit.has(Role.DECIMAL_UNIT, Role.PERCENT)
        if sign.text == ".":
            return replace(number, unclear=whole.value != 0) if is_measured else None
        if whole.value == 0 or decimals[0] == "0":
            return number
        if before.has(Role.LABEL, Role.SECTION, Role.CODE) or decimals[-1] == "0":
            return None
        if is_measured:
            return replace(number, guessed=unit.has(Role.COUNTED))
        return None if unit.text[:1].isalpha() else replace(number, guessed=True)

    def _decimal_group(self, start: int) -> Number | None:
        """A scale word at its end belongs to the whole decimal."""
        group = self.integer(start)
        scale = (self[group.end - 1].scale or 0) if group and not group.ordinal else 0
        if group and scale >= THOUSAND and group.value == group.count * scale:
            group = self.integer(start, group.end - 1)
        return group if group and not group.ordinal else None

    def _is_in_list(self, start: int, end: int) -> bool:
        before = self[start - 1].text == "," and self[start - 2].numeral
        return before or ((self[end].text == "," or self[end].has(Role.AND)) and self[end + 1].numeral)

    def _decimal(self, start: int, end: int, digits: str, ending: str = "") -> Number:
        """With the scale word that may follow: thousands are multiplied out, and larger ones stay a word."""
        term = self[end]
        if ending or term.ordinal or not term.scale or term.scale < THOUSAND:
            return Number(start, end, digits, ending=ending)
        product = Decimal(digits.replace(",", ".")) * term.scale
        short = f"{digits} {term.text}"
        number = Number(start, end + 1, short, scale=term.scale, short=short)
        if term.scale == THOUSAND and product == int(product):
            return replace(number, digits=str(int(product)), value=int(product), ending=term.ending)
        return number


@dataclass(frozen=True)
class _Sum:
    """A whole number so far."""

    scaled: int = 0  # the millions and thousands
    scale: int | None = None  # of the last of those
    group: int = 0  # what has been said since, below a thousand
    lead: int = 0  # the count of the first scale word

    @property
    def value(self) -> int:
        return self.scaled + self.group

    @property
    def count(self) -> int:
        return self.lead or self.group

    def taking(self, term: Term, named: frozenset[int]) -> "_Sum | None":
        added = self if term.value is None else self._plus(term.value, named)
        return added._times(term.scale) if added and term.scale else added

    def _plus(self, value: int, named: frozenset[int]) -> "_Sum | None":
        if self.group:
            tens = self.group % 100  # where twelve has a word of its own, "ten two" is not twelve
            fits = 0 < value < room_in(self.group) and not (tens and tens + value in named)
        else:
            fits = value > 0 or not self.scaled
        return replace(self, group=self.group + value) if fits else None

    def _times(self, scale: int) -> "_Sum | None":
        count = self.group or 1
        if scale < THOUSAND:  # hundreds, where a language counts them
            return replace(self, group=count * scale) if count < 10 else None
        if self.scale is None or scale < self.scale:
            return _Sum(self.scaled + count * scale, scale, 0, self.lead or count)
        if self.scale == THOUSAND < scale and self.value < THOUSAND**2:  # two thousand million
            return _Sum(self.value * scale, scale, 0, self.value)
        return None


def _kept_before(scale: int, states: Sequence[_Sum]) -> int:
    """How many states stay when a scale word does not fit: its count goes with it to the next number."""
    if scale < THOUSAND:
        ends_in_digit = len(states) > 2 and 0 < states[-1].group - states[-2].group < 10
        return len(states) - ends_in_digit
    return max(index for index, state in enumerate(states) if not state.group or index == 1) + 1
