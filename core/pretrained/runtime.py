"""Running a converted graph."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import numpy as np
from safetensors import safe_open

from difon.core.pretrained.migration import read_model_file
from difon.core.support.arrays import Arrays, Floats
from difon.core.support.cancellation import interruptible
from difon.core.support.errors import Code, DifonError

STAGE = "stage"
_MOST_THREADS = 4
_FATAL = 4


class DamagedModelError(DifonError):
    """A pretrained model cannot be loaded. The built-in front end still works."""


def read_converted(path: Path, *graphs: str) -> tuple[Arrays, list[bytes]]:
    """The tables and the named graphs, as copies, so that the file is let go. Stages are left in it."""
    if (arrays := read_model_file(path)) is None:
        name = path.parent.name
        message = f"{path}: the model is missing or damaged; run `difon models get {name}` again"
        raise DamagedModelError(message, Code.DAMAGED_MODEL, name)
    taken = [arrays.pop(name).tobytes() for name in graphs]
    return {name: array.copy() for name, array in arrays.items() if not name.startswith(STAGE)}, taken


@contextmanager
def _explained() -> Iterator[None]:
    """ONNX Runtime's errors have no common class: a missing library, no memory, an unknown operator."""
    try:
        yield
    except Exception as error:
        cause = " ".join(str(error).split())[:200] or type(error).__name__
        message = f"the speech model cannot be run ({cause}); close other programs, or install Difon again"
        raise DamagedModelError(message, Code.DAMAGED_MODEL) from error


@_explained()
def read_stage(path: Path, number: int) -> bytes:
    """One graph of a deep encoder, with none of the others in memory."""
    with safe_open(path, "numpy") as file:
        return bytes(file.get_tensor(f"{STAGE}{number}").tobytes())


class Session:
    """Takes its inputs in the order of the graph's. Any thread may call it."""

    @_explained()
    def __init__(self, graph: bytes) -> None:
        import onnxruntime  # a fifth of a second that the built-in front end need not pay

        onnxruntime.disable_telemetry_events()  # older builds for Windows ignore ORT_DISABLE_TELEMETRY
        options = onnxruntime.SessionOptions()
        threads = os.environ.get("DIFON_THREADS", "")
        options.intra_op_num_threads = (
            int(threads) if threads.isdecimal() else min(os.cpu_count() or 1, _MOST_THREADS)
        )
        options.enable_cpu_mem_arena = False  # or each stage of an encoder keeps a working memory of its own
        options.enable_mem_pattern = False  # or memory grows with each new length
        options.graph_optimization_level = (
            onnxruntime.GraphOptimizationLevel.ORT_DISABLE_ALL
        )  # it gains nothing
        options.add_session_config_entry("session.use_device_allocator_for_initializers", "1")
        options.add_session_config_entry("session.force_spinning_stop", "1")
        self._session = onnxruntime.InferenceSession(graph, options, ["CPUExecutionProvider"])
        self._session._model_bytes = None  # a copy of the weights, kept only for changing the provider
        self._run_options = onnxruntime.RunOptions
        self._names = [each.name for each in self._session.get_inputs()]
        self.output_count = len(self._session.get_outputs())
        self.first_shape: list[int | None] = self._session.get_inputs()[0].shape

    def __call__(self, *inputs: Floats) -> list[Floats]:
        arrays = (np.ascontiguousarray(each, np.float32) for each in inputs)
        options = self._run_options()
        options.log_severity_level = _FATAL  # being broken off is no news
        with interruptible(lambda: setattr(options, "terminate", True)), _explained():
            outputs: list[Floats] = self._session.run(
                None, dict(zip(self._names, arrays, strict=True)), options
            )
        return outputs
