"""From the published weights to the two files that Difon runs: without PyTorch, in about a minute."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import Path

import numpy as np
from safetensors import safe_open

from difon.core.audio.excerpt import excerpt_of
from difon.core.audio.reading import read_sound
from difon.core.pretrained.catalogue import TOKENIZER_FILE, WEIGHTS_FILE, PretrainedModel
from difon.core.pretrained.encoder import log_mel
from difon.core.pretrained.graph import HEAD_SIZE, Graph
from difon.core.pretrained.padding import WINDOW_FRAMES, thinned
from difon.core.pretrained.runtime import Session
from difon.core.pretrained.tokens import Tokenizer, kept_tokens
from difon.core.support.arrays import Floats, Ints
from difon.core.support.cache import write_arrays
from difon.core.support.errors import DifonError
from difon.core.support.folders import RESOURCES

_ENCODER, _DECODER = "model.encoder", "model.decoder"
_OPENING_WORD = RESOURCES / "demo" / "enroll" / "01.flac"
STEPS = 4


class _Weights(Mapping[str, Floats]):
    """Read one at a time: together they are a gigabyte."""

    def __init__(self, path: Path) -> None:
        self._path = path
        with safe_open(path, "numpy") as file:
            self._names = set(file.keys())

    def __getitem__(self, name: str) -> Floats:
        if name not in self._names:
            raise KeyError(name)
        with safe_open(self._path, "numpy") as file:
            return np.asarray(file.get_tensor(name), np.float32)

    def __iter__(self) -> Iterator[str]:
        return iter(self._names)

    def __len__(self) -> int:
        return len(self._names)


def convert(
    model: PretrainedModel, source: Path, progress: Callable[[int], None] = lambda done: None
) -> None:
    """Write the model's files from the published ones in `source`. `progress` counts up to STEPS."""
    weights = _Weights(source / WEIGHTS_FILE)
    depth = sum(name.startswith(_ENCODER) and name.endswith("fc1.bias") for name in weights)
    width, split = len(weights[f"{_ENCODER}.conv1.bias"]), model.feature_layers[-1]
    progress(0)
    nothing = np.zeros((2, width // HEAD_SIZE, 0, HEAD_SIZE), np.float32)
    lower, with_memory = _lower_encoder(weights, model.feature_layers, width)
    hidden, *lower_padding = Session(with_memory.tobytes())(
        _padded_word(), np.zeros(WINDOW_FRAMES), *[nothing] * split
    )
    encoder = {"graph": lower, "padding": np.stack(list(map(thinned, lower_padding)))}
    progress(1)
    upper, with_memory = _upper_encoder(weights, range(split, depth), depth, width)
    memories = Session(with_memory.tobytes())(hidden, np.zeros(WINDOW_FRAMES), *[nothing] * (depth - split))
    padding = np.stack(list(map(thinned, memories)))
    progress(2)
    tokens = kept_tokens(source / TOKENIZER_FILE)
    embeddings = weights[f"{_DECODER}.embed_tokens.weight"][tokens["ids"]]
    decoder = {
        "tokens": tokens["tokens"],
        "upper_encoder": upper,
        "cross_padding": padding[:depth],
        "upper_padding": padding[depth:],
        "graph": _decoder(weights, embeddings[: Tokenizer(tokens["tokens"]).end + 1], depth, width),
        "embeddings": embeddings.astype(np.float16),
        "positions": weights[f"{_DECODER}.embed_positions.weight"],
    }
    progress(3)
    write_arrays(model.decoder_path, decoder)
    write_arrays(model.encoder_path, encoder)
    progress(STEPS)


def _padded_word() -> Floats:
    if (word := excerpt_of(read_sound(_OPENING_WORD))) is None:
        raise DifonError(f"{_OPENING_WORD}: damaged; install Difon again")
    return log_mel(np.pad(word.mel, ((0, 2 * WINDOW_FRAMES - len(word.mel)), (0, 0))))


def _encoder_layers(graph: Graph, rows: str, layers: range) -> tuple[list[str], list[str]]:
    """Each layer's output, and its keys and values."""
    bias, outputs, memories = graph.input("bias", 1), [], []
    for index in layers:
        layer = f"{_ENCODER}.layers.{index}"
        rows, memory = graph.self_attention(rows, layer, graph.input(f"padding{index}", 4), bias)
        rows = graph.feed_forward(rows, layer)
        outputs.append(rows)
        memories.append(memory)
    return outputs, memories


def _lower_encoder(weights: _Weights, feature_layers: Sequence[int], width: int) -> tuple[Ints, Ints]:
    """The graph that `Encoder` runs, and one that gives keys and values instead."""
    graph = Graph(weights)
    rows = graph.input("mel", 3)
    for stride in (1, 2):
        kernel, bias = (weights[f"{_ENCODER}.conv{stride}.{part}"] for part in ("weight", "bias"))
        rows = graph.op("Gelu", graph.op("Conv", rows, kernel, bias, pads=[1, 1], strides=[stride]))
    rows = graph.op("Transpose", graph.op("Squeeze", rows, [0]))
    table = weights[f"{_ENCODER}.embed_positions.weight"]
    rows = graph.op("Add", rows, graph.op("Slice", table, [0], graph.op("Shape", rows, end=1)))
    outputs, memories = _encoder_layers(graph, rows, range(feature_layers[-1]))
    read = graph.op(
        "Concat", *(graph.normalised(outputs[layer - 1], width) for layer in feature_layers), axis=1
    )
    return graph.finished([read, outputs[-1]]), graph.finished([outputs[-1], *memories])


def _upper_encoder(weights: _Weights, layers: range, depth: int, width: int) -> tuple[Ints, Ints]:
    """The graph that gives what each decoder layer attends to, and one that adds its own keys and values."""
    graph = Graph(weights)
    hidden = graph.input("hidden", 2)
    outputs, memories = _encoder_layers(graph, hidden, layers)
    cross = []
    for index in range(depth):
        projections = [f"{_DECODER}.layers.{index}.encoder_attn.{part}_proj" for part in "kv"]
        both = graph.linear([hidden, *outputs][-1], projections, f"{_ENCODER}.layer_norm")
        cross.append(graph.heads(both, 2, width))
    return graph.finished(cross), graph.finished([*cross, *memories])


def _decoder(weights: _Weights, output_embeddings: Floats, depth: int, width: int) -> Ints:
    """From embedded tokens to each one's log probabilities for the next, and its keys and values."""
    graph = Graph(weights)
    rows, mask, bias = graph.input("tokens", 2), graph.input("mask", 2), graph.input("bias", 1)
    earlier, heard = (
        [graph.input(f"{kind}{index}", 4) for index in range(depth)] for kind in ("past", "cross")
    )
    memories = []
    for index in range(depth):
        layer = f"{_DECODER}.layers.{index}"
        rows, memory = graph.self_attention(rows, layer, earlier[index], mask)
        memories.append(memory)
        queries = graph.linear(rows, [f"{layer}.encoder_attn.q_proj"], f"{layer}.encoder_attn_layer_norm")
        mixed = graph.attention(
            graph.op("Gather", graph.heads(queries, 1, width), 0), heard[index], bias, width
        )
        rows = graph.op("Add", rows, graph.linear(mixed, [f"{layer}.encoder_attn.out_proj"]))
        rows = graph.feed_forward(rows, layer)
    gain, shift = (weights[f"{_DECODER}.layer_norm.{part}"] for part in ("weight", "bias"))
    scores = graph.product(
        graph.normalised(rows, width), (gain * output_embeddings).T, output_embeddings @ shift
    )
    return graph.finished([graph.op("LogSoftmax", scores), *memories])
