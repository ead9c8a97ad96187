"""Several numbers that are written as one: a date, a time, a telephone number, a code or a range."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate, pairwise

from difon.core.language.number_reader import YEARS, Number, NumberReader
from difon.core.language.numerals import Role

CONTEXT_WORDS = 4  # no word further from a number than this changes how it is written
LARGEST_IN_WORDS = 10

_TELEPHONES = {11: "_ ___ ___-__-__", 10: "___ ___-__-__", 7: "___-__-__", 6: "__-__-__", 5: "_-__-__"}
_TELEPHONE_RHYTHMS = ([3, 2, 2], [3, 3, 2, 2])
_TRUNK_PREFIXES = "78"
_NEAR = ((10, 12), (12, 14), (12, 15), (18, 20))  # rough counts, beside neighbours and round numbers
_LONGEST_CODE = 24  # digits; a bank account has 20

Row = Sequence[Number]


class RowReader:
    """Each method gives None unless its reading is the only likely one."""

    def __init__(self, reader: NumberReader) -> None:
        self._at = reader

    def date(self, row: Row) -> Number | None:
        """A day, a month and a year at the start of the row. An ordinal day needs no year."""
        if len(row) < 2 or not _is_date(*row[:2]) or len(row[1].digits) != 2:
            return None
        if self._at.signs_in(row[0].start, row[-1].end) - {","}:
            return None
        day, month, *rest = row[:3]
        is_year = rest and (rest[0].value in YEARS or (rest[0].ordinal and len(rest[0].digits) == 2))
        if is_year and not self._at.counts(rest[0]) and not self._at[day.start - 1].has(Role.CODE):
            return _joined(row[:3], f"{day.digits:0>2}.{month.digits}.{rest[0].digits}", ending="")
        if day.ordinal and month.padded:
            return _joined(row[:2], f"{day.digits:0>2}.{month.digits}", ending="")
        return None

    def side_by_side(self, row: Row) -> Number | None:
        """Numbers with nothing said between them."""
        signs = self._at.signs_in(row[0].start, row[-1].end)
        if any(number.value is None or number.unclear for number in row) or signs - {","}:
            return None
        in_groups = all((number.padded or len(number.digits) <= 3) and not number.ordinal for number in row)
        digits = (self._telephone(row) or self._code(row)) if in_groups else None
        if signs:  # a comma is heard between the groups of a long number, but in no time or range
            return digits
        return (self._clock(row) if in_groups else None) or digits or self._estimate(row)

    def with_sign(self, row: Row, sign: str) -> Number | None:
        """Numbers with a spoken sign between them: 10:30, 7/2, 05.03.2001, 45-06, 10–15."""
        at, first, last = self._at, row[0], row[-1]
        before, after = at[first.start - 1], at[last.end]
        labelled = before.has(Role.LABEL, Role.CODE, Role.SECTION)
        counted = at.counts(last)
        if sign in "-—":
            is_large = any((number.value or 0) > LARGEST_IN_WORDS or number.padded for number in row)
            if not (is_large or labelled or after.has(Role.PERCENT, Role.CURRENCY) or sign == "—"):
                return None
            if len(row) == 2 and (counted or (sign == "—" and (labelled or is_large or last.scale))):
                return None if labelled and counted else _range(first, last)
            fits = sign == "-" and len({number.scale for number in row}) == 1
        elif sign == ":":
            fits = (_is_time(first, row[1]) and not counted) or before.has(Role.SCORE)
        elif sign == ".":
            ends_sentence = counted or (at[last.start].after_pause and not at[last.start - 1].after_pause)
            announced = before.has(Role.SECTION) or (before.has(Role.AT) and _is_time(first, row[1]))
            fits = (
                (len(row) == 3 and _is_date(first, row[1]) and len(last.digits) in (2, 4))
                or (len(row) == 4 and all((number.value or 0) < 256 for number in row))
                or ((announced or row[1].padded or 0 in (first.value, last.value)) and not ends_sentence)
            )
        else:
            fits = True
        dated = sign == "." and last.ordinal
        text = sign.join(number.digits for number in row)
        return _joined(row, text, ending="" if dated else last.ending) if fits else None

    def _clock(self, row: Row) -> Number | None:
        if len(row) != 2 or not _is_time(*row) or row[1].value == (row[0].value or 0) + 1 > LARGEST_IN_WORDS:
            return None  # "at twelve thirteen" is a rough count as often
        at, (hours, minutes) = self._at, row
        before, after = at[hours.start - 1], at[minutes.end]
        link = hours.start - before.has(Role.UNTIL)  # "from nine thirty to ten fifteen"
        is_until = before.has(Role.SINCE) or after.has(Role.UNTIL)
        ends_period = is_until and at[link - 1].numeral and at[link - 2].numeral
        if minutes.padded:
            is_time = before.has(Role.AT, Role.SINCE, Role.ABOUT_TIME) or minutes.digits == "00"
            is_time = is_time and not before.has(Role.CODE, Role.LABEL, Role.TELEPHONE)
        elif _is_estimate(hours, minutes):
            is_time = before.has(Role.AT) and not self._is_rough(row)
        else:
            is_time = before.has(Role.AT, Role.SINCE)
        is_counted = at.counts(minutes) and not (minutes.padded and after.has(Role.HOUR))
        is_amount = is_counted or at[hours.start - 2].has(Role.SIZE) or self._leads_amounts(row)
        if after.has(Role.DAYTIME) or ((is_time or ends_period) and not is_amount):
            return _joined(row, f"{hours.digits}:{minutes.digits}")
        return None

    def _leads_amounts(self, row: Row) -> bool:
        """As in "at five, ten and fifteen thousand"."""
        at, last = self._at, row[-1]
        following = at.number(last.end + 1) if at[last.end].has(Role.AND, Role.LINK) else None
        if following is None or last.padded or not at[following.end - 1].numeral:
            return False
        is_rising = (row[0].value or 0) < (last.value or 0) < following.count
        return is_rising and bool(following.scale or at.counts(following))

    def _telephone(self, row: Row) -> Number | None:
        at, start = self._at, row[0].start
        digits, rhythm = self._digits(row), [len(number.digits) for number in row]
        if not digits or at.counts(row[-1]):
            return None
        template = _TELEPHONES.get(len(digits), "")
        is_full = len(digits) == max(_TELEPHONES) and digits[0] in _TRUNK_PREFIXES
        if at[start - 1].has(Role.PLUS) and not at[start - 2].numeral:
            if not (is_full or (digits[0] not in _TRUNK_PREFIXES and 11 <= len(digits) <= 13)):
                return None
            text = _filled(template, digits) if digits[0] == _TRUNK_PREFIXES[0] else digits
            return replace(_joined(row, f"+{text}"), start=start - 1, guessed=text == digits)
        is_list = all(number.digits[-1] == "0" and not number.padded for number in row)
        announced = self._is_announced(start, Role.TELEPHONE)
        if not announced and (self._is_announced(start, Role.CODE) and not (is_full and rhythm[0] == 1)):
            return None
        # A short number is parted only where it was said in parts; otherwise it may be half of a long one.
        cuts = set(accumulate(len(part) for part in template.replace(" ", "-").split("-")))
        in_parts = template and cuts <= set(accumulate(rhythm))
        if is_full or (in_parts and (announced or (rhythm in _TELEPHONE_RHYTHMS and not is_list))):
            return _joined(row, _filled(template, digits))
        is_short = len(digits) <= 7 and rhythm[:2] != [1, 3] and not (len(row) == 2 and _is_estimate(*row))
        return _joined(row, digits) if announced and is_short and len(digits) > 1 else None

    def _code(self, row: Row) -> Number | None:
        at, start, digits = self._at, row[0].start, self._digits(row)
        if not digits or len(digits) > _LONGEST_CODE:
            return None
        before, after = at[start - 1], at[row[-1].end]
        if len(row) == 1 and before.has(Role.CURRENCY, Role.HOUR) and after.has(Role.CURRENCY, Role.MINUTE):
            return _joined(row, digits)  # five roubles 00 kopecks
        if at.counts(row[-1]) or (len(row) == 2 and _is_estimate(*row) and len(digits) != 4):
            return None
        if len(row) == 2 and row[0].digits.endswith("00") and row[1].padded:
            return None  # "hundred zero five" is said for 105 too
        has_zero = any(number.padded for number in row[1:])
        is_code = self._is_announced(start, Role.CODE) or (before.has(Role.LABEL) and has_zero)
        return _joined(row, digits) if is_code or (row[0].digits == "00" and len(row) > 1) else None

    def _estimate(self, row: Row) -> Number | None:
        """Such as "ten fifteen minutes", or "the fifth sixth of May"."""
        if len(row) != 2 or not _is_estimate(*row):
            return None
        low, high = row
        after = self._at[high.end]
        if high.ordinal:
            is_dated = low.ordinal and after.has(Role.MONTH, Role.YEAR)
            return replace(_range(low, high) or high, ending="") if is_dated else None
        if self._at[low.start - 1].has(Role.LABEL, Role.SECTION):
            return None  # house five, six floors
        return _range(low, high) if high.scale or self._at.counts(high) or self._is_rough(row) else None

    def _is_rough(self, row: Row) -> bool:
        """A unit before its number makes it a rough count: "years at twelve thirteen"."""
        place = row[0].start - 1
        place -= self._at[place].has(Role.AT, Role.QUANTIFIER)
        return (
            self._at[place].has(Role.COUNTED) and self._at[place].is_unit and not self._at[place - 1].numeral
        )

    def _is_announced(self, start: int, role: Role) -> bool:
        """Nouns may stand between: "the number of my order"."""
        for place in range(start - 1, start - 1 - CONTEXT_WORDS, -1):
            term = self._at[place]
            if term.has(role):
                return True
            if not (term.has(Role.NOUN, Role.CODE, Role.OWNER) or term.text in (":", "—")):
                break
        return False

    def _digits(self, row: Row) -> str:
        """Nothing if a group may be a count of the zeros after it."""
        at = self._at
        in_groups = any(len(number.digits) > 1 and not number.padded for number in row)
        is_labelled = at[row[0].start - 1].has(Role.LABEL)
        for count, zero in pairwise(row):
            sounds_counted = at[zero.start].has(Role.UNINFLECTED_ZERO) and (in_groups or count is row[0])
            may_count = (in_groups and zero.digits == "0") or (sounds_counted and not is_labelled)
            if count.digits in ("2", "3") and may_count:
                return ""
        return "".join(number.digits for number in row)


def _joined(row: Row, text: str, ending: str | None = None) -> Number:
    return Number(row[0].start, row[-1].end, text, ending=row[-1].ending if ending is None else ending)


def _range(low: Number, high: Number) -> Number | None:
    """The scale stays a word, since "two three thousand" is not from 2 to 3000."""
    if high.scale and not low.scale and not high.ordinal:
        fits = high.short and (low.value or 0) < high.count
        return _joined([low, high], f"{low.digits}–{high.short}", ending="") if fits else None
    return (
        _joined([low, high], f"{low.digits}–{high.digits}") if (low.value or 0) < (high.value or 0) else None
    )


def _is_date(day: Number, month: Number) -> bool:
    return 0 < (day.value or 0) <= 31 and 0 < (month.value or 0) <= 12


def _is_time(hours: Number, minutes: Number) -> bool:
    return len(minutes.digits) == 2 and (hours.value or 0) <= 24 and (minutes.value or 0) < 60


def _is_estimate(one: Number, other: Number) -> bool:
    """Such as "five six", or "twenty thirty thousand"."""
    low, high = one.value or 0, (other.value or 0) if other.ordinal else other.count
    step = 1 if low < LARGEST_IN_WORDS else 5
    is_near = low % step == high % step == 0 or high == low + 1 or (low, high) in _NEAR
    return 0 < low < high <= max(2 * low, low + 2) and is_near and not (one.padded or other.padded)


def _filled(template: str, digits: str) -> str:
    return template.replace("_", "{}").format(*digits)
