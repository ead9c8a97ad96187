"""Against a server of the test's own, with small files that stand for the weights."""

import errno
import hashlib
import http.server
import json
import shutil
import threading
from collections import namedtuple
from dataclasses import replace

import numpy as np
import pytest
from filelock import FileLock

from difon.app import download
from difon.app.cli.main import main
from difon.core.pretrained import conversion
from difon.core.pretrained.catalogue import MODELS, RECOMMENDED, SourceFile, models_folder
from difon.core.support.cache import write_arrays
from difon.core.support.errors import Code, DifonError

WEIGHTS = np.random.default_rng(0).bytes(3_000_000)
MODEL = replace(
    RECOMMENDED,
    files=(SourceFile("weights", len(WEIGHTS), hashlib.sha256(WEIGHTS).hexdigest()),),
    megabytes=1,
)


class Hub(http.server.BaseHTTPRequestHandler):
    def do_GET(self):
        hub, start = self.server, int(self.headers["Range"].removeprefix("bytes=").rstrip("-"))
        hub.starts.append(start)
        start *= hub.knows_ranges
        self.send_response(206 if start else 200)
        self.send_header("Content-Length", str(len(hub.data) - start))
        self.end_headers()
        self.wfile.write(hub.data[start : hub.cut_at])

    def log_message(self, *_):
        pass


@pytest.fixture(autouse=True)
def hub(monkeypatch, tmp_path):
    def convert(model, source, progress):
        for path in (model.encoder_path, model.decoder_path):
            write_arrays(path, {"graph": np.fromfile(source / "weights", np.uint8)})

    server = http.server.ThreadingHTTPServer(("127.0.0.1", 0), Hub)
    server.data, server.cut_at, server.knows_ranges, server.starts = WEIGHTS, None, True, []
    threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
    monkeypatch.setenv("HF_ENDPOINT", f"http://127.0.0.1:{server.server_port}")
    monkeypatch.setenv("no_proxy", "*")
    monkeypatch.setenv("DIFON_MODELS", str(tmp_path / "models"))
    monkeypatch.setattr(conversion, "convert", convert)
    monkeypatch.setitem(MODELS, MODEL.name, MODEL)
    yield server
    server.shutdown()
    server.server_close()


def failure(source=None):
    with pytest.raises(DifonError) as caught:
        download.install(MODEL, lambda *_: None, source)
    assert MODEL.installed_at is None
    return caught.value.code


def test_getting_listing_and_removing(hub, capsys):
    def listed():
        capsys.readouterr()
        assert main(["models", "--json"]) == 0
        return json.loads(capsys.readouterr().out)

    assert listed() == {"name": "whisper-small", "installed": False, "megabytes": 1}
    assert (main(["models", "get"]), main(["models", "get", "whisper-small"]), hub.starts) == (0, 0, [0])
    assert listed()["installed"]
    assert sorted(MODEL.folder.iterdir()) == [MODEL.decoder_path, MODEL.encoder_path]
    assert (main(["models", "remove", "whisper-small"]), main(["models", "remove", "../x"])) == (0, 1)
    assert not listed()["installed"]


@pytest.mark.parametrize("knows_ranges", [True, False])
def test_a_cut_connection_is_named_and_the_next_try_resumes(hub, knows_ranges):
    hub.cut_at, hub.knows_ranges = 1_500_000, knows_ranges
    assert failure() is Code.NO_CONNECTION
    hub.cut_at, reports = None, []
    download.install(MODEL, lambda *report: reports.append(report))
    assert (hub.starts[-1], reports[-1]) == (1_500_000, ("downloading", 3, 3))
    assert download.is_sound(MODEL)


def test_other_weights_are_refused_and_not_kept(hub):
    hub.data = WEIGHTS[::-1]
    assert failure() is Code.DAMAGED_MODEL
    hub.data = WEIGHTS
    download.install(MODEL, lambda *_: None)
    assert hub.starts == [0, 0]


def test_a_folder_needs_no_connection_and_is_left_as_it_is(hub, tmp_path):
    assert failure(tmp_path) is Code.NO_FILE
    (tmp_path / "weights").write_bytes(WEIGHTS[:-1])
    assert failure(tmp_path) is Code.DAMAGED_MODEL
    with (tmp_path / "weights").open("ab") as file:
        file.write(WEIGHTS[-1:])
    assert main(["models", "get", "--from", str(tmp_path)]) == 0
    assert (download.is_sound(MODEL), hub.starts, (tmp_path / "weights").read_bytes()) == (True, [], WEIGHTS)


def test_a_full_disk_is_named_before_or_while_writing(hub, monkeypatch):
    def fill(*_):
        raise OSError(errno.ENOSPC, "No space left on device")

    with monkeypatch.context() as patch:
        patch.setattr(shutil, "disk_usage", lambda _: namedtuple("Usage", "free")(1000))
        assert (failure(), hub.starts) == (Code.DISK_FULL, [])
    monkeypatch.setattr(conversion, "convert", fill)
    assert failure() is Code.DISK_FULL


def test_a_damaged_installation_is_fetched_again():
    main(["models", "get"])
    MODEL.encoder_path.write_bytes(MODEL.encoder_path.read_bytes()[:-1])
    assert main(["models", "get"]) == 0
    assert download.is_sound(MODEL)


def test_two_fetches_do_not_write_one_file():
    MODEL.folder.mkdir(parents=True)
    with FileLock(models_folder() / f".{MODEL.name}.lock"):
        assert failure() is Code.MODEL_BUSY
