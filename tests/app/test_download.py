"""Against a server of the test's own, with a small checkpoint that stands for the published ones."""

import errno
import hashlib
import json
import os
import platform
import shutil
import ssl
import subprocess
import sys
import time
from collections import namedtuple
from dataclasses import replace
from unittest.mock import Mock

import huggingface_hub
import numpy as np
import pytest
import truststore
from filelock import FileLock

from difon.app import download
from difon.app.cli.main import main
from difon.core.pretrained import catalogue, conversion
from difon.core.pretrained.adapter import AdaptedCheckpoint
from difon.core.pretrained.catalogue import SourceFile, model_named, models_folder, sentence_model_for
from difon.core.pretrained.checkpoint import Checkpoint
from difon.core.support.cache import read_arrays, write_arrays
from difon.core.support.errors import Code, DifonError
from tests.checkpoints import TOKENS, WEIGHTS, write_adapter, write_checkpoint
from tests.mock_hub import LOGIN_PAGE, serving

TENSOR = "model.encoder.conv1.bias"


@pytest.fixture(autouse=True)
def hub(monkeypatch, tmp_path):
    def convert(model, source, progress, adapter):
        checkpoint = AdaptedCheckpoint(source, adapter) if adapter else Checkpoint(source)
        assert checkpoint.tokenizer
        for path in (model.encoder_path, model.decoder_path):
            write_arrays(path, {"graph": checkpoint[TENSOR]})

    monkeypatch.setenv("DIFON_MODELS", str(tmp_path / "models"))
    monkeypatch.setattr(conversion, "convert", convert)
    with serving(monkeypatch) as server:
        yield server


@pytest.fixture(autouse=True)
def waits(monkeypatch):
    """Noted instead of waited."""
    noted = []
    monkeypatch.setattr(time, "sleep", noted.append)
    return noted


@pytest.fixture
def published(hub, tmp_path):
    folder = write_checkpoint(tmp_path / "published")
    hub.repositories |= {"openai/whisper-small": folder, "Aida/Kazakh": folder}
    return folder


@pytest.fixture(autouse=True)
def small(published, monkeypatch):
    contents = {name: (published / name).read_bytes() for name in ("tokenizer.json", "model.safetensors")}
    files = (SourceFile(name, len(data), hashlib.sha256(data).hexdigest()) for name, data in contents.items())
    model = replace(catalogue.RECOMMENDED, files=tuple(files), megabytes=1)
    monkeypatch.setattr(catalogue, "RECOMMENDED", model)
    monkeypatch.setitem(download._STOCK_TOKENIZERS, TOKENS, model)
    return model


def failure(model, source=None):
    with pytest.raises(DifonError) as caught:
        download.install(model, lambda *_: None, source)
    assert model.installed_at is None
    return caught.value


def listed(capsys, name="whisper-small"):
    capsys.readouterr()
    assert main(["models", "--json"]) == 0
    return {each["name"]: each for each in map(json.loads, capsys.readouterr().out.splitlines())}.get(name)


def files_under(folder):
    return {path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file()}


def test_getting_listing_and_removing(hub, small, capsys):
    absent = {"name": "whisper-small", "installed": False, "damaged": False, "megabytes": 1, "language": None}
    assert listed(capsys) == absent
    assert listed(capsys, "whisper-large-v3-turbo")["installed"] is False
    assert (main(["models", "get"]), main(["models", "get", "whisper-small"]), hub.starts()) == (0, 0, [0])
    assert listed(capsys)["installed"]
    assert sorted(small.folder.iterdir()) == [small.decoder_path, small.encoder_path]
    assert (main(["models", "remove", "whisper-small"]), main(["models", "remove", "../x"])) == (0, 1)
    assert listed(capsys) == absent
    assert [path for path in models_folder().iterdir() if path.suffix != ".lock"] == []


def test_only_difons_own_files_are_ever_deleted(small, capsys):
    mine = {
        "notes.txt",
        "model.safetensors",
        "my.arrays",
        "encoder-1.arrays.bak",
        "a/b",
        "download/notes.json",
    }
    left_over = {"encoder-0.arrays", "decoder-1.arraysab_3efgh.part"}
    for path in (small.folder / name for name in mine | left_over):
        path.parent.mkdir(parents=True, exist_ok=True)
        path.touch()
    assert main(["models", "get"]) == 0
    assert files_under(small.folder) == mine | {small.encoder_path.name, small.decoder_path.name}
    (small.folder / "download" / "model.safetensors").touch()
    for outcome in ("removed", "was not installed"):
        assert main(["models", "remove", "whisper-small"]) == 0
        assert capsys.readouterr().out.endswith(f"whisper-small: {outcome}\n")
        assert files_under(small.folder) == mine


@pytest.mark.parametrize("harm", ["cut", "flipped", "deleted"])
def test_a_damaged_model_is_called_so_and_is_fetched_again(small, capsys, harm):
    main(["models", "get"])
    data = small.decoder_path.read_bytes()
    small.decoder_path.unlink()
    if harm != "deleted":
        small.decoder_path.write_bytes(data[:-1] + (bytes([data[-1] ^ 1]) if harm == "flipped" else b""))
    assert (listed(capsys)["installed"], listed(capsys)["damaged"]) == (False, True)
    main(["models"])
    assert "damaged; run `difon models get whisper-small`" in capsys.readouterr().out
    assert (main(["models", "get"]), download.is_sound(small)) == (0, True)


@pytest.mark.parametrize("knows_ranges", [True, False])
def test_a_cut_connection_is_named_and_the_next_try_resumes(hub, small, waits, knows_ranges):
    hub.cut_at, hub.knows_ranges = 1_500_000, knows_ranges
    assert (failure(small).code, waits) == (Code.NO_CONNECTION, [1, 2, 4, 8])
    hub.cut_at, reports = None, []
    download.install(small, lambda *report: reports.append(report))
    assert hub.starts()[-1] == 1_500_000
    assert reports == [("downloading", done, 7) for done in range(1, 8)]
    assert download.is_sound(small)


def test_a_download_that_is_interrupted_resumes(hub, small):
    def interrupt(stage, done, total):
        if done == 3:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        download.install(small, interrupt)
    download.install(small, lambda *_: None)
    assert [round(start / 10**6) for start in hub.starts()] == [0, 3]


@pytest.mark.parametrize("name", ["whisper-small", "Aida/Kazakh"])
def test_a_busy_server_is_given_the_time_that_it_asks_for(hub, waits, name):
    hub.answers = [(502, {}, b""), (503, {"Retry-After": 30}, b""), (429, {"Retry-After": 7}, b"")]
    assert main(["models", "get", name]) == 0
    assert all(waited >= least for waited, least in zip(waits, (1, 30, 7), strict=True))


def test_a_server_that_stays_down_is_tried_for_a_while_and_then_named(hub, small, waits):
    hub.answers = [(503, {}, b"")] * 20
    assert "503 Service Unavailable" in str(failure(small))
    assert sum(waits) > 20


@pytest.mark.parametrize(
    "answers",
    [
        [(200, {"Content-Type": "text/html"}, LOGIN_PAGE)],
        [(200, {"Content-Type": "text/html", "Content-Length": None}, LOGIN_PAGE)],
        [(200, {}, LOGIN_PAGE)],
        [(302, {"Location": "/login"}, b""), (200, {"Content-Type": "text/html"}, LOGIN_PAGE)],
    ],
)
def test_a_login_page_is_named_and_leaves_the_partial_file_alone(hub, small, published, answers):
    hub.cut_at = 1_500_000
    failure(small)
    for model in (small, model_named("Aida/Kazakh")):
        hub.cut_at, hub.answers = None, list(answers)
        assert "login page" in str(failure(model))
    kept = (small.folder / "download" / "model.safetensors").read_bytes()
    assert kept == (published / "model.safetensors").read_bytes()[:1_500_000]


@pytest.mark.parametrize("system", ["Windows", "Darwin"])
def test_windows_and_macos_check_certificates_themselves(monkeypatch, system):
    """They fetch a missing root when asked to verify, while Python's own copy of their store stays bare."""
    for variable in ("SSL_CERT_FILE", "SSL_CERT_DIR"):
        monkeypatch.delenv(variable, raising=False)
    monkeypatch.setattr(platform, "system", lambda: system)
    monkeypatch.setattr(truststore, "SSLContext", systems_own := Mock(wraps=truststore.SSLContext))
    huggingface_hub.close_session()
    assert main(["models", "get"]) == 0
    systems_own.assert_called()


@pytest.mark.skipif(not shutil.which("openssl"), reason="needs openssl to make a certificate")
def test_an_untrusted_certificate_is_named(small, monkeypatch, tmp_path):
    key, certificate = tmp_path / "key.pem", tmp_path / "certificate.pem"
    request = ["openssl", "req", "-x509", "-newkey", "rsa:2048", "-nodes", "-subj", "/CN=127.0.0.1"]
    subprocess.run([*request, "-keyout", key, "-out", certificate], check=True, capture_output=True)
    tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    tls.load_cert_chain(certificate, key)
    with serving(monkeypatch, tls):
        assert "certificate is not trusted" in str(failure(small))


def test_nothing_about_the_user_is_sent_and_nothing_is_written_elsewhere(hub, tmp_path):
    script = """if True:
        import sys
        from difon.app.cli.main import main
        from difon.core.pretrained import conversion
        assert main(["models"]) == 0 and "huggingface_hub" not in sys.modules
        conversion.convert = lambda *_: sys.exit(7)
        main(["models", "get", "Aida/Kazakh"])
    """
    token = tmp_path / "user" / ".cache" / "huggingface" / "token"
    token.parent.mkdir(parents=True)
    token.write_text("hf_stored")
    kept = {key: value for key, value in os.environ.items() if not key.startswith(("HF_H", "XDG_"))}
    user = dict.fromkeys(("HOME", "USERPROFILE"), str(tmp_path / "user")) | {"HF_TOKEN": "hf_given"}
    assert subprocess.run([sys.executable, "-c", script], env=kept | user).returncode == 7
    assert files_under(tmp_path / "user") == {".cache/huggingface/token"}
    for _, path, headers in hub.requests:
        assert "Aida/Kazakh" in path
        assert not any(word in str(headers).lower() for word in ("authorization", "agent/", "torch"))


def test_other_weights_are_refused_and_not_kept(hub, small, published):
    path = published / "model.safetensors"
    path.write_bytes(path.read_bytes()[::-1])
    assert failure(small).code is Code.DAMAGED_MODEL
    path.write_bytes(path.read_bytes()[::-1])
    download.install(small, lambda *_: None)
    assert hub.starts() == [0, 0]


def test_a_folder_needs_no_connection_and_is_left_as_it_is(hub, small, published, tmp_path):
    assert failure(small, tmp_path).code is Code.NO_FILE
    (published / "config.json").unlink()
    data = (published / "model.safetensors").read_bytes()
    (published / "model.safetensors").write_bytes(data[:-1])
    assert failure(small, published).code is Code.DAMAGED_MODEL
    (published / "model.safetensors").write_bytes(data)
    assert main(["models", "get", "--from", str(published)]) == 0
    assert (download.is_sound(small), hub.requests) == (True, [])
    assert files_under(published) == {"model.safetensors", "tokenizer.json"}


def test_a_full_disk_is_named_before_or_while_writing(hub, small, monkeypatch):
    def fill(*_):
        raise OSError(errno.ENOSPC, "No space left on device")

    with monkeypatch.context() as patch:
        patch.setattr(shutil, "disk_usage", lambda _: namedtuple("Usage", "free")(1000))
        assert (failure(small).code, hub.requests) == (Code.DISK_FULL, [])
    monkeypatch.setattr(conversion, "convert", fill)
    assert failure(small).code is Code.DISK_FULL


def test_two_fetches_do_not_write_one_file(small):
    small.folder.mkdir(parents=True)
    with FileLock(models_folder() / f".{small.name}.lock"):
        assert failure(small).code is Code.MODEL_BUSY


def test_any_checkpoint_is_added_for_one_language_and_only_its_own_files_are_fetched(hub, tmp_path, capsys):
    folder = hub.repositories["Aida/Kazakh"] = write_checkpoint(tmp_path / "sharded", shards=2)
    wanted = files_under(folder)
    for name in ("pytorch_model.bin", "optimizer.pt", "modeling.py"):
        (folder / name).touch()
    assert main(["models", "get", "Aida/Kazakh", "--language", "kk"]) == 0
    assert {path.rpartition("/")[2] for _, path, _ in hub.requests[1:]} == wanted
    assert "only beside whisper-small" in capsys.readouterr().err
    assert (sentence_model_for("kk", "auto").name, sentence_model_for("ru", "auto")) == ("Aida/Kazakh", None)
    hub.requests.clear()
    for options, language in (([], "kk"), (["--language", "ru"], "ru"), (["--language", "all"], None)):
        assert main(["models", "get", "aida/kazakh", *options]) == 0
        assert (listed(capsys, "Aida/Kazakh")["language"], hub.requests) == (language, [])
    assert main(["models", "get", "aida/kazakh", "--language", "de"]) == 2
    assert main(["models", "get", "whisper-small", "--language", "kk"]) == 2
    folder = model_named("aida/kazakh").folder
    assert (main(["models", "remove", "aida/kazakh"]), folder.exists()) == (0, False)


def test_an_added_model_that_stopped_halfway_is_listed_and_resumes(hub, capsys):
    hub.cut_at = 1_500_000
    assert main(["models", "get", "Aida/Kazakh", "--language", "kk"]) == 1
    assert listed(capsys, "Aida/Kazakh")["installed"] is False
    hub.cut_at = None
    assert (main(["models", "get", "Aida/Kazakh"]), hub.starts()[-1]) == (0, 1_500_000)
    assert listed(capsys, "Aida/Kazakh")["language"] == "kk"


def test_what_is_no_whisper_is_refused_before_its_weights_are_fetched(hub, published):
    assert failure(model_named("Aida/Misspelt")).code is Code.NO_MODEL
    write_checkpoint(published, model_type="wav2vec2")
    assert "not Whisper" in str(failure(model_named("Aida/Kazakh")))
    (published / "model.safetensors").rename(published / "pytorch_model.bin")
    assert "pytorch_model.bin is not read" in str(failure(model_named("Aida/Kazakh")))
    assert hub.starts() == hub.starts(".bin") == []
    assert [path for path in models_folder().iterdir() if path.suffix != ".lock"] == []


def test_a_newer_checkpoint_replaces_the_installed_one_only_if_it_converts(tmp_path):
    def get(bias):
        folder = write_checkpoint(tmp_path / "run", WEIGHTS | {TENSOR: np.full(64, bias, np.float16)})
        status = main(["models", "get", "me/mine", "--from", str(folder)])
        return status, read_arrays(model_named("me/mine").encoder_path, mapped=False)["graph"][0]

    assert [get(1), get(2), get(np.nan)] == [(0, 1), (0, 2), (1, 2)]


@pytest.mark.parametrize("has_small", [True, False])
def test_a_missing_tokenizer_is_the_stock_one(hub, tmp_path, has_small):
    if has_small:
        main(["models", "get"])
        hub.requests.clear()
    (write_checkpoint(tmp_path / "checkpoint-500") / "tokenizer.json").unlink()
    assert main(["models", "get", "me/mine", "--from", str(tmp_path / "checkpoint-500")]) == 0
    assert len(hub.requests) == len(hub.starts("tokenizer.json")) == (0 if has_small else 1)


def test_a_missing_tokenizer_that_cannot_be_fetched_is_named(hub, tmp_path):
    hub.answers = [(503, {}, b"")] * 20
    (write_checkpoint(tmp_path / "run") / "tokenizer.json").unlink()
    cause = "no tokenizer.json; copy it from openai/whisper-small"
    assert cause in str(failure(model_named("me/mine"), tmp_path / "run"))


def test_a_pinned_model_stays_pinned_under_its_published_name():
    assert model_named("OpenAI/whisper-large-v3-turbo") is model_named("whisper-large-v3-turbo")


@pytest.mark.parametrize("way", ["by name", "from a folder", "with its base in a folder"])
def test_an_adapter_is_merged_into_the_base_that_it_names(hub, published, tmp_path, way):
    base = str(published) if "base" in way else "openai/whisper-small"
    folder = write_adapter(tmp_path / "lora", {TENSOR: np.full(64, 5)}, base_model_name_or_path=base)
    hub.repositories["me/lora"] = folder
    assert main(["models", "get", "me/lora", *(["--from", str(folder)] if "folder" in way else [])]) == 0
    model = model_named("me/lora")
    assert read_arrays(model.encoder_path, mapped=False)["graph"][0] == 5
    assert (len(files_under(model.folder)), len(files_under(folder)), not hub.requests) == (
        3,
        2,
        "base" in way,
    )


@pytest.mark.parametrize("base", ["/home/aida/whisper", "aida/private", None])
def test_an_adapter_whose_base_cannot_be_had_is_refused_with_the_cause(tmp_path, base):
    folder = write_adapter(tmp_path / "lora", {TENSOR: np.zeros(64)}, base_model_name_or_path=base)
    message = str(failure(model_named("me/lora"), folder))
    assert "an adapter, which could not be merged" in message
    assert str(base) in message
