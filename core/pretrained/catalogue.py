"""The pretrained models that Difon can use, and where they are kept."""

import os
from dataclasses import dataclass
from pathlib import Path

import platformdirs

from difon.core.support.errors import DifonError

_CONVERSION = 1  # raise it when converted files change, so that older ones count as absent


@dataclass(frozen=True)
class SourceFile:
    name: str
    size: int
    sha256: str


@dataclass(frozen=True)
class PretrainedModel:
    name: str
    repository: str  # on Hugging Face
    revision: str
    files: tuple[SourceFile, ...]
    megabytes: int  # once converted
    feature_layers: tuple[int, ...]  # of the encoder, counted from 1: those that the head reads

    @property
    def download_megabytes(self) -> int:
        return sum(file.size for file in self.files) // 10**6

    @property
    def folder(self) -> Path:
        return models_folder() / self.name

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


WEIGHTS_FILE, TOKENIZER_FILE = "model.safetensors", "tokenizer.json"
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
    megabytes=236,
    feature_layers=(3, 5, 7, 9),
)
MODELS = {model.name: model for model in (RECOMMENDED,)}  # the best first


def models_folder() -> Path:
    chosen = os.environ.get("DIFON_MODELS")
    return Path(chosen) if chosen else platformdirs.user_data_path("difon", appauthor=False) / "models"


def model_named(name: str) -> PretrainedModel:
    if name not in MODELS:
        raise DifonError(f"there is no model “{name}”; choose {' or '.join(MODELS)}", subject=name)
    return MODELS[name]
