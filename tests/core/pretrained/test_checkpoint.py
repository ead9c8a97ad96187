import ml_dtypes
import numpy as np
import pytest

from difon.core.pretrained.catalogue import model_named, stock_tokenizer_path
from difon.core.pretrained.checkpoint import OUTPUT_LAYER, Checkpoint, Dimensions
from difon.core.pretrained.conversion import convert
from difon.core.pretrained.tokens import Tokenizer, kept_tokens
from difon.core.support.errors import DifonError
from tests.checkpoints import (
    ADDED_TOKENS,
    TOKENIZER,
    TOKENS,
    VOCABULARY,
    WEIGHTS,
    write_checkpoint,
    write_json,
)

EMBEDDINGS, LAST = "model.decoder.embed_tokens.weight", "model.decoder.layers.0.fc2.weight"


def without(left_out):
    return {name: tensor for name, tensor in WEIGHTS.items() if name != left_out}


def refusal(folder):
    with pytest.raises(DifonError) as caught:
        dict(Checkpoint(folder))
    return str(caught.value)


@pytest.mark.parametrize(
    ("dtype", "shards", "prefix"),
    [(np.float16, 1, "model."), (np.float32, 3, "_orig_mod.model."), (ml_dtypes.bfloat16, 2, "")],
)
def test_every_way_of_saving_gives_the_same_tensors(tmp_path, dtype, shards, prefix):
    saved = {prefix + name.removeprefix("model."): tensor.astype(dtype) for name, tensor in WEIGHTS.items()}
    checkpoint = Checkpoint(write_checkpoint(tmp_path, saved, shards=shards))
    assert checkpoint.dimensions == Dimensions(80, 64, 2, 1, TOKENS)
    assert set(checkpoint) == {*WEIGHTS, OUTPUT_LAYER}
    for name, tensor in WEIGHTS.items():
        np.testing.assert_array_equal(checkpoint[name], tensor.astype(np.float32), strict=True)


@pytest.mark.parametrize(
    ("saved", "sign"),
    [
        (WEIGHTS, 1),
        (without(EMBEDDINGS) | {OUTPUT_LAYER: WEIGHTS[EMBEDDINGS]}, 1),
        (WEIGHTS | {OUTPUT_LAYER: -WEIGHTS[EMBEDDINGS]}, -1),
    ],
)
def test_the_output_layer_is_there_tied_or_not(tmp_path, saved, sign):
    checkpoint = Checkpoint(write_checkpoint(tmp_path, saved))
    assert np.array_equal(checkpoint[EMBEDDINGS], WEIGHTS[EMBEDDINGS])
    assert np.array_equal(checkpoint[OUTPUT_LAYER], sign * WEIGHTS[EMBEDDINGS])


def test_without_a_configuration_the_tensors_give_the_dimensions(tmp_path):
    (write_checkpoint(tmp_path) / "config.json").unlink()
    assert Checkpoint(tmp_path).dimensions == Dimensions(80, 64, 2, 1, TOKENS)
    (write_checkpoint(tmp_path, without(EMBEDDINGS)) / "config.json").unlink()
    assert "no config.json" in refusal(tmp_path)


def test_the_tokenizer_is_built_from_the_vocabulary(tmp_path):
    (write_checkpoint(tmp_path) / "tokenizer.json").unlink()
    write_json(tmp_path / "vocab.json", VOCABULARY)
    write_json(tmp_path / "added_tokens.json", ADDED_TOKENS)
    tokenizer = Checkpoint(tmp_path).tokenizer.compile()
    assert tokenizer.encode("<|ru|>да а<|endoftext|>").ids == [9, 6, 3, 4, 7]
    assert tokenizer.decode([8, 6, 3, 4]) == "да а"


def test_a_file_that_is_no_vocabulary_is_named(tmp_path):
    (write_checkpoint(tmp_path) / "tokenizer.json").unlink()
    write_json(tmp_path / "vocab.json", {"a": "b", "c": 1})
    write_json(tmp_path / "added_tokens.json", ADDED_TOKENS)
    with pytest.raises(DifonError, match=r"vocab\.json: not a vocabulary"):
        _ = Checkpoint(tmp_path).tokenizer


def with_vocabulary(folder, vocabulary):
    changed = TOKENIZER | {"model": TOKENIZER["model"] | {"vocab": vocabulary}}
    write_json(write_checkpoint(folder) / "tokenizer.json", changed)
    return folder


def test_words_added_by_fine_tuning_are_spelled_out_of_the_usual_tokens(tmp_path):
    usual = TOKENIZER["model"]["vocab"]
    folder = with_vocabulary(tmp_path, usual | {"ab": len(usual), "<|pad|>": TOKENS})
    kept = kept_tokens(Checkpoint(folder).tokenizer, TOKENS)
    tokenizer = Tokenizer(kept["tokens"])
    assert kept["ids"].max() < len(usual)
    assert tokenizer.decode(tokenizer.encode("ab")) == "ab"


def test_the_tokenizer_of_another_kind_of_model_is_refused(tmp_path):
    with pytest.raises(DifonError, match="its tokenizer is not Whisper’s"):
        convert(model_named("me/bert"), with_vocabulary(tmp_path, {"[CLS]": 0, "a": 1}))


def test_weights_that_cannot_be_opened_are_named(tmp_path):
    (path := tmp_path / "model.safetensors").mkdir()
    assert refusal(tmp_path).startswith(f"{path}: cannot be read")


def test_a_checkpoint_without_a_tokenizer_takes_the_stock_one(tmp_path, monkeypatch):
    monkeypatch.setenv("DIFON_MODELS", str(tmp_path))
    folder = write_checkpoint(tmp_path / "checkpoint-500")
    (folder / "tokenizer.json").rename(stock_tokenizer_path(TOKENS))
    assert not Checkpoint(folder).has_tokenizer
    assert Checkpoint(folder).tokenizer.compile().token_to_id("<|endoftext|>") == 256


@pytest.mark.parametrize(
    ("files", "cause"),
    [
        (["optimizer.pt", "pytorch_model.bin", "training_args.bin"], "pytorch_model.bin is not read"),
        (["adapter_config.json", "adapter_model.bin"], "adapter_model.bin is not read"),
        (["adapter_model.safetensors"], "needs its adapter_config.json"),
        (["model.bin"], "model.bin is not read"),
        (["model-00001-of-00002.safetensors"], "shards with model.safetensors.index.json"),
        ([], "no model.safetensors"),
    ],
)
def test_other_files_are_refused_by_name(tmp_path, files, cause):
    for name in files:
        (tmp_path / name).touch()
    assert cause in refusal(tmp_path)


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"model_type": "wav2vec2"}, "“wav2vec2” model, not Whisper"),
        ({"decoder_attention_heads": 2}, "head size of 32"),
        ({"d_model": "64"}, "“d_model”"),
        ({"vocab_size": 51_864}, "English-only"),
        ({"activation_function": "relu"}, "relu"),
        ({"encoder_layers": 10**9}, "model.encoder.layers.2.fc1.weight is missing"),
        ({"vocab_size": 51_866}, "not of the size"),
        ({"max_source_positions": 500}, "“max_source_positions” is 500"),
        ({"num_mel_bins": 128}, "conv1.weight is missing, or not of the size"),
        ({"weights": WEIGHTS | {LAST: WEIGHTS[LAST][:, :128].copy()}}, f"{LAST} is missing, or not of"),
        ({"weights": without("model.decoder.layer_norm.bias")}, "layer_norm.bias is missing"),
        ({"weights": without(LAST)}, f"{LAST} is missing"),
        ({"weights": WEIGHTS | {LAST: WEIGHTS[LAST].astype(np.int8)}}, "is I8"),
        ({"weights": WEIGHTS | {LAST: WEIGHTS[LAST] * np.nan}}, "NaN"),
    ],
)
def test_other_models_are_refused_with_the_cause(tmp_path, changes, cause):
    assert cause in refusal(write_checkpoint(tmp_path, **changes))


@pytest.mark.parametrize(
    "shard", ["../model.safetensors", "/model.safetensors", "..\\a.safetensors", "C:a.safetensors", "a.bin"]
)
def test_shards_are_safetensors_of_the_same_folder(tmp_path, shard):
    folder = write_checkpoint(write_checkpoint(tmp_path) / "inner", shards=2)
    write_json(folder / "model.safetensors.index.json", {"weight_map": {LAST: shard}})
    assert f"“{shard}” is not a safetensors file of the same folder" in refusal(folder)


@pytest.mark.parametrize("name", ["model.safetensors.index.json", "model-00002-of-00002.safetensors"])
def test_a_file_that_is_cut_short_or_missing_is_named(tmp_path, name):
    path = write_checkpoint(tmp_path, shards=2) / name
    path.write_bytes(path.read_bytes()[:-1])
    assert refusal(tmp_path).startswith(f"{path}: ")
    path.unlink()
    assert name in refusal(tmp_path)
