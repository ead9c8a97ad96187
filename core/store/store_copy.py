"""Copying a speaker record by record into a fresh file.

Only known tables and columns cross over, so an imported file brings no trigger or view with it, and a
damaged one can be saved up to the damage.
"""

import sqlite3
from collections.abc import Callable, Iterator
from contextlib import closing
from pathlib import Path
from typing import Any

from difon.core.store import store_format
from difon.core.store.store import Store
from difon.core.store.store_format import DamagedError
from difon.core.support.errors import SpeakerError

_TYPES = {"INTEGER": int, "TEXT": str, "BLOB": bytes}
_LOST_TEXT = "\0" * 8
_MAX_MISSES = 1000  # unreadable rows in a run, after which the rest of a table is given up

OnLoss = Callable[[str], None]


def copy_records(source: Path, draft: Path, subject: str, on_loss: OnLoss | None = None) -> None:
    """Fill `draft` with a checked copy of `source`, in the current format.

    Damage raises DamagedError; with `on_loss`, what is lost is described to it and the rest is copied.
    """
    with closing(store_format.connect(source)) as old:
        if on_loss:
            old.execute("PRAGMA writable_schema = ON")  # lets SQLite read a file whose end is cut off
        old.execute("PRAGMA query_only = ON")
        old.execute("BEGIN")
        store_format.create_file(draft, store_format.read_version(old, subject))
        with closing(store_format.connect(draft)) as new:
            new.execute("PRAGMA journal_mode = MEMORY")
            with store_format.transaction(new):
                tables = [name for name in _tables(new) if name != "sqlite_sequence"]
                for table in tables:
                    if not _copy_table(old, new, table):
                        _lose(f"some records of {table} are unreadable", on_loss)
                new.execute("DELETE FROM sqlite_sequence")
                _copy_table(old, new, "sqlite_sequence")  # the highest ids ever given
            old.execute("ROLLBACK")  # others may write to the source while the copy is checked
            store_format.upgrade(new, subject)
            _drop_unreadable_takes(new, draft, on_loss)


def _lose(what: str, on_loss: OnLoss | None) -> None:
    if on_loss is None:
        raise DamagedError
    on_loss(what)


def _tables(database: sqlite3.Connection) -> list[str]:
    return [name for (name,) in database.execute("SELECT name FROM sqlite_master WHERE type = 'table'")]


def _copy_table(old: sqlite3.Connection, new: sqlite3.Connection, table: str) -> bool:
    """Copy the rows that can be read and fit their columns; say whether that was all of them."""
    if table not in _tables(old):
        return False
    columns = dict(new.execute("SELECT name, type FROM pragma_table_info(?)", [table]))
    kinds = [_TYPES.get(kind, object) for kind in columns.values()]
    insert = f"INSERT OR IGNORE INTO {table} VALUES ({', '.join('?' * len(columns))})"
    whole, copied = True, 0
    for row in _readable_rows(old, table, ", ".join(columns)):
        if not (row and all(map(_fits, row, kinds)) and new.execute(insert, row).rowcount):
            whole = False
        copied += 1
    return whole and copied == _row_count(old, table)


def _row_count(database: sqlite3.Connection, table: str) -> int | None:
    """Counted page by page, so it includes the rows that damage hides from a search by id."""
    try:
        return int(database.execute(f"SELECT count(*) FROM {table}").fetchone()[0])
    except sqlite3.DatabaseError:
        return None


def _fits(value: object, kind: type) -> bool:
    """Sounds have a checksum. In a text, only the zeros of a lost block show damage."""
    if isinstance(value, str) and (_LOST_TEXT in value or "\0" in (value[:1], value[-1:])):
        return False
    return value is None or isinstance(value, kind)


def _readable_rows(database: sqlite3.Connection, table: str, columns: str) -> Iterator[list[Any]]:
    """Each row in turn, and an empty list for each that cannot be read."""
    query = f"SELECT rowid, {columns} FROM {table} WHERE rowid > ? ORDER BY rowid LIMIT 1"
    last, misses = 0, 0
    while misses < _MAX_MISSES:
        try:
            found = database.execute(query, [last]).fetchone()
        except sqlite3.DatabaseError:
            found = ()
        if found is None:
            return
        if found and found[0] > last:  # a zeroed record has the id 0, whatever was asked for
            (last, *row), misses = found, 0
        else:
            last, misses, row = min(last + 1, 2**63 - 1), misses + 1, []
        yield row


def _drop_unreadable_takes(database: sqlite3.Connection, path: Path, on_loss: OnLoss | None) -> None:
    lost = []
    try:
        store = Store(path)
    except SpeakerError as error:
        raise DamagedError from error
    with store:
        for take_id, text in database.execute("SELECT id, text FROM takes").fetchall():
            try:
                store.sound(take_id)
            except SpeakerError:
                _lose(f"take {take_id} (“{text}”) is unreadable", on_loss)
                lost.append([take_id])
    with store_format.transaction(database):
        database.executemany("DELETE FROM takes WHERE id = ?", lost)
        database.execute(
            "DELETE FROM sounds WHERE id NOT IN (SELECT sound FROM takes)"
            " AND id IS NOT (SELECT room_sound FROM speaker)"
        )
        database.execute(
            "UPDATE speaker SET room_sound = NULL WHERE room_sound NOT IN (SELECT id FROM sounds)"
        )
