"""Installing and removing pretrained models."""

import errno
import hashlib
import json
import re
import shutil
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import replace
from pathlib import Path

from filelock import FileLock, Timeout

from difon.core.pretrained.catalogue import (
    CONFIG_FILE,
    RECOMMENDED,
    TOKENIZER_FILE,
    TURBO,
    PretrainedModel,
    SourceFile,
    known_models,
    model_named,
    models_folder,
    stock_tokenizer_path,
)
from difon.core.pretrained.migration import read_model_file
from difon.core.support.errors import Code, DifonError
from difon.core.support.held_files import once_released

Progress = Callable[[str, int, int], None]  # "downloading" in megabytes, then "converting"

_STOCK_TOKENIZERS = {51_865: RECOMMENDED, 51_866: TURBO}  # by the size of the vocabulary
_CONVERTED = r"(en|de)coder-\d+\.arrays(\.new)?(\w{8}\.part)?"  # of any version, whole or left by a crash
_CHECKPOINT = (
    r"(config|tokenizer|vocab|added_tokens|model\.safetensors\.index)\.json"
    r"|model(\.safetensors)?(-\d+-of-\d+)?\.safetensors"
)
_DRAFTED = rf"{_CHECKPOINT}|{_CONVERTED}|adapter_(config\.json|model\.safetensors)"


class _Draft(PretrainedModel):
    """Where a model is fetched and converted, so that a failure leaves the installed one as it was."""

    @property
    def folder(self) -> Path:
        return super().folder / "download"


def is_sound(model: PretrainedModel) -> bool:
    """Installed, and whole by its checksums."""
    return all(read_model_file(path) is not None for path in (model.encoder_path, model.decoder_path))


def install(model: PretrainedModel, progress: Progress, source: Path | None = None) -> None:
    """From Hugging Face, or from a folder with the published files. A download that was cut short resumes."""
    from difon.core.pretrained.conversion import STEPS, convert

    draft = _Draft(**vars(model))
    with _changing(model):
        draft.folder.mkdir(exist_ok=True)
        folder, adapter = source or draft.folder, None
        if not model.is_pinned:
            folder, adapter = _gather(model, source, draft.folder, progress)
        elif source:
            for file in model.files:
                _verify(model, file, source / file.name, is_ours=False)
        else:
            _download(model, folder, progress)
        _provide_tokenizer(folder, is_stock=model.is_pinned)
        convert(draft, folder, lambda done: progress("converting", done, STEPS), adapter)
        moves = {draft.decoder_path: model.decoder_path, draft.encoder_path: model.encoder_path}
        _delete(model.folder, _CONVERTED)
        for converted, path in moves.items():
            converted.replace(path)
        if not model.is_pinned:
            record(replace(model, megabytes=sum(path.stat().st_size for path in moves.values()) // 10**6))
        if not (source and source.samefile(draft.folder)):
            _delete(draft.folder, _DRAFTED)


def record(model: PretrainedModel) -> None:
    """List an added model, or change its language."""
    facts = {"name": model.name, "megabytes": model.megabytes, "language": model.language}
    with _explained(model):
        model.record_path.write_text(json.dumps(facts), "utf-8")


def remove(model: PretrainedModel) -> bool:
    """Only Difon's own files go. Tells whether there were any."""
    if not model.folder.exists():
        return False
    with _changing(model):
        deleted = _delete(model.folder, f"{_CONVERTED}|{re.escape(model.record_path.name)}")
        deleted += _delete(_Draft(**vars(model)).folder, _DRAFTED)
        if not any(each.installed_at for each in known_models()):
            for tokens in _STOCK_TOKENIZERS:
                stock_tokenizer_path(tokens).unlink(missing_ok=True)
    return bool(deleted)


def _delete(folder: Path, pattern: str, keep: Collection[str] = ()) -> list[Path]:
    paths = [path for path in folder.glob("*") if re.fullmatch(pattern, path.name) and path.name not in keep]
    for path in paths:
        once_released(path.unlink)
    return paths


@contextmanager
def _changing(model: PretrainedModel) -> Iterator[None]:
    with _explained(model):
        models_folder().mkdir(parents=True, exist_ok=True)
        with FileLock(models_folder() / f".{model.folder.name}.lock", timeout=0):
            model.folder.mkdir(exist_ok=True)
            try:
                yield
            finally:
                if not (model.is_pinned or model.record_path.exists()):  # refused, so it is listed nowhere
                    _delete(_Draft(**vars(model)).folder, _DRAFTED)
                for folder in (_Draft(**vars(model)).folder, model.folder):
                    with suppress(OSError):
                        folder.rmdir()  # if it is empty


@contextmanager
def _explained(model: PretrainedModel) -> Iterator[None]:
    try:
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
    message = f"{model.folder}: the disk is full; {model.name} needs {needed if model.files else 'more room'}"
    return DifonError(message, Code.DISK_FULL, model.folder)


def _gather(
    model: PretrainedModel, source: Path | None, downloads: Path, progress: Progress
) -> tuple[Path, Path | None]:
    """The folder of an added model's checkpoint, and that of an adapter to merge into it."""
    from difon.core.pretrained.adapter import ADAPTER_FILES, base_of, is_adapter

    if source and not is_adapter([path.name for path in source.glob("*")]):
        return source, None
    if source and (base := source / base_of(source)).is_dir():
        return base, source
    from difon.app import hub

    whole, adapter = model, source
    if not source:
        whole, names = hub.listing(model)
        if is_adapter(names):
            _fetch_afresh(whole, ADAPTER_FILES, adapter := downloads)
    if adapter:
        try:
            whole, names = hub.listing(model_named(base_of(adapter)))
        except DifonError as error:
            cause = f"an adapter, which could not be merged into its base model ({error})"
            raise DifonError(f"{source or model.name}: {cause}", subject=model.name) from None
    whole = _with_weights(whole, names, downloads)
    if not model.record_path.exists():
        record(model)  # so that a download that stops halfway is listed, and can be removed
    _download(whole, downloads, progress)
    return downloads, adapter


def _with_weights(model: PretrainedModel, names: list[str], folder: Path) -> PretrainedModel:
    """With their sizes and hashes. The JSON is fetched first, since it may refuse the gigabytes."""
    from difon.app import hub
    from difon.core.pretrained.checkpoint import files_to_read, read_dimensions, weight_files

    wanted = files_to_read(names, model.repository)
    _delete(folder, _CHECKPOINT, keep=[name for name in names if name.endswith(".safetensors")])
    _fetch_afresh(model, sorted(name for name in wanted if name.endswith(".json")), folder)
    if CONFIG_FILE in wanted:
        read_dimensions(folder)
    files = tuple(hub.describe(model, name) for name in weight_files(folder, wanted))
    return replace(model, files=files, megabytes=sum(file.size for file in files) // 2 // 10**6)


def _fetch_afresh(model: PretrainedModel, names: Sequence[str], folder: Path) -> None:
    from difon.app import hub

    for name in names:
        file = hub.describe(model, name)
        (folder / name).unlink(missing_ok=True)
        list(hub.fetch(model, file, folder / name))
        _verify(model, file, folder / name, is_ours=True)


def _download(model: PretrainedModel, folder: Path, progress: Progress) -> None:
    from difon.app import hub

    fetched = sum(path.stat().st_size for path in folder.iterdir())
    if shutil.disk_usage(folder).free + fetched < (model.download_megabytes + model.megabytes) * 10**6:
        raise _no_space(model)
    before, shown = 0, None
    for file in model.files:
        for length in hub.fetch(model, file, folder / file.name):
            if shown != (shown := (before + length) // 10**6):
                progress("downloading", shown, model.download_megabytes)
        _verify(model, file, folder / file.name, is_ours=True)
        before += file.size


def _provide_tokenizer(source: Path, *, is_stock: bool) -> None:
    """A pinned model's is kept, so that a fine-tuned one that has none needs no connection."""
    from difon.core.pretrained.checkpoint import Checkpoint

    checkpoint = Checkpoint(source)
    stock = _STOCK_TOKENIZERS.get(checkpoint.dimensions.tokens)
    path = stock_tokenizer_path(checkpoint.dimensions.tokens)
    if is_stock:
        shutil.copyfile(source / TOKENIZER_FILE, path)
    elif not checkpoint.has_tokenizer:
        if not stock:
            raise DifonError(f"{source}: no {TOKENIZER_FILE}, and its vocabulary is not Whisper's own")
        from difon.app import hub

        [file] = (file for file in stock.files if file.name == TOKENIZER_FILE)
        try:
            list(hub.fetch(stock, file, path))
        except DifonError as error:
            cure = f"copy it from {stock.repository}, or let Difon fetch it"
            raise DifonError(f"{source}: no {TOKENIZER_FILE}; {cure} ({error})", error.code) from None
        _verify(stock, file, path, is_ours=True)


def _verify(model: PretrainedModel, file: SourceFile, path: Path, *, is_ours: bool) -> None:
    if not path.is_file():
        wanted = " and ".join(each.name for each in model.files)
        raise DifonError(
            f"{path}: no such file; the folder must hold {wanted} of {model.repository}", Code.NO_FILE, path
        )
    with path.open("rb") as data:
        if file.sha256 in ("", hashlib.file_digest(data, "sha256").hexdigest()):
            return
    if is_ours:
        path.unlink()
    cure = "try again" if is_ours else "copy it again"
    raise DifonError(
        f"{path}: damaged, or not the one of {model.repository}; {cure}", Code.DAMAGED_MODEL, model.name
    )
