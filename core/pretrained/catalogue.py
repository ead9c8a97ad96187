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
    feature_layers: tuple[int, ...] = ()  # those that a front end's head reads, counted from 1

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


CONFIG_FILE, TOKENIZER_FILE, WEIGHTS_FILE = "config.json", "tokenizer.json", "model.safetensors"
RECOMMENDED = PretrainedModel(
    "whisper-small",
    "openai/whisper-small",
    "973afd24965f72e36ca33b3055d56a652f456b4d",
    (
        SourceFile(CONFIG_FILE, 1967, "e6a2b489da1b5aed65a8eb8d1e7466fa867ad5643a8bc138ba708bd56b2875c4"),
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
TURBO = PretrainedModel(
    "whisper-large-v3-turbo",
    "openai/whisper-large-v3-turbo",
    "41f01f3fe87f28c78e2fbf8b568835947dd65ed9",
    (
        SourceFile(CONFIG_FILE, 1256, "c5b526b3e3cd64cd8940dabb45e8ba726629e22d8ed389c29b552f9140daf04a"),
        SourceFile(
            TOKENIZER_FILE, 2_710_337, "297b13372ac43916285644fb9687add3cc62ee2a1adb60da3dc25cc94c1871fd"
        ),
        SourceFile(
            WEIGHTS_FILE, 1_617_824_864, "542566a422ae4f3fd23f1ba11add198fca01bbf82e66e6a2857b3f608b1eb9d1"
        ),
    ),
    megabytes=830,
)
MODELS = {model.name: model for model in (RECOMMENDED,)}  # the best first


def models_folder() -> Path:
    chosen = os.environ.get("DIFON_MODELS")
    return Path(chosen) if chosen else platformdirs.user_data_path("difon", appauthor=False) / "models"


def stock_tokenizer_path(tokens: int) -> Path:
    """Where the published tokenizer of that size is put for a checkpoint that has none."""
    return models_folder() / f"tokenizer-{tokens}.json"


def model_named(name: str) -> PretrainedModel:
    if name not in MODELS:
        raise DifonError(f"there is no model “{name}”; choose {' or '.join(MODELS)}", subject=name)
    return MODELS[name]
