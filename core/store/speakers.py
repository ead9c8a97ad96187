"""Speakers as whole files: listing, renaming, deleting, backing up and restoring."""

import os
import sqlite3
import tempfile
from contextlib import closing, suppress
from dataclasses import dataclass
from pathlib import Path

from difon.core.errors import Code, SpeakerError
from difon.core.store import store_folder, store_format
from difon.core.store.store import Store
from difon.core.store.store_copy import OnLoss, copy_records
from difon.core.store.store_format import explained

MAX_IMPORT_BYTES = 4 * 2**30


@dataclass(frozen=True)
class SpeakerInfo:
    name: str
    language: str
    profile: str
    takes: int
    problem: str | None = None  # why the file cannot be opened; the other fields are then empty


def list_speakers() -> list[SpeakerInfo]:
    """Every speaker by name, those whose file is damaged or too new included."""
    with explained(str(store_folder.speakers_folder())):
        return [_describe(path) for path in store_folder.speaker_files()]


def _describe(path: Path) -> SpeakerInfo:
    try:
        with Store(path) as store:
            return SpeakerInfo(store.name, store.language, store.profile, len(store.takes()))
    except SpeakerError as error:
        return SpeakerInfo(store_folder.name_of(path), "", "", 0, str(error))


def speaker_exists(name: str) -> bool:
    with explained(str(store_folder.speakers_folder())):
        return store_folder.find_file(name) is not None


def rename_speaker(old: str, new: str) -> None:
    """Rename a speaker who is not open."""
    new = store_folder.checked_name(new)
    with explained(f"speaker “{old}”", old), store_folder.locked_folder():
        source = store_folder.existing_file(old)
        only_case_changes = store_folder.find_file(new) == source
        target = source.with_stem(new) if only_case_changes else store_folder.vacant_file(new)
        _settle(source)
        source.rename(target)
        with suppress(FileNotFoundError):
            store_folder.derived_folder(source).rename(store_folder.derived_folder(target))


def delete_speaker(name: str) -> None:
    """Overwrite and remove a speaker's file and everything computed from it."""
    with explained(f"speaker “{name}”", name), store_folder.locked_folder() as scratch:
        path = store_folder.existing_file(name)
        _settle(path)
        store_folder.wipe_derived(path)
        path.rename(scratch)  # gone at once, however long the overwriting takes
        store_folder.wipe(store_folder.journal_of(path))


def _settle(path: Path) -> None:
    """Wait for a change under way, and undo one cut short: its journal knows the file only by name."""
    try:
        with closing(store_format.connect(path)) as database:
            database.execute("BEGIN EXCLUSIVE")
    except store_format.FILE_ERRORS as error:  # a damaged file may still be renamed or deleted
        if getattr(error, "sqlite_errorcode", None) == sqlite3.SQLITE_BUSY:
            raise


def export_speaker(name: str, path: Path) -> None:
    """Write a checked copy of a speaker. An earlier export at `path` is replaced, and no other file is."""
    with Store.open(name) as store, explained(str(path)):
        _check_export_target(path, store.path)
        handle, draft_name = tempfile.mkstemp(dir=path.parent, prefix=".difon-", suffix=".part")
        os.close(handle)
        draft = Path(draft_name)
        try:
            try:
                copy_records(store.path, draft, str(store.path))
            except store_format.DamagedError:
                with explained(f"speaker “{store.name}” ({store.path})", store.name):
                    raise
            _write_name(draft, store.name)
            store_folder.publish(draft, path)
        finally:
            store_folder.wipe(draft)


def _check_export_target(path: Path, original: Path) -> None:
    if path.resolve().parent == original.parent.resolve() or path.resolve() == original.resolve():
        raise SpeakerError(f"{path}: this is Difon's own folder of speakers; export to another one")
    if not path.parent.is_dir():
        raise SpeakerError(f"{path}: there is no folder {path.parent}; make it, or export to another one")
    if path.exists() and not (path.is_file() and (path.stat().st_size == 0 or _is_speaker_file(path))):
        raise SpeakerError(f"{path}: exists and is not an earlier export; give the name of a new file")


def _is_speaker_file(path: Path) -> bool:
    with suppress(*store_format.FILE_ERRORS), closing(store_format.connect(path)) as database:
        return store_format.read_version(database, str(path)) > 0
    return False


def import_speaker(path: Path, name: str | None = None, *, on_loss: OnLoss | None = None) -> str:
    """Add an exported speaker, under their own name or `name`, which is returned. Replaces nobody.

    A damaged file is refused, unless `on_loss` is given: it is told what was lost, and the rest is imported.
    """
    own_name = exported_name(path)
    name = store_folder.checked_name(own_name if name is None else name)
    with explained(f"importing {path}"), store_folder.locked_folder() as draft:
        target = store_folder.vacant_file(name)
        copy_records(path, draft, str(path), on_loss)
        _write_name(draft, name)
        store_folder.publish(draft, target)
    return name


def exported_name(path: Path) -> str:
    """The name of the speaker in a file that can be imported."""
    with explained(str(path)):
        if not path.is_file():
            raise SpeakerError(
                f"{path}: there is no such file; give one that `difon export` wrote", Code.NO_FILE, path
            )
        if path.stat().st_size > MAX_IMPORT_BYTES:
            raise SpeakerError(f"{path}: over the limit of {MAX_IMPORT_BYTES >> 30} GB; check the name")
        with closing(store_format.connect(path)) as database:
            database.execute("PRAGMA writable_schema = ON")  # as in salvaging
            store_format.read_version(database, str(path))
            match database.execute("SELECT name FROM speaker LIMIT 1").fetchall():
                case [(str(name),)]:
                    return name
        raise store_format.DamagedError


def _write_name(path: Path, name: str) -> None:
    with closing(store_format.connect(path)) as database:
        database.execute("UPDATE speaker SET name = ?", [name])
