"""Reading one number from words: a cardinal, an ordinal, a decimal or a fraction."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal

from difon.core.language.numerals import Numerals, Role, Term, room_in

THOUSAND = 1000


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
    guessed: bool = False  # the same words might be two numbers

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

    def __getitem__(self, place: int) -> Term:
        """Beyond either end there are empty terms."""
        return self._terms[place] if 0 <= place < len(self._terms) else Term()

    def number(self, start: int) -> Number | None:
        """The longest number that starts here."""
        if self[start].has(Role.ONE_AND_A_HALF):
            return self._decimal(start, start + 1, "1,5")
        whole = self.integer(start)
        if whole is None:
            return None
        fraction = self._fraction(start)
        if fraction and (self._only_numbers or fraction.numerator < fraction.denominator):
            # "Five of ten" is said as often as "five tenths", and in the same words.
            if fraction.decimals and (self._only_numbers or not whole.ending):
                return self._decimal(start, fraction.end, f"0,{fraction.decimals}", fraction.ending)
            return Number(start, fraction.end, str(fraction), ending=fraction.ending)
        if not whole.bare:
            return whole
        return self._with_half(whole) or self._with_fraction(whole) or self._with_decimals(whole) or whole

    def integer(self, start: int, limit: int | None = None) -> Number | None:
        """Words add up for as long as they can be one number. One with an ending is the last."""
        states = [_Sum()]
        for place in range(start, len(self._terms) if limit is None else limit):
            term, state = self[place], states[-1]
            if not term.numeral or (place > start and self._is_scale_of_fraction(place)):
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
        return Number(start, end, str(total.value), total.value, last.ordinal, last.ending, total.count)

    def digit_group(self, start: int) -> Number | None:
        """A cardinal as it is said in a time or a telephone number, where a zero may lead it."""
        number = self.integer(start)
        if number is None or number.ordinal:
            return None
        digit = self.integer(number.end) if number.value == 0 and number.bare else None
        if digit and not digit.ordinal and len(digit.digits) == 1:
            return replace(digit, start=start, digits=f"0{digit.digits}")
        return number

    def _fraction(self, start: int, *, expected: bool = False) -> _Fraction | None:
        """With `expected`, a final ordinal is the denominator even if it could be added on."""
        first = self.integer(start)
        if first and expected and first.ordinal:
            first = self.integer(start, first.end - 1)
        if first is None or first.value is None or first.ordinal:
            return None
        second = self.integer(first.end)
        if first.ending in self._numerals.denominator_first:
            if second and second.value is not None and not second.ordinal and second.value < first.value:
                return _Fraction(second.value, first.value, second.end, second.ending)
            return None
        in_prose = not (expected or self._only_numbers)
        if first.ending or (in_prose and self[first.end - 1].has(Role.NEVER_NUMERATOR)):
            return None
        if (part := self[first.end].part) and math.gcd(first.value, part) == 1:
            return _Fraction(first.value, part, first.end + 1)
        if second and second.ordinal and second.value and second.value > 1:
            fits = self._agrees(self[first.end - 1], second.ending)
            return _Fraction(first.value, second.value, second.end) if fits else None
        return None

    def _agrees(self, numerator: Term, ending: str) -> bool:
        """Whether an ordinal with this ending can be the denominator after this last word of a numerator."""
        one, many = self._numerals.denominator_after_one, self._numerals.denominator_after_many
        return ending in (one if numerator.value == 1 else many)

    def _is_scale_of_fraction(self, place: int) -> bool:
        term, before = self[place], self[place - 1]
        is_lone = term.ordinal and term.value is None
        return is_lone and before.scale is None and self._agrees(before, term.ending)

    def _with_half(self, whole: Number) -> Number | None:
        place = whole.end + self[whole.end].has(Role.WITH)
        if not self[place].has(Role.HALF) or whole.value is None:
            return None
        if scale := self[whole.end - 1].scale:
            value = whole.value + scale // 2
            return replace(whole, end=place + 1, digits=str(value), value=value, ending=self[place].ending)
        return self._decimal(whole.start, place + 1, f"{whole.digits},5", self[place].ending)

    def _with_fraction(self, whole: Number) -> Number | None:
        place = whole.end + (self[whole.end].has(Role.WHOLE) or self[whole.end].text == ",")
        place += self[place].has(Role.AND)
        expected = self[whole.end].has(Role.WHOLE) or self._only_numbers
        fraction = self._fraction(place, expected=expected) if place > whole.end else None
        if fraction and fraction.decimals:
            digits = f"{whole.digits},{fraction.decimals}"
            return self._decimal(whole.start, fraction.end, digits, fraction.ending)
        if fraction and self[whole.end].text != ",":
            return Number(whole.start, fraction.end, f"{whole.digits} {fraction}", ending=fraction.ending)
        return None

    def _with_decimals(self, whole: Number) -> Number | None:
        """A comma, and digits said in groups of any size."""
        by_comma = self[whole.end].text == ","
        if not by_comma and not self[whole.end].has(Role.WHOLE):
            return None
        end, decimals, ending = whole.end + 1, "", ""
        while not ending and (group := self._decimal_group(end)):
            end, decimals, ending = group.end, decimals + group.digits, group.ending
        if not decimals:
            return None
        number = self._decimal(whole.start, end, f"{whole.digits},{decimals}", ending)
        if self._only_numbers or whole.value == 0 or decimals[0] == "0":
            return number
        # In prose the comma may part two numbers.
        if self._is_in_list(whole.start, end) or self[whole.end - 1].scale:
            return None
        measured = number.end > end or self[end].has(Role.PERCENT, Role.CURRENCY, Role.MEASURE)
        return replace(number, guessed=by_comma and not measured)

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
        if term.scale == THOUSAND and product == int(product):
            return Number(start, end + 1, str(int(product)), int(product), ending=term.ending)
        return Number(start, end + 1, f"{digits} {term.text}")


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
