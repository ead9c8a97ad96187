"""Building an ONNX graph of transformer layers with 8-bit weights."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import onnx
from onnx import helper, numpy_helper

from difon.core.pretrained.checkpoint import HEAD_SIZE
from difon.core.support.arrays import Floats, Ints

_OPSET = 20
_LARGEST_WEIGHT = 63  # seven bits: on processors without VNNI, two products of eight would overflow
_ROTATED = 64


def _hadamard(size: int) -> Floats:
    bits = np.bitwise_count(np.arange(size)[:, None] & np.arange(size))
    return np.asarray((-1.0) ** bits / size**0.5, np.float32)


class Graph:
    """Each method adds nodes and gives the name of their result. Activations are rows × width."""

    def __init__(self, weights: Mapping[str, Floats]) -> None:
        self.weights = weights
        self._nodes: list[onnx.NodeProto] = []
        self._constants: list[onnx.TensorProto] = []
        self._inputs: list[onnx.ValueInfoProto] = []

    def input(self, name: str, shape: int | Sequence[int | None]) -> str:
        """`shape` may be just the number of axes."""
        axes = [None] * shape if isinstance(shape, int) else shape
        self._inputs.append(helper.make_tensor_value_info(name, onnx.TensorProto.FLOAT, axes))
        return name

    def op(self, kind: str, *inputs: Any, **attributes: Any) -> str:
        """An input that is not a name becomes a constant."""
        names = [each if isinstance(each, str) else self._constant(each) for each in inputs]
        self._nodes.append(helper.make_node(kind, names, [f"v{len(self._nodes)}"], **attributes))
        return str(self._nodes[-1].output[0])

    def normalised(self, rows: str, width: int) -> str:
        return self.op("LayerNormalization", rows, np.ones(width, np.float32))

    def product(self, rows: str, matrix: Floats, bias: Floats) -> str:
        """`matrix` is inputs × outputs. A few of Whisper's channels and frames are a hundred times the rest,
        so channels are mixed by a Hadamard rotation, and each row has its own scale, before rounding.
        """
        rotation = _hadamard(_ROTATED)
        blocks = self.op("MatMul", self.op("Reshape", rows, [-1, _ROTATED]), rotation)
        rows = self.op("Reshape", blocks, [-1, len(matrix)])
        matrix = (rotation.T @ matrix.reshape(-1, _ROTATED, matrix.shape[1])).reshape(matrix.shape)
        peaks = self.op("Add", self.op("ReduceMax", self.op("Abs", rows), [1]), np.float32(1e-9))
        steps = np.abs(matrix).max(axis=0) / _LARGEST_WEIGHT + np.float32(1e-12)
        rounded = np.rint(matrix / steps).astype(np.int8)
        scaled = self.op("Div", rows, peaks)
        product = self.op("DynamicQuantizeMatMul", scaled, rounded, steps, domain="com.microsoft")
        return self.op("Add", self.op("Mul", product, peaks), bias)

    def linear(self, rows: str, layers: Sequence[str], norm: str = "") -> str:
        """The named layers side by side. The gain and bias of a layer norm before them are folded in."""
        matrices = [self.weights[f"{name}.weight"].T for name in layers]
        biases = [self.weights.get(f"{name}.bias", np.zeros_like(matrices[0][0])) for name in layers]
        matrix, bias = np.hstack(matrices), np.concatenate(biases)
        if norm:
            rows = self.normalised(rows, len(matrix))
            bias = bias + self.weights[f"{norm}.bias"] @ matrix
            matrix = self.weights[f"{norm}.weight"][:, None] * matrix
        return self.product(rows, matrix, bias)

    def heads(self, rows: str, parts: int, width: int) -> str:
        """Parts × heads × rows × HEAD_SIZE, of rows that hold queries, keys or values side by side."""
        split = self.op("Reshape", rows, [-1, parts, width // HEAD_SIZE, HEAD_SIZE])
        return self.op("Transpose", split, perm=[1, 2, 0, 3])

    def attention(self, queries: str, memory: str, bias: str, width: int) -> str:
        """`memory` holds keys and values, as `heads` gives them; `bias` is added to the scores."""
        keys, values = (self.op("Gather", memory, part) for part in (0, 1))
        scores = self.op(
            "FusedMatMul", queries, keys, transB=1, alpha=HEAD_SIZE**-0.5, domain="com.microsoft"
        )
        mixed = self.op("MatMul", self.op("Softmax", self.op("Add", scores, bias)), values)
        return self.op("Reshape", self.op("Transpose", mixed, perm=[1, 0, 2]), [-1, width])

    def self_attention(self, rows: str, layer: str, earlier: str, bias: str) -> tuple[str, str]:
        """The rows after attending to `earlier` keys and values and to themselves; and their own of those."""
        width = len(self.weights[f"{layer}.fc2.bias"])
        projections = [f"{layer}.self_attn.{part}_proj" for part in "qkv"]
        parts = self.heads(self.linear(rows, projections, f"{layer}.self_attn_layer_norm"), 3, width)
        own = self.op("Slice", parts, [1], [3])
        mixed = self.attention(
            self.op("Gather", parts, 0), self.op("Concat", earlier, own, axis=2), bias, width
        )
        return self.op("Add", rows, self.linear(mixed, [f"{layer}.self_attn.out_proj"])), own

    def feed_forward(self, rows: str, layer: str) -> str:
        hidden = self.op("Gelu", self.linear(rows, [f"{layer}.fc1"], f"{layer}.final_layer_norm"))
        return self.op("Add", rows, self.linear(hidden, [f"{layer}.fc2"]))

    def finished(self, outputs: Sequence[str]) -> Ints:
        """The bytes of the ONNX model."""
        declared = [helper.make_tensor_value_info(name, onnx.TensorProto.FLOAT, None) for name in outputs]
        graph = helper.make_graph(self._nodes, "whisper", self._inputs, declared, self._constants)
        opsets = [helper.make_opsetid("", _OPSET), helper.make_opsetid("com.microsoft", 1)]
        model = helper.make_model(graph, ir_version=9, opset_imports=opsets)
        return np.frombuffer(model.SerializeToString(), np.uint8)

    def _constant(self, value: Any) -> str:
        array = np.asarray(value)
        array = array.astype(np.int64) if array.dtype == np.int32 else array
        self._constants.append(numpy_helper.from_array(array, f"c{len(self._constants)}"))
        return str(self._constants[-1].name)
