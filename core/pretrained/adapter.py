"""A LoRA adapter as PEFT saves it, merged into its base model tensor by tensor."""

import re
from collections.abc import Collection
from pathlib import Path

import numpy as np

from difon.core.pretrained.catalogue import WEIGHTS_FILE
from difon.core.pretrained.checkpoint import (
    INDEX_FILE,
    Checkpoint,
    opened,
    plain_name,
    read_json,
    refusal,
)
from difon.core.support.arrays import Floats

ADAPTER_FILES = _CONFIG, _WEIGHTS = "adapter_config.json", "adapter_model.safetensors"
_CURE = "merge it into its base model first (merge_and_unload)"
_VARIANTS = ("use_dora", "use_qalora", "alpha_pattern", "alora_invocation_tokens", "layer_replication")
_PLAIN_STARTS = (True, False, "gaussian", "eva", "orthogonal")  # the others change the base model too


def is_adapter(names: Collection[str]) -> bool:
    """Alone: whole weights beside one are taken to have it merged in."""
    return all(name in names for name in ADAPTER_FILES) and not (WEIGHTS_FILE in names or INDEX_FILE in names)


def base_of(folder: Path) -> str:
    """The name or path of the model that the adapter was trained on. Refuses all but plain LoRA."""
    config = read_json(path := folder / _CONFIG)
    unusual = [key for key in _VARIANTS if config.get(key)]
    unusual += ["peft_type"] * (config.get("peft_type") != "LORA")
    unusual += ["lora_alpha"] * (not isinstance(config.get("lora_alpha"), int | float))
    unusual += ["init_lora_weights"] * (config.get("init_lora_weights", True) not in _PLAIN_STARTS)
    if unusual:
        raise refusal(path, f"“{unusual[0]}” is {config.get(unusual[0])}, which is not plain LoRA; {_CURE}")
    return str(config.get("base_model_name_or_path"))


class AdaptedCheckpoint(Checkpoint):
    def __init__(self, folder: Path, adapter: Path) -> None:
        super().__init__(folder)
        config, self._path = read_json(adapter / _CONFIG), adapter / _WEIGHTS
        self._alpha, self._rank_power = config["lora_alpha"], 0.5 if config.get("use_rslora") else 1
        self._changes: dict[str, dict[str, str]] = {}  # for a tensor, the stored names of A, B or its copy
        with opened(self._path) as file:
            for stored in file.keys():  # noqa: SIM118  it is no dict
                name = plain_name(re.sub(r"^base_model\.|\.(lora_[AB]|base_layer)(?=\.)", "", stored))
                factor = re.search(r"\.lora_([AB])\.", stored)
                if name not in self or (factor and not name.endswith(".weight")):
                    raise refusal(self._path, f"{stored} has no place in the base model; {_CURE}")
                self._changes.setdefault(name, {})[factor[1] if factor else "copy"] = stored

    def __getitem__(self, name: str) -> Floats:
        base = super().__getitem__(name)
        with opened(self._path) as file:
            changes = self._changes.get(name, {}).items()
            parts = {part: np.asarray(file.get_tensor(stored), np.float32) for part, stored in changes}
        try:
            tensor = parts.pop("copy", base).reshape(base.shape)
            if parts:
                rank = len(parts["A"])
                change = parts["B"].reshape(len(base), rank) @ parts["A"].reshape(rank, -1)
                tensor = tensor + np.float32(self._alpha / rank**self._rank_power) * change.reshape(
                    base.shape
                )
        except (KeyError, ValueError):
            raise refusal(self._path, f"its {name} does not fit the base model; {_CURE}") from None
        if not np.isfinite(tensor).all():
            raise refusal(self._path, f"its {name} holds NaN or infinity; take an earlier checkpoint")
        return tensor
