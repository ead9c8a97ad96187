"""Hugging Face: the only place where Difon opens a connection. Import it only in order to download.

No token is read or sent, and the library's own cache is not used. Its `hf_hub_download` cannot go on with a
download that an earlier run left, so the bytes are written here; waiting and trying again are the library's.
"""

import logging
import os
import re
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from http import HTTPStatus
from pathlib import Path

import httpx2
from huggingface_hub import constants, get_hf_file_metadata, hf_hub_url
from huggingface_hub.errors import OfflineModeIsEnabled
from huggingface_hub.utils import http_backoff, http_stream_backoff  # type: ignore[attr-defined]

from difon.core.pretrained.catalogue import PretrainedModel, SourceFile
from difon.core.support.errors import Code, DifonError

constants.HF_HUB_DISABLE_TELEMETRY = True  # the variable would be too late if another module imported it
logging.getLogger("huggingface_hub").setLevel(logging.ERROR)  # or it prints every try

_SILENCE_S = 60.0
_WAITS_S = (1, 2, 4, 8)  # after answers that broke off before any new byte
_OTHER_PAGE = "something else was sent, such as a Wi-Fi login page"


def listing(model: PretrainedModel) -> tuple[PretrainedModel, list[str]]:
    """The model at its latest revision, and the names of its files."""
    with _explained(model):
        answer = http_backoff("GET", f"{_endpoint()}/api/models/{model.repository}", timeout=_SILENCE_S)
        answer.raise_for_status()
        with suppress(ValueError, LookupError, TypeError):
            found = answer.json()
            return replace(model, revision=found["sha"]), [file["rfilename"] for file in found["siblings"]]
        raise httpx2.HTTPError(_OTHER_PAGE)


def describe(model: PretrainedModel, name: str) -> SourceFile:
    """Only large files have a SHA-256 there."""
    with _explained(model):
        found = get_hf_file_metadata(_url(model, name), token=False, timeout=_SILENCE_S, retry_on_errors=True)
        if not (found.commit_hash and found.etag and found.size):
            raise httpx2.HTTPError(_OTHER_PAGE)
    return SourceFile(name, found.size, found.etag if re.fullmatch("[0-9a-f]{64}", found.etag) else "")


def fetch(model: PretrainedModel, file: SourceFile, path: Path) -> Iterator[int]:
    """Add what `path` still lacks, giving its length as it grows. What it holds is never overwritten."""
    waits = iter(_WAITS_S)
    with _explained(model), path.open("ab") as target:
        while (start := target.tell()) < file.size:
            headers = {"Range": f"bytes={start}-", "Accept-Encoding": "identity"}
            url = _url(model, file.name)
            with http_stream_backoff("GET", url, headers=headers, timeout=_SILENCE_S) as answer:
                for block in _new_blocks(answer.raise_for_status(), start, file.size):
                    target.write(block)
                    yield target.tell()
            if target.tell() > start:
                waits = iter(_WAITS_S)
            elif wait := next(waits, None):
                time.sleep(wait)
            else:
                raise httpx2.HTTPError("the connection was cut")


def _new_blocks(answer: httpx2.Response, start: int, size: int) -> Iterator[bytes]:
    """From `start` to the end or to a break, also from a server that ignores the range."""
    offset = start if answer.status_code == HTTPStatus.PARTIAL_CONTENT else 0
    length = str(size - offset)
    if (
        "html" in answer.headers.get("Content-Type", "")
        or answer.headers.get("Content-Length", length) != length
    ):
        raise httpx2.HTTPError(_OTHER_PAGE)
    with suppress(httpx2.TransportError):
        for block in answer.iter_bytes():
            yield block[max(start - offset, 0) : size - offset]
            if (offset := offset + len(block)) >= size:
                return


def _endpoint() -> str:
    return os.environ.get("HF_ENDPOINT", "https://huggingface.co").rstrip("/")


def _url(model: PretrainedModel, name: str) -> str:
    return hf_hub_url(model.repository, name, revision=model.revision, endpoint=_endpoint())


@contextmanager
def _explained(model: PretrainedModel) -> Iterator[None]:
    try:
        yield
    except (httpx2.HTTPError, httpx2.InvalidURL, OfflineModeIsEnabled) as error:
        where, answer = f"{_endpoint()}/{model.repository}", getattr(error, "response", None)
        if answer is not None and answer.status_code in (401, 403, 404):
            cause = "no such public model; check the name, or fetch its files yourself and give their folder"
            raise DifonError(f"{where}: {cause}", Code.NO_MODEL, model.name) from None
        cause = str(error) if answer is None else f"{answer.status_code} {answer.reason_phrase}"
        cure = "check the connection"
        if "certificate" in cause.lower():
            cause, cure = "its certificate is not trusted", "sign in to the Wi-Fi, or set the clock right,"
        message = f"{where}: {cause}; {cure} and try again, which goes on from here"
        raise DifonError(message, Code.NO_CONNECTION, model.name) from None
