"""Speakers as whole files: listing, renaming, deleting, backing up and restoring."""

import os
import sqlite3
import stat
from collections.abc import Callable, Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from dataclasses import dataclass, replace
from pathlib import Path

from difon.core.store import store_folder, store_format
from difon.core.store.imported import mark_imported
from difon.core.store.partners import partner_finder, unlink_copy, wipe_lent
from difon.core.store.store import Store
from difon.core.store.store_copy import OnLoss, copy_records
from difon.core.store.store_format import explained
from difon.core.support.cache import fingerprint
from difon.core.support.errors import Code, SpeakerError
from difon.core.support.held_files import once_released

MAX_IMPORT_BYTES = 4 * 2**30


@dataclass(frozen=True)
class SpeakerInfo:
    name: str
    language: str
    profile: str
    takes: int
    problem: str | None = None  # why the file cannot be opened; the other fields are then empty
    partner: str | None = None  # the same person's voice in another language


def list_speakers() -> list[SpeakerInfo]:
    """Every speaker by name, those whose file is damaged or too new included."""
    with explained(str(store_folder.speakers_folder())):
        partner_of = partner_finder()
        return [_describe(path, partner_of) for path in store_folder.speaker_files()]


def _describe(path: Path, partner_of: Callable[[Store], Path | None]) -> SpeakerInfo:
    try:
        with Store(path) as store:
            info = SpeakerInfo(store.name, store.language, store.profile, len(store.takes()))
            return (
                replace(info, partner=store_folder.name_of(other)) if (other := partner_of(store)) else info
            )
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
        once_released(lambda: source.rename(target))
        with suppress(FileNotFoundError):
            once_released(
                lambda: store_folder.derived_folder(source).rename(store_folder.derived_folder(target))
            )


def delete_speaker(name: str) -> None:
    """Overwrite and remove a speaker's file and everything computed from it."""
    with explained(f"speaker “{name}”", name), store_folder.locked_folder() as scratch:
        path, failure = store_folder.existing_file(name), None
        _settle(path)
        scratch.touch()  # a folder that is read-only fails here, before anything is changed
        wipe_lent(path)
        try:
            store_folder.wipe_derived(path)
        except OSError as error:
            failure = error
        once_released(lambda: path.replace(scratch))  # gone at once, however long the overwriting takes
        store_folder.wipe(store_folder.journal_of(path))
    if failure:
        folder = store_folder.derived_folder(path)
        raise SpeakerError(
            f"speaker “{name}” is deleted, but their model in {folder} could not be removed "
            f"({failure.strerror}); remove that folder yourself",
            Code.MODEL_LEFT,
            str(folder),
        )


def _settle(path: Path) -> None:
    """Wait for a change under way, and undo one cut short: its journal knows the file only by name."""
    try:
        with closing(store_format.connect(path)) as database:
            database.execute("BEGIN EXCLUSIVE")
    except store_format.FILE_ERRORS as error:  # a damaged file may still be renamed or deleted
        if getattr(error, "sqlite_errorcode", None) == sqlite3.SQLITE_BUSY:
            raise


def export_speaker(name: str, path: Path, *, force: bool = False) -> None:
    """Write a checked copy of a speaker. Their own earlier export at `path` is replaced.

    With `force`, so is another speaker's or a write-protected one, but never a file of another kind.
    """
    with Store.open(name) as store, explained(str(path)):
        _check_export_target(path, store.path)
        if not force:
            _check_replaceable(path, store)
        with _export_draft(path.parent) as draft:
            try:
                copy_records(store.path, draft, str(store.path))
            except store_format.DamagedError:
                with explained(f"speaker “{store.name}” ({store.path})", store.name):
                    raise
            _write_name(draft, store.name)
            store_folder.publish(draft, path)


@contextmanager
def _export_draft(folder: Path) -> Iterator[Path]:
    """A new file that always has the same name, so that each export wipes what a killed one left."""
    draft = folder / f".difon-{fingerprint(os.fsencode(store_folder.speakers_folder().resolve()))[:8]}.part"
    with ExitStack() as stack:
        with suppress(sqlite3.Error, OSError):  # a read-only speaker can still be exported
            stack.enter_context(store_folder.locked_folder())
        for leftover in (draft, store_folder.journal_of(draft)):
            store_folder.wipe(leftover)
        draft.touch(0o600, exist_ok=False)
        stack.callback(store_folder.wipe, draft)
        yield draft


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


def _check_replaceable(path: Path, store: Store) -> None:
    if not path.exists():
        return
    is_writable = path.stat().st_mode & stat.S_IWUSR and os.access(path, os.W_OK)
    if cause := _why_not_own_export(path, store) if is_writable else "is write-protected":
        raise SpeakerError(
            f"{path}: {cause}; give another name, or replace it with --force", Code.OTHER_BACKUP, path
        )


def _why_not_own_export(path: Path, store: Store) -> str | None:
    """A name alone does not make the same speaker: a new, empty namesake must not replace years of takes."""
    if not path.stat().st_size:
        return None
    try:
        name = exported_name(path)
        with closing(store_format.connect(path)) as database:
            query = "SELECT digest FROM sounds WHERE id IS NOT (SELECT room_sound FROM speaker)"
            digests = {digest for (digest,) in database.execute(query)}
    except (SpeakerError, *store_format.FILE_ERRORS):
        return "is a damaged backup, which may be another speaker's"
    if name.casefold() != store.name.casefold():
        return f"is the backup of “{name}”"
    if digests and digests.isdisjoint(take.digest for take in store.takes()):
        return f"is the backup of a “{name}” with other takes"
    return None


def import_speaker(path: Path, name: str | None = None, *, on_loss: OnLoss | None = None) -> str:
    """Add an exported speaker, under their own name or `name`, which is returned. Replaces nobody.

    A damaged file is refused, unless `on_loss` is given: it is told what was lost, and the rest is imported.
    """
    own_name = exported_name(path)
    name = store_folder.checked_name(own_name if name is None else name)
    with explained(str(store_folder.speakers_folder())), store_folder.locked_folder() as draft:
        target = store_folder.vacant_file(name)
        try:
            copy_records(path, draft, str(path), on_loss)
        except store_format.FILE_ERRORS as error:
            if isinstance(error, OSError) or _is_write_failure(error):
                raise
            with explained(str(path)):
                raise
        _write_name(draft, name)
        with Store(draft) as store:
            mark_imported(store)
            unlink_copy(store)
        store_folder.publish(draft, target)
    return name


def _is_write_failure(error: Exception) -> bool:
    return getattr(error, "sqlite_errorname", "") in (
        "SQLITE_FULL",
        "SQLITE_IOERR_WRITE",
        "SQLITE_IOERR_FSYNC",
    )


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
            if database.execute("SELECT 1 FROM sqlite_master WHERE type = 'view'").fetchone():
                raise store_format.DamagedError  # Difon makes none, and reading one need never end
            match database.execute("SELECT name FROM speaker LIMIT 1").fetchall():
                case [(str(name),)]:
                    return name
        raise store_format.DamagedError


def _write_name(path: Path, name: str) -> None:
    with closing(store_format.connect(path)) as database:
        database.execute("UPDATE speaker SET name = ?", [name])
