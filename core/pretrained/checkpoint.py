"""A Whisper checkpoint in the Hugging Face layout, as it is published or as fine-tuning leaves it.

Only safetensors and JSON are read: PyTorch's own files are pickles, which can run programs.
"""

import json
import re
from collections import Counter
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

import ml_dtypes  # noqa: F401  teaches NumPy bfloat16
import numpy as np
from safetensors import SafetensorError, safe_open
from tokenizers import Tokenizer

from difon.core.pretrained.catalogue import (
    CONFIG_FILE,
    TOKENIZER_FILE,
    WEIGHTS_FILE,
    stock_tokenizer_path,
)
from difon.core.pretrained.padding import WINDOW_FRAMES
from difon.core.support.arrays import Floats
from difon.core.support.errors import Code, DifonError

HEAD_SIZE = 64
INDEX_FILE = f"{WEIGHTS_FILE}.index.json"
OUTPUT_LAYER = "proj_out.weight"
_EMBEDDINGS = "model.decoder.embed_tokens.weight"
_VOCABULARY_FILES = ("vocab.json", "added_tokens.json")
_MULTILINGUAL_TOKENS = 51_865  # the English-only models have one fewer
_FLOATS = ("F16", "BF16", "F32")

_Shape = tuple[int, ...]


@dataclass(frozen=True)
class Dimensions:
    mels: int
    width: int
    encoder_layers: int
    decoder_layers: int
    tokens: int


class Checkpoint(Mapping[str, Floats]):
    """Float32 tensors by their `model.encoder…` and `model.decoder…` names, and OUTPUT_LAYER, tied or not.

    The file is opened anew for each, so that its gigabytes do not stay in memory.
    """

    def __init__(self, folder: Path) -> None:
        if not folder.is_dir():
            raise DifonError(f"{folder}: no such folder", Code.NO_FILE, folder)
        self._folder, names = folder, [path.name for path in folder.iterdir()]
        self._files = files_to_read(names, folder)
        stated = read_dimensions(folder) if CONFIG_FILE in names else None
        self._places: dict[str, tuple[Path, str]] = {}
        shapes = {}
        for path in (folder / name for name in weight_files(folder, self._files)):
            with opened(path) as file:
                for stored in file.keys():  # noqa: SIM118  it is no dict
                    name, tensor = plain_name(stored), file.get_slice(stored)
                    if tensor.get_dtype() not in _FLOATS:
                        raise refusal(path, f"{stored} is {tensor.get_dtype()}; use the unquantised model")
                    self._places[name], shapes[name] = (path, stored), tuple(tensor.get_shape())
        for name, twin in ((OUTPUT_LAYER, _EMBEDDINGS), (_EMBEDDINGS, OUTPUT_LAYER)):
            if twin in shapes and name not in shapes:  # of tied tensors, either one is saved
                self._places[name], shapes[name] = self._places[twin], shapes[twin]
        self.dimensions = stated or _dimensions_of(shapes, folder)
        for name, shape in _expected_shapes(self.dimensions, shapes):
            if shapes.get(name) != shape:
                raise refusal(folder, f"{name} is missing, or not of the size that {CONFIG_FILE} gives")

    def __getitem__(self, name: str) -> Floats:
        path, stored = self._places[name]
        with opened(path) as file:
            tensor = np.asarray(file.get_tensor(stored), np.float32)
        if not np.isfinite(tensor).all():
            raise refusal(path, f"{stored} holds NaN or infinity; take an earlier checkpoint")
        return tensor

    def __contains__(self, name: object) -> bool:
        return name in self._places

    def __iter__(self) -> Iterator[str]:
        return iter(self._places)

    def __len__(self) -> int:
        return len(self._places)

    @property
    def has_tokenizer(self) -> bool:
        """A trainer's `checkpoint-N` folder has none, and then the stock one is read."""
        return not self._files.isdisjoint((TOKENIZER_FILE, *_VOCABULARY_FILES))

    @cached_property
    def tokenizer(self) -> Tokenizer:
        if self._files.issuperset(_VOCABULARY_FILES):
            path = self._folder / _VOCABULARY_FILES[0]
            try:
                description = _byte_pairs(*(read_json(self._folder / name) for name in _VOCABULARY_FILES))
            except TypeError:
                raise refusal(path, "not a vocabulary of tokens and their numbers") from None
        else:
            stock = not self.has_tokenizer
            path = stock_tokenizer_path(self.dimensions.tokens) if stock else self._folder / TOKENIZER_FILE
            description = read_json(path)
        try:
            return Tokenizer.from_str(json.dumps(description))
        except Exception as error:  # the library raises nothing narrower
            raise refusal(path, f"not a tokenizer ({error})") from None


def files_to_read(names: Collection[str], where: str | Path) -> set[str]:
    """Which of a folder's or a repository's files are read, apart from the shards that the index names."""
    weights = next((name for name in (WEIGHTS_FILE, INDEX_FILE) if name in names), None)
    if not weights:
        raise refusal(where, _why_no_weights(names))
    tokenizers: tuple[set[str], ...] = ({TOKENIZER_FILE}, set(_VOCABULARY_FILES), set())
    tokenizer = next(files for files in tokenizers if files.issubset(names))
    return {weights, *tokenizer, *{CONFIG_FILE}.intersection(names)}


def weight_files(folder: Path, files: Collection[str]) -> list[str]:
    """The one file of weights, or the shards, given what `files_to_read` chose."""
    if WEIGHTS_FILE in files:
        return [WEIGHTS_FILE]
    places = read_json(folder / INDEX_FILE).get("weight_map")
    shards = sorted(set(map(str, places.values()))) if isinstance(places, dict) else []
    for shard in shards:
        if not re.fullmatch(r"\w[\w.-]*\.safetensors", shard):
            raise refusal(folder / INDEX_FILE, f"“{shard}” is not a safetensors file of the same folder")
    return shards


def read_dimensions(folder: Path) -> Dimensions:
    path = folder / CONFIG_FILE
    config = read_json(path)
    if (kind := config.get("model_type")) != "whisper":
        raise refusal(path, f"a “{kind}” model, not Whisper")

    def size(key: str) -> int:
        if not isinstance(value := config.get(key), int) or value < 1:
            raise refusal(path, f"no whole number for “{key}”")
        return value

    for part in ("encoder", "decoder"):
        if (head := size("d_model") / size(f"{part}_attention_heads")) != HEAD_SIZE:
            raise refusal(path, f"a head size of {head:g}, where Whisper’s is {HEAD_SIZE}")
    fixed = {"activation_function": "gelu", "scale_embedding": False, "max_source_positions": WINDOW_FRAMES}
    for key, usual in fixed.items():
        if config.get(key, usual) != usual:
            raise refusal(path, f"“{key}” is {config[key]}, where Whisper’s is {usual}")
    if size("vocab_size") < _MULTILINGUAL_TOKENS:
        raise refusal(path, "an English-only Whisper, or one with a cut vocabulary; use a multilingual one")
    keys = ("num_mel_bins", "d_model", "encoder_layers", "decoder_layers", "vocab_size")
    return Dimensions(*map(size, keys))


def _dimensions_of(shapes: Mapping[str, _Shape], folder: Path) -> Dimensions:
    """Without a configuration, the tensors tell."""
    first, embeddings = shapes.get("model.encoder.conv1.weight", ()), shapes.get(_EMBEDDINGS, ())
    if len(first) != 3 or first[0] % HEAD_SIZE or embeddings[:1] < (_MULTILINGUAL_TOKENS,):
        raise refusal(folder, f"no {CONFIG_FILE}, and the weights are not those of a multilingual Whisper")
    layers = {found.groups() for name in shapes if (found := re.match(r"model\.(\w+)\.layers\.(\d+)", name))}
    depths = Counter(part for part, _ in layers)
    return Dimensions(first[1], first[0], depths["encoder"], depths["decoder"], embeddings[0])


def _why_no_weights(names: Collection[str]) -> str:
    for pattern, cause in (
        (r"adapter_model\.safetensors", "is an adapter, which needs its adapter_config.json"),
        (r".*\.safetensors", f"is not read; the weights must be {WEIGHTS_FILE}, or shards with {INDEX_FILE}"),
        (
            r"(?!training_args).*\.(bin|pt|pth|ckpt|h5|msgpack|onnx|gguf|npz)",
            "is not read; save as safetensors",
        ),
    ):
        if found := [name for name in sorted(names) if re.fullmatch(pattern, name)]:
            return f"{min(found, key=lambda name: 'model' not in name)} {cause}"
    return f"no {WEIGHTS_FILE}; this is not a checkpoint in the Hugging Face layout"


def plain_name(stored: str) -> str:
    """`WhisperModel` saves no prefix, while `torch.compile` and distributed training add their own."""
    name = re.sub(r"^(?:(?:_orig_mod|module|model)\.)+", "", stored)
    return name if name == OUTPUT_LAYER else f"model.{name}"


def _expected_shapes(dimensions: Dimensions, found: Mapping[str, _Shape]) -> Iterator[tuple[str, _Shape]]:
    """Of every tensor that Whisper has. A length that the dimensions leave open is taken as it is `found`."""
    width = dimensions.width

    def rows(name: str) -> int:
        return (found.get(name) or (0,))[0]

    def module(name: str, *shape: int) -> list[tuple[str, _Shape]]:
        return [(f"{name}.weight", shape), (f"{name}.bias", shape[:1])]

    yield from ((name, (dimensions.tokens, width)) for name in (_EMBEDDINGS, OUTPUT_LAYER))
    yield "model.encoder.embed_positions.weight", (WINDOW_FRAMES, width)
    yield (positions := "model.decoder.embed_positions.weight"), (rows(positions), width)
    yield from module("model.encoder.conv1", width, dimensions.mels, 3)
    yield from module("model.encoder.conv2", width, width, 3)
    for part, depth, attentions in (
        ("model.encoder", dimensions.encoder_layers, ["self_attn"]),
        ("model.decoder", dimensions.decoder_layers, ["self_attn", "encoder_attn"]),
    ):
        yield from module(f"{part}.layer_norm", width)
        for layer in (f"{part}.layers.{index}" for index in range(depth)):
            inner = rows(f"{layer}.fc1.weight")
            yield from module(f"{layer}.fc1", inner, width) + module(f"{layer}.fc2", width, inner)
            yield from module(f"{layer}.final_layer_norm", width)
            for attention in (f"{layer}.{name}" for name in attentions):
                yield from module(f"{attention}_layer_norm", width)
                yield f"{attention}.k_proj.weight", (width, width)
                for projection in ("q_proj", "v_proj", "out_proj"):
                    yield from module(f"{attention}.{projection}", width, width)


def _byte_pairs(vocabulary: dict[str, int], added: dict[str, int]) -> dict[str, Any]:
    """What tokenizer.json would hold. Tokens are numbered in the order of merging, which gives the merges."""
    merges = [
        (token[:cut], token[cut:])
        for token in sorted(vocabulary, key=vocabulary.__getitem__)
        for cut in range(1, len(token))
        if token[:cut] in vocabulary and token[cut:] in vocabulary
    ]
    controls = {token: number for token, number in vocabulary.items() if token == "<|endoftext|>"} | added
    flags = dict.fromkeys(("single_word", "lstrip", "rstrip", "normalized"), False)
    byte_level = {"type": "ByteLevel", "add_prefix_space": False, "trim_offsets": True, "use_regex": True}
    return {
        "version": "1.0",
        "added_tokens": [
            {"id": controls[token], "content": token, "special": True, **flags}
            for token in sorted(controls, key=controls.__getitem__)
        ],
        "pre_tokenizer": byte_level,
        "decoder": byte_level,
        "model": {"type": "BPE", "vocab": vocabulary, "merges": merges},
    }


@contextmanager
def opened(path: Path) -> Iterator[Any]:
    try:
        with safe_open(path, "numpy") as file:
            yield file
    except FileNotFoundError:
        raise DifonError(f"{path}: no such file", Code.NO_FILE, path) from None
    except OSError as error:  # the library's has no cause and no file
        raise DifonError(f"{path}: cannot be read ({error})", Code.UNREADABLE, path) from None
    except SafetensorError:
        raise DifonError(
            f"{path}: cut short, damaged or a Git LFS pointer; copy it again", Code.DAMAGED_MODEL, path
        ) from None


def read_json(path: Path) -> dict[str, Any]:
    try:
        content = json.loads(path.read_bytes())
    except FileNotFoundError:
        raise DifonError(f"{path}: no such file", Code.NO_FILE, path) from None
    except ValueError:
        content = None
    if not isinstance(content, dict):
        raise DifonError(f"{path}: damaged; copy it again", Code.DAMAGED_MODEL, path)
    return content


def refusal(where: str | Path, cause: str) -> DifonError:
    return DifonError(f"{where}: {cause}", subject=where)
