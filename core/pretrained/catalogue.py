"""The pretrained models that Difon can use, and where they are kept."""

import json
import os
import re
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import platformdirs

from difon.core.support.errors import DifonError

_CONVERSION = 1  # raise it when converted files change, so that older ones count as absent
_REPOSITORY = re.compile(r"\w[\w.-]{0,95}/[\w.-]{0,95}\w")
RECORD_FILE = "difon-model.json"


@dataclass(frozen=True)
class SourceFile:
    name: str
    size: int
    sha256: str


@dataclass(frozen=True)
class PretrainedModel:
    name: str
    repository: str  # on Hugging Face
    revision: str = ""
    files: tuple[SourceFile, ...] = ()
    megabytes: int = 0  # once converted
    feature_layers: tuple[int, ...] = ()  # those that a front end's head reads, counted from 1
    language: str = ""  # the one that it was added for, if not for all
    gains_by_beam: bool = False  # whisper-small's guesses get worse with one

    @property
    def is_pinned(self) -> bool:
        return self.name != self.repository

    @property
    def download_megabytes(self) -> int:
        return sum(file.size for file in self.files) // 10**6

    @property
    def folder(self) -> Path:
        return models_folder() / self.name.replace("/", "--").lower()

    @property
    def record_path(self) -> Path:
        """An added model's name, size and language."""
        return self.folder / RECORD_FILE

    @property
    def encoder_path(self) -> Path:
        return self.folder / f"encoder-{_CONVERSION}.arrays"

    @property
    def decoder_path(self) -> Path:
        return self.folder / f"decoder-{_CONVERSION}.arrays"

    @property
    def installed_at(self) -> float | None:
        """When its files were written; None if they are not there."""
        try:
            return max(path.stat().st_mtime for path in (self.encoder_path, self.decoder_path))
        except (OSError, ValueError):
            return None


CONFIG_FILE, TOKENIZER_FILE, WEIGHTS_FILE = "config.json", "tokenizer.json", "model.safetensors"
RECOMMENDED = PretrainedModel(
    "whisper-small",
    "openai/whisper-small",
    "973afd24965f72e36ca33b3055d56a652f456b4d",
    (
        SourceFile(
            TOKENIZER_FILE, 2_480_466, "27fc476bfe7f17299480be2273fc0608e4d5a99aba2ab5dec5374b4482d1a566"
        ),
        SourceFile(
            WEIGHTS_FILE, 966_995_080, "1d7734884874f1a1513ed9aa760a4f8e97aaa02fd6d93a3a85d27b2ae9ca596b"
        ),
    ),
    megabytes=283,
    feature_layers=(3, 5, 7, 9),
)
TURBO = PretrainedModel(
    "whisper-large-v3-turbo",
    "openai/whisper-large-v3-turbo",
    "41f01f3fe87f28c78e2fbf8b568835947dd65ed9",
    (
        SourceFile(
            TOKENIZER_FILE, 2_710_337, "297b13372ac43916285644fb9687add3cc62ee2a1adb60da3dc25cc94c1871fd"
        ),
        SourceFile(
            WEIGHTS_FILE, 1_617_824_864, "542566a422ae4f3fd23f1ba11add198fca01bbf82e66e6a2857b3f608b1eb9d1"
        ),
    ),
    megabytes=894,
    gains_by_beam=True,
)
MODELS = {model.name: model for model in (RECOMMENDED,)}  # the front ends, the best first


def models_folder() -> Path:
    chosen = os.environ.get("DIFON_MODELS")
    return Path(chosen) if chosen else platformdirs.user_data_path("difon", appauthor=False) / "models"


def stock_tokenizer_path(tokens: int) -> Path:
    """Where the published tokenizer of that size is put for a checkpoint that has none."""
    return models_folder() / f"tokenizer-{tokens}.json"


def model_named(name: str) -> PretrainedModel:
    """A pinned model by its name, or any model as OWNER/NAME, installed or not. Case does not matter."""
    plain = name.strip().removeprefix("https://huggingface.co/").removesuffix("/").replace("--", "/")
    for model in known_models():
        if plain.lower() in (model.name.lower(), model.repository.lower()):
            return model
    if not _REPOSITORY.fullmatch(plain):
        choice = ", ".join(model.name for model in known_models())
        raise DifonError(f"there is no model “{name}”; choose {choice}, or give OWNER/NAME", subject=name)
    return PretrainedModel(plain, plain)


def known_models() -> list[PretrainedModel]:
    """The pinned ones, installed or not, and then those that the user added."""
    added = []
    for path in sorted(models_folder().glob(f"*--*/{RECORD_FILE}")):
        with suppress(OSError, ValueError, LookupError, TypeError):
            record = json.loads(path.read_bytes())
            name, megabytes = str(record["name"]), int(record["megabytes"])
            model = PretrainedModel(name, name, megabytes=megabytes, language=str(record["language"]))
            added += [model] if model.record_path == path else []
    return [RECOMMENDED, TURBO, *added]


def sentence_models_for(language: str) -> list[PretrainedModel]:
    """Those installed, the best first: added for this language, added for all, turbo, whisper-small.

    Of two that were added alike, the later comes first.
    """
    models = (model for model in known_models() if model.language in (language, "") and model.installed_at)
    return sorted(
        models,
        key=lambda model: (model.language, not model.is_pinned, model is TURBO, model.installed_at or 0),
        reverse=True,
    )


def sentence_model_for(language: str, setting: str) -> PretrainedModel | None:
    """By a speaker's `sentence_model` setting. While a named model is not installed, the best one serves."""
    if setting == "none":
        return None
    named = [model for model in known_models() if model.name == setting and model.installed_at]
    return next(iter(named or sentence_models_for(language)), None)
