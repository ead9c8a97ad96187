"""Whatever stands next to a sum, every number that is written is one that was said."""

import random
import re
from decimal import Decimal

import pytest
from num2words import num2words

from tests.core.language.test_normalization import prose

SCALES = {"тысяч": 10**3, "мың": 10**3, "миллион": 10**6}
NUMBER = re.compile(rf"(\d{{1,3}}(?: \d{{3}})+(?!\d)|\d+(?:[:.,/]\d+)*)(?: ({'|'.join(SCALES)}))?")
KAZAKH_ORDINALS = {1: "бірінші", 5: "бесінші", 9: "тоғызыншы", 12: "он екінші", 20: "жиырмасыншы"}


def ru(number, **form):
    return num2words(number, lang="ru", **form)


def kk(number):
    return num2words(number, lang="kz")


def from_kk(number):
    """With the ending of "from"."""
    words = kk(number)
    vowel = "а" if re.search("[аоұы][^әеіөү]*$", words) else "е"
    return words + ("т" if words[-1] in "стшқ" else "н" if words[-1] in "нң" else "д") + vowel + "н"


def amount(rng):
    return rng.choice([rng.randrange(11, 1000), rng.randrange(1, 99) * 1000, rng.randrange(11, 999) * 100])


def counts(rng):
    return sorted(rng.sample([*range(2, 13), *range(15, 100, 5)], 2))


# Each gives words, and the numbers that they may be written as.


def a_sum(rng, say, russian):
    value = amount(rng)
    return f"{say(value)} {'рублей' if russian else 'теңге'}", {value}


def a_range(rng, say, russian):
    (low, high), scale = counts(rng), rng.choice([1, 10**3, 10**6])
    if russian:
        words = f"от {ru(low, case='g')} до {ru(high * scale, case='g')} рублей"
    else:
        words = f"{from_kk(low)} {kk(high * scale)} теңгеге дейін"
    return words, {low * scale, high * scale}


def a_choice(rng, say, russian):
    (low, high), scale = counts(rng), rng.choice([1, 10**3, 10**6])
    link = rng.choice(["или", "и"] if russian else ["немесе", "және"])
    return f"{say(low)} {link} {say(high * scale)} {'рублей' if russian else 'теңге'}", {
        low * scale,
        high * scale,
    }


def an_estimate(rng, say, russian):
    low, high = rng.choice([(2, 3), (5, 6), (5, 10), (10, 15), (15, 20), (20, 25), (20, 30), (100, 150)])
    scale = rng.choice([1, 10**3])
    return f"в {say(low)} {say(high * scale)} раз" if russian else f"{kk(low)} {kk(high * scale)} есе", {
        low * scale,
        high * scale,
    }


def a_list(rng, say, russian):
    values = [rng.randrange(1, 200) for _ in range(3)]
    return " , ".join(map(say, values)) + (" человек" if russian else " адам"), set(values)


def a_day_after_a_sum(rng, say, russian):
    value, day = (
        rng.choice([rng.randrange(1, 99) * 1000, amount(rng) // 100 * 100 + 100]),
        rng.randrange(1, 32),
    )
    if russian:
        return f"{ru(value)} {ru(day, to='ordinal', case='g')} мая", {value, day}
    day = rng.choice(list(KAZAKH_ORDINALS))
    return f"{kk(value)} {KAZAKH_ORDINALS[day]} мамырда", {value, day}


def a_period_after_a_sum(rng, say, russian):
    value, count = rng.randrange(1, 99) * 1000, rng.randrange(5, 21)
    if russian:
        words = f"{ru(value)} {rng.choice(['', *['рублей '] * 4])}{ru(count)}"
        return f"{words} дней назад", {value, count}
    return f"{kk(value)} {rng.choice(['', *['теңге '] * 4])}{kk(count)} күн бұрын", {value, count}


def a_date(rng, say, russian):
    day, month, year = rng.randrange(1, 29), rng.randrange(1, 10), rng.randrange(1950, 2040)
    return f"{say(day)} {say(0)} {say(month)} {say(year)} .", {f"{day:02}.{month:02}.{year}"}


def a_time(rng, say, russian):
    hours, minutes = rng.randrange(1, 24), rng.randrange(60)
    words = f"{say(hours)} {f'{say(0)} ' * (minutes < 10)}{say(minutes)}"
    return f"в {words} ровно" if russian else f"сағат {words} болды", {f"{hours}:{minutes:02}"}


def a_code(rng, say, russian):
    digits = "".join(rng.choices("0001234789", k=rng.randrange(3, 7)))
    label = rng.choice(["код", "рейс"])
    return f"{label} {' '.join(say(int(digit)) for digit in digits)} .", {digits}


def written_values(text):
    """A scale word serves the earlier numbers of its range too."""
    for match in NUMBER.finditer(text):
        digits = match[1].replace(" ", "")
        shared = re.match(
            rf"(?:-\w+)?(?: до | или | и | немесе | және | |–)\d+ ({'|'.join(SCALES)})", text[match.end() :]
        )
        scale = SCALES.get(match[2] or (shared and shared[1]), 1)
        is_amount = re.fullmatch(r"\d+(,\d+)?", digits)
        yield {digits, Decimal(digits.replace(",", ".")) * scale} if is_amount else {digits}


@pytest.mark.parametrize("code", ["ru", "kk"])
@pytest.mark.parametrize(
    "kind",
    [a_range, a_choice, an_estimate, a_list, a_day_after_a_sum, a_period_after_a_sum, a_date, a_time, a_code],
)
def test_every_number_written_was_said(code, kind):
    rng, russian, in_digits = random.Random(20), code == "ru", 0
    for _ in range(150):
        (words, values), (money, value) = (
            each(rng, ru if russian else kk, russian) for each in (kind, a_sum)
        )
        text = prose(" ".join(rng.sample([words, money], 2)), code)
        found = list(written_values(text))
        assert all(readings & (values | value) for readings in found), (words, money, text)
        in_digits += any(readings & values for readings in found)
    assert in_digits > 100  # leaving everything in words would be true too
