"""Letters or number words, said one at a time, as the text they make together."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field

from difon.core.dictation.actions import Action, Verb

_GROUP = 1000  # digits are named three at a time


def compose(actions: Sequence[Action], named_numbers: Collection[int] = ()) -> str:
    """The text of a spelled word or a number.

    Number words add up for as long as they can be one number (200, 40, 3 is 243), and otherwise stand
    side by side (2, 4, 3 is 243 too). `named_numbers` have a word of their own, so they are never a sum:
    where 12 has one, 10, 2 is 102.
    """
    text = ""
    number = _Number(named_numbers)
    shifted = after_unit = False
    for action in actions:
        verb, argument = action.verb, action.argument
        if verb is Verb.SHIFT:
            shifted = True
            continue
        if after_unit and (verb in (Verb.NUMBER, Verb.TIMES) or argument.isalnum()) and verb is not Verb.UNIT:
            text += " "
        after_unit = verb is Verb.UNIT
        if verb in (Verb.NUMBER, Verb.TIMES) and number.take(verb, int(argument)):
            continue
        text += str(number)
        number = _Number(named_numbers)
        if verb in (Verb.NUMBER, Verb.TIMES):
            number.take(verb, int(argument))
        elif verb is Verb.PLACES:
            whole = text.rstrip("0123456789")
            text = whole + text[len(whole) :].zfill(int(argument))
        elif verb is Verb.UNIT:
            text = f"{text.rstrip()} {argument}".lstrip()
        else:
            text += argument.upper() if shifted else argument
            shifted = False
    return text + str(number)


@dataclass
class _Number:
    named: Collection[int]
    scaled: list[int] = field(default_factory=list)  # the millions, the thousands
    scale: int | None = None  # of the last of those
    group: int | None = None  # what has been said since, below a thousand

    def __str__(self) -> str:
        return str(sum(self.scaled) + (self.group or 0)) if self.scaled or self.group is not None else ""

    def take(self, verb: Verb, value: int) -> bool:
        """Continue the number with this word, if it can be continued so."""
        return self._add(value) if verb is Verb.NUMBER else self._multiply(value)

    def _add(self, value: int) -> bool:
        if self.group is None:
            fits = self.scale is None or 0 < value < self.scale
        else:
            free_places = len(str(self.group)) - len(str(self.group).rstrip("0"))
            total = self.group + value
            fits = self.group > 0 and 0 < value < 10**free_places and total not in self.named
        if fits:
            self.group = (self.group or 0) + value
        return fits

    def _multiply(self, scale: int) -> bool:
        count = 1 if self.group is None else self.group
        if scale < _GROUP:  # hundreds, where a language counts them: 2, 100
            fits = 0 < count < 10
            if fits:
                self.group = count * scale
            return fits
        fits = count > 0 and (self.scale is None or count * scale < self.scale)
        if fits:
            self.scaled.append(count * scale)
            self.scale, self.group = scale, None
        return fits
