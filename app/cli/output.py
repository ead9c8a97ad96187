"""Results to standard output, and everything else to standard error."""

import json
import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import Self

import typer

from difon.app.cli.escaping import escaped
from difon.core.support.errors import AudioError, TextError


def warn(message: object) -> None:
    """One line on standard error, whatever the file names and words in it hold."""
    line = "".join(letter if letter.isprintable() else " " for letter in escaped(str(message)))
    print(f"difon: {line}", file=sys.stderr)


def print_json(**fields: object) -> None:
    line = json.dumps(fields, ensure_ascii=False, allow_nan=False)
    print(line.encode(errors="backslashreplace").decode())  # a file's name need not be valid Unicode


def print_rows(rows: Iterable[Sequence[object]]) -> None:
    """Columns that line up on a terminal, and are separated by tabs in a pipe."""
    table = [[" ".join(escaped(str(cell)).split()) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*table, strict=True)]
    for row in table:
        aligned = "  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip()
        print(aligned if sys.stdout.isatty() else "\t".join(row))


def quoted(name: str) -> str:
    """A speaker's name in a command. Double quotes, which it cannot hold, serve on Windows too."""
    return name if name.isalnum() else f'"{name}"'


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"


class Problems:
    """Input that a command could not use. It is named at once; the command goes on and ends with status 1."""

    def __init__(self) -> None:
        self.count = 0

    def report(self, *messages: object) -> None:
        for message in messages:
            warn(message)
        self.count += len(messages)

    @contextmanager
    def caught(self, place: str = "") -> Iterator[None]:
        """Report a bad recording or text, and go on after the block. A speaker's failure still stops all."""
        try:
            yield
        except (AudioError, TextError) as error:
            self.report(error if place in str(error) else f"{place}: {error}")

    def __enter__(self) -> Self:
        return self

    def __exit__(self, failure: object, *_: object) -> None:
        if self.count and failure is None:
            raise typer.Exit(1)
