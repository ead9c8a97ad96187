import numpy as np
import pytest

from difon.core.pretrained.adapter import AdaptedCheckpoint, base_of, is_adapter
from difon.core.support.errors import DifonError
from tests.checkpoints import TOKENS, WEIGHTS, WIDTH, write_adapter, write_checkpoint

LAYER = "model.decoder.layers.0.fc1"
DOWN, UP = np.eye(4, WIDTH), np.eye(4 * WIDTH, 4)
LORA = {f"{LAYER}.lora_A.weight": DOWN, f"{LAYER}.lora_B.weight": UP}


def merged(tmp_path, tensors, **config):
    adapter = write_adapter(tmp_path / "lora", tensors, **config)
    assert base_of(adapter) == "openai/whisper-small"
    return dict(AdaptedCheckpoint(write_checkpoint(tmp_path / "base"), adapter))


@pytest.mark.parametrize(("stabilised", "scale"), [(False, 8 / 4), (True, 8 / 2)])
def test_the_scaled_product_is_added_and_saved_modules_replace_the_bases(tmp_path, stabilised, scale):
    output = np.ones((TOKENS, WIDTH))
    expected = WEIGHTS | {f"{LAYER}.weight": WEIGHTS[f"{LAYER}.weight"] + scale * UP @ DOWN}
    found = merged(tmp_path, LORA | {"proj_out.weight": output}, use_rslora=stabilised)
    np.testing.assert_equal(found, expected | {"proj_out.weight": output})


@pytest.mark.parametrize(
    ("tensors", "config", "cause"),
    [
        (LORA, {"peft_type": "ADALORA"}, "“peft_type” is ADALORA"),
        (LORA, {"use_dora": True}, "“use_dora”"),
        (LORA, {"init_lora_weights": "pissa"}, "is pissa"),
        ({"model.decoder.layers.7.fc1.lora_A.weight": DOWN}, {}, "layers.7.fc1.lora_A.weight has no place"),
        ({f"{LAYER}.lora_A.weight": DOWN}, {}, "does not fit"),
        (LORA | {f"{LAYER}.lora_A.weight": np.eye(4, 2 * WIDTH)}, {}, "does not fit"),
        (LORA | {f"{LAYER}.lora_A.weight": DOWN * np.nan}, {}, "NaN"),
    ],
)
def test_what_cannot_be_merged_rightly_is_refused_with_the_cause(tmp_path, tensors, config, cause):
    with pytest.raises(DifonError, match=cause):
        merged(tmp_path, tensors, **config)


def test_an_adapter_beside_whole_weights_is_not_merged_twice():
    names = ["adapter_config.json", "adapter_model.safetensors"]
    assert (is_adapter(names), is_adapter([*names, "model.safetensors"])) == (True, False)
