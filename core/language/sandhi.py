"""How the sounds at the edges of two words change when the words are said in one breath."""

from itertools import product

from difon.core.language.datafile import read_lines
from difon.core.language.language import Language
from difon.core.support.errors import TextError

Pair = tuple[int, int]


def read_sandhi(language: Language) -> dict[Pair, Pair]:
    """For a word's last phone and the next one's first, what they may become. The file is optional."""
    path, changes = language.folder / "sandhi.txt", {}
    number = {phone.name: index for index, phone in enumerate(language.phones)}
    for line in read_lines(path) if path.exists() else ():
        with line.blamed():
            columns = [
                each.split() for each in line.columns("last phones", "first phones", "new last", "new first")
            ]
            if unknown := [name for column in columns for name in column if name not in number]:
                raise TextError(f"«{unknown[0]}» is not a phone; see the phones file")
            lefts, rights, new_lefts, new_rights = ([number[name] for name in column] for column in columns)
            if len(new_lefts or lefts) != len(lefts) or len(new_rights or rights) != len(rights):
                raise TextError("give one new phone for each old one, or leave that column empty")
        sides = zip(lefts, new_lefts or lefts, strict=True), zip(rights, new_rights or rights, strict=True)
        for (left, new_left), (right, new_right) in product(*sides):
            changes[left, right] = new_left, new_right
    return changes
