"""A copy of the unsaved text, which brings it back after a crash or a power cut."""

import json
from dataclasses import dataclass, replace
from pathlib import Path

from difon.app.editor.textfile import TextFile
from difon.app.settings import write_atomically
from difon.core.support.errors import TextError
from difon.core.support.folders import data_folder
from difon.core.support.held_files import once_released


@dataclass(frozen=True)
class UnsavedText:
    text: str
    file: TextFile | None


def draft_path() -> Path:
    return data_folder() / "unsaved.json"


def write_draft(path: Path, draft: UnsavedText | None) -> None:
    """With None, forget the draft: the text is saved or was given up."""
    if draft is None:
        once_released(lambda: path.unlink(missing_ok=True))
        return
    file = draft.file and [str(draft.file.path), draft.file.stamp]
    path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    record = json.dumps(
        {"file": file, "encoding": draft.file and draft.file.encoding, "text": draft.text}, ensure_ascii=False
    )
    write_atomically(path, record.encode(errors="replace"), private=True)


def read_draft(path: Path) -> UnsavedText | None:
    """A damaged draft is returned as it stands, for its owner to pick the words out of."""
    try:
        content = path.read_text(encoding="utf-8", errors="replace")
    except OSError:
        return None
    try:
        record = json.loads(content)
    except ValueError:
        record = None
    match record:
        case {"text": str(text), "file": [str(name), *_, [int(time), int(size)]]}:
            return UnsavedText(text, _reopened(Path(name), record.get("encoding"), (time, size)))
        case {"text": str(text)}:
            return UnsavedText(text, None)
    legible = content.replace("\0", "").replace("\\n", "\n")
    return UnsavedText(legible, None) if legible.strip() else None


def _reopened(path: Path, encoding: str | None, stamp: tuple[int, int]) -> TextFile | None:
    """With the stamp of that time, so that a change made since is not overwritten unasked."""
    try:
        file, _ = TextFile.read(path, encoding)
    except (TextError, OSError, LookupError, TypeError):
        return TextFile(path)
    return file and replace(file, stamp=stamp)
