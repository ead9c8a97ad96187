"""Getting a pretrained model. This is the only place where Difon opens a connection, and only when asked."""

import errno
import hashlib
import http.client
import os
import shutil
import urllib.error
import urllib.request
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from filelock import FileLock, Timeout

from difon.core.pretrained.catalogue import PretrainedModel, SourceFile, models_folder
from difon.core.pretrained.migration import read_model_file
from difon.core.support.errors import Code, DifonError

Progress = Callable[[str, int, int], None]  # "downloading" in megabytes, then "converting"

_BLOCK_BYTES = 2**20
_SILENCE_S = 60.0
_FRUITLESS_TRIES = 3


def is_sound(model: PretrainedModel) -> bool:
    """Installed, and whole by its checksums."""
    return all(read_model_file(path) is not None for path in (model.encoder_path, model.decoder_path))


def install(model: PretrainedModel, progress: Progress, source: Path | None = None) -> None:
    """From Hugging Face, or from a folder with the published files. A download that was cut short resumes."""
    from difon.core.pretrained.conversion import STEPS, convert

    downloads = model.folder / "download"
    with _changing(model):
        if source is None:
            _check_space(model, downloads)
            for file in model.files:
                _download(model, file, downloads, progress)
        for file in model.files:
            _verify(model, file, (source or downloads) / file.name, is_ours=source is None)
        for earlier in model.folder.glob("*.arrays*"):
            earlier.unlink()
        convert(model, source or downloads, lambda done: progress("converting", done, STEPS))
        shutil.rmtree(downloads, ignore_errors=True)


def remove(model: PretrainedModel) -> None:
    if model.folder.exists():
        with _changing(model):
            shutil.rmtree(model.folder)


@contextmanager
def _changing(model: PretrainedModel) -> Iterator[None]:
    try:
        model.folder.mkdir(parents=True, exist_ok=True)
        with FileLock(models_folder() / f".{model.name}.lock", timeout=0):
            yield
    except Timeout:
        raise DifonError(
            f"{model.name}: another Difon is fetching it; wait for that one", Code.MODEL_BUSY
        ) from None
    except OSError as error:
        if error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
            raise _no_space(model) from None
        raise DifonError(
            f"{error.filename or model.folder}: {error.strerror}; allow access, or set DIFON_MODELS",
            Code.READ_ONLY,
            model.folder,
        ) from None


def _no_space(model: PretrainedModel) -> DifonError:
    needed = f"{model.download_megabytes + model.megabytes} MB for a while, and then {model.megabytes}"
    return DifonError(
        f"{model.folder}: the disk is full; {model.name} needs {needed}", Code.DISK_FULL, model.folder
    )


def _check_space(model: PretrainedModel, downloads: Path) -> None:
    downloads.mkdir(exist_ok=True)
    fetched = sum(path.stat().st_size for path in downloads.iterdir())
    if shutil.disk_usage(downloads).free + fetched < (model.download_megabytes + model.megabytes) * 10**6:
        raise _no_space(model)


def _download(model: PretrainedModel, file: SourceFile, folder: Path, progress: Progress) -> None:
    hub = os.environ.get("HF_ENDPOINT", "https://huggingface.co").rstrip("/")
    url, path, tries = f"{hub}/{model.repository}/resolve/{model.revision}/{file.name}", folder / file.name, 0
    before = sum(each.size for each in model.files[: model.files.index(file)])
    path.touch()
    while (start := path.stat().st_size) < file.size:
        try:
            with path.open("r+b") as target:
                for offset, block in _blocks(url, start, file.size):
                    target.seek(offset)
                    target.write(block)
                    progress("downloading", (before + target.tell()) // 10**6, model.download_megabytes)
            cause = "the connection was cut"
        except _ConnectionError as error:
            cause = str(error)
        tries = 0 if path.stat().st_size > start else tries + 1
        if tries == _FRUITLESS_TRIES:
            raise DifonError(
                f"{url}: {cause}; check the connection and try again, which goes on from here",
                Code.NO_CONNECTION,
                model.name,
            )


class _ConnectionError(Exception):
    """Kept apart from the disk's OSErrors."""


def _blocks(url: str, start: int, size: int) -> Iterator[tuple[int, bytes]]:
    """Each with its place in the file, since a server may ignore the range and start over."""
    request = urllib.request.Request(url, headers={"Range": f"bytes={start}-", "User-Agent": "difon"})
    try:
        with urllib.request.urlopen(request, timeout=_SILENCE_S) as response:
            offset = start if response.status == http.HTTPStatus.PARTIAL_CONTENT else 0
            while offset < size and (block := response.read(min(_BLOCK_BYTES, size - offset))):
                yield offset, block
                offset += len(block)
    except (OSError, ValueError, http.client.HTTPException) as error:
        raise _ConnectionError(getattr(error, "reason", None) or error) from None


def _verify(model: PretrainedModel, file: SourceFile, path: Path, *, is_ours: bool) -> None:
    if not path.is_file():
        wanted = " and ".join(each.name for each in model.files)
        raise DifonError(
            f"{path}: no such file; the folder must hold {wanted} of {model.repository}", Code.NO_FILE, path
        )
    with path.open("rb") as data:
        if hashlib.file_digest(data, "sha256").hexdigest() == file.sha256:
            return
    if is_ours:
        path.unlink()
    cure = "try again" if is_ours else "copy it again"
    raise DifonError(
        f"{path}: damaged, or not the one of {model.repository}; {cure}", Code.DAMAGED_MODEL, model.name
    )
