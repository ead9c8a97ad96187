"""From a checkpoint to the two files that Difon runs: without PyTorch, in a minute or two."""

from collections.abc import Callable, Sequence
from pathlib import Path

import numpy as np

from difon.core.audio.excerpt import excerpt_of
from difon.core.audio.reading import read_sound
from difon.core.pretrained.adapter import AdaptedCheckpoint
from difon.core.pretrained.catalogue import PretrainedModel
from difon.core.pretrained.checkpoint import HEAD_SIZE, OUTPUT_LAYER, Checkpoint, refusal
from difon.core.pretrained.graph import Graph
from difon.core.pretrained.mel import log_mel
from difon.core.pretrained.padding import WINDOW_FRAMES, thinned
from difon.core.pretrained.runtime import STAGE, Session
from difon.core.pretrained.tokens import Tokenizer, kept_tokens
from difon.core.support.arrays import Arrays, Floats, Ints
from difon.core.support.cache import write_arrays
from difon.core.support.errors import DifonError
from difon.core.support.folders import RESOURCES

_ENCODER, _DECODER = "model.encoder", "model.decoder"
_OPENING_WORD = RESOURCES / "demo" / "enroll" / "01.flac"
_LAYERS_A_STAGE = 3
STEPS = 20


def convert(
    model: PretrainedModel,
    source: Path,
    progress: Callable[[int], None] = lambda done: None,
    adapter: Path | None = None,
) -> None:
    """Write the model's files from the checkpoint in `source`. `progress` counts up to STEPS."""
    weights = AdaptedCheckpoint(source, adapter) if adapter else Checkpoint(source)
    if (tokens := kept_tokens(weights.tokenizer, weights.dimensions.tokens)) is None:
        raise refusal(source, "its tokenizer is not Whisper’s; delete it, and the stock one is read")
    depth = weights.dimensions.encoder_layers
    progress(0)
    lower = range(max(model.feature_layers, default=1))
    middle = range(lower.stop, max(lower.stop, depth - _LAYERS_A_STAGE))
    upper = range(middle.stop, depth)

    graph, with_memory = _lower_encoder(weights, lower, model.feature_layers or (1,))
    hidden, *memories = _whole_window(weights, with_memory, _padded_word(weights), len(lower))
    encoder = {"graph": graph, "padding": thinned(memories)}
    for number, first in enumerate(middle[::_LAYERS_A_STAGE]):
        progress(first * (STEPS - 2) // depth)
        layers = range(first, min(first + _LAYERS_A_STAGE, middle.stop))
        encoder[f"{STAGE}{number}"] = stage = _encoder_stage(weights, layers)
        hidden, *memories = _whole_window(weights, stage, hidden, len(layers))
        encoder[f"padding{number}"] = thinned(memories)
    progress(upper.start * (STEPS - 2) // depth)
    write_arrays(model.decoder_path, _decoder_file(weights, tokens, upper, hidden))
    progress(STEPS - 1)
    write_arrays(model.encoder_path, encoder)
    progress(STEPS)


def _decoder_file(weights: Checkpoint, tokens: Arrays, upper: range, hidden: Floats) -> Arrays:
    """`hidden` is the whole window's state below the `upper` layers of the encoder."""
    graph, with_memory = _upper_encoder(weights, upper)
    padding = thinned(_whole_window(weights, with_memory, hidden, len(upper)))
    written = tokens["ids"][: Tokenizer(tokens["tokens"]).end + 1]
    return {
        "tokens": tokens["tokens"],
        "upper_encoder": graph,
        "cross_padding": padding[: weights.dimensions.decoder_layers],
        "upper_padding": padding[weights.dimensions.decoder_layers :],
        "graph": _decoder(weights, weights[OUTPUT_LAYER][written]),
        "embeddings": weights[f"{_DECODER}.embed_tokens.weight"][tokens["ids"]].astype(np.float16),
        "positions": weights[f"{_DECODER}.embed_positions.weight"],
    }


def _whole_window(weights: Checkpoint, graph: Ints, rows: Floats, layer_count: int) -> list[Floats]:
    """Run a graph on all 30 s, with no stand-in for the padding."""
    nothing = np.zeros((2, weights.dimensions.width // HEAD_SIZE, 0, HEAD_SIZE), np.float32)
    return Session(graph.tobytes())(rows, np.zeros(WINDOW_FRAMES), *[nothing] * layer_count)


def _padded_word(weights: Checkpoint) -> Floats:
    word = excerpt_of(read_sound(_OPENING_WORD))
    if word is None or word.spectra is None:
        raise DifonError(f"{_OPENING_WORD}: damaged; install Difon again")
    padded = np.pad(word.spectra, ((0, 2 * WINDOW_FRAMES - len(word.spectra)), (0, 0)))
    return log_mel(padded, weights.dimensions.mels)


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


def _lower_encoder(weights: Checkpoint, layers: range, feature_layers: Sequence[int]) -> tuple[Ints, Ints]:
    """The graph that `Encoder` runs, and one that gives keys and values instead."""
    graph, width = Graph(weights), weights.dimensions.width
    rows = graph.input("mel", (1, weights.dimensions.mels, None))
    for stride in (1, 2):
        kernel, bias = (weights[f"{_ENCODER}.conv{stride}.{part}"] for part in ("weight", "bias"))
        rows = graph.op("Gelu", graph.op("Conv", rows, kernel, bias, pads=[1, 1], strides=[stride]))
    rows = graph.op("Transpose", graph.op("Squeeze", rows, [0]))
    table = weights[f"{_ENCODER}.embed_positions.weight"]
    rows = graph.op("Add", rows, graph.op("Slice", table, [0], graph.op("Shape", rows, end=1)))
    outputs, memories = _encoder_layers(graph, rows, layers)
    read = graph.op(
        "Concat", *(graph.normalised(outputs[layer - 1], width) for layer in feature_layers), axis=1
    )
    return graph.finished([read, outputs[-1]]), graph.finished([outputs[-1], *memories])


def _encoder_stage(weights: Checkpoint, layers: range) -> Ints:
    """Some more layers, which also give their keys and values."""
    graph = Graph(weights)
    outputs, memories = _encoder_layers(graph, graph.input("hidden", 2), layers)
    return graph.finished([outputs[-1], *memories])


def _upper_encoder(weights: Checkpoint, layers: range) -> tuple[Ints, Ints]:
    """The graph that gives what each decoder layer attends to, and one that adds its own keys and values."""
    graph, depth, width = Graph(weights), weights.dimensions.decoder_layers, weights.dimensions.width
    hidden = graph.input("hidden", 2)
    outputs, memories = _encoder_layers(graph, hidden, layers)
    cross = []
    for index in range(depth):
        projections = [f"{_DECODER}.layers.{index}.encoder_attn.{part}_proj" for part in "kv"]
        both = graph.linear([hidden, *outputs][-1], projections, f"{_ENCODER}.layer_norm")
        cross.append(graph.heads(both, 2, width))
    return graph.finished(cross), graph.finished([*cross, *memories])


def _decoder(weights: Checkpoint, output_embeddings: Floats) -> Ints:
    """From embedded tokens to each one's log probabilities for the next, and its keys and values."""
    graph, depth, width = Graph(weights), weights.dimensions.decoder_layers, weights.dimensions.width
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
