"""Whisper checkpoints with random weights, as small as the layout allows."""

import json

import numpy as np
from safetensors.numpy import save_file

WIDTH, MELS, TOKENS = 64, 80, 51_865
CONFIG = {
    "model_type": "whisper",
    "num_mel_bins": MELS,
    "d_model": WIDTH,
    "encoder_layers": 2,
    "decoder_layers": 1,
    "encoder_attention_heads": 1,
    "decoder_attention_heads": 1,
    "vocab_size": TOKENS,
}
VOCABULARY = {"Ð": 0, "´": 1, "°": 2, "Ġ": 3, "Ð°": 4, "Ð´": 5, "Ð´Ð°": 6, "<|endoftext|>": 7}
ADDED_TOKENS = {"<|ru|>": 9, "<|startoftranscript|>": 8}
_BYTES = [*range(33, 127), *range(161, 173), *range(174, 324)]  # as byte-level vocabularies spell them
_CONTROLS = ("endoftext", "startoftranscript", "ru", "kk", "transcribe", "startofprev", "notimestamps")
_NAMES = [*map(chr, _BYTES), *(f"<|{name}|>" for name in _CONTROLS)]
TOKENIZER = {
    "version": "1.0",
    "model": {"type": "BPE", "vocab": {name: number for number, name in enumerate(_NAMES)}, "merges": []},
}


def random_weights():
    shapes = {
        "encoder.conv1": (WIDTH, MELS, 3),
        "encoder.conv2": (WIDTH, WIDTH, 3),
        "encoder.embed_positions": (1500, WIDTH),
        "decoder.embed_positions": (448, WIDTH),
        "decoder.embed_tokens": (TOKENS, WIDTH),
    }
    for part, attentions in (("encoder", ["self_attn"]), ("decoder", ["self_attn", "encoder_attn"])):
        shapes[f"{part}.layer_norm"] = (WIDTH,)
        for layer in (f"{part}.layers.{index}" for index in range(CONFIG[f"{part}_layers"])):
            shapes |= {f"{layer}.fc1": (4 * WIDTH, WIDTH), f"{layer}.fc2": (WIDTH, 4 * WIDTH)}
            shapes |= {f"{layer}.{name}_layer_norm": (WIDTH,) for name in (*attentions, "final")}
            for name in attentions:
                shapes |= {f"{layer}.{name}.{each}_proj": (WIDTH, WIDTH) for each in ("q", "k", "v", "out")}
    named = {f"model.{name}.weight": shape for name, shape in shapes.items()}
    biased = (name for name in shapes if "embed" not in name and "k_proj" not in name)
    named |= {f"model.{name}.bias": shapes[name][:1] for name in biased}
    random = np.random.default_rng(0)  # in sixty-fourths, which every type of float holds exactly
    return {name: (random.integers(-8, 8, shape) / 64).astype(np.float16) for name, shape in named.items()}


WEIGHTS = random_weights()


def write_json(path, content):
    path.write_text(json.dumps(content), "utf-8")


def write_adapter(folder, tensors, **config):
    folder.mkdir(parents=True, exist_ok=True)
    usual = {"peft_type": "LORA", "lora_alpha": 8, "base_model_name_or_path": "openai/whisper-small"}
    write_json(folder / "adapter_config.json", usual | config)
    stored = {f"base_model.model.{name}": tensor.astype(np.float32) for name, tensor in tensors.items()}
    save_file(stored, folder / "adapter_model.safetensors")
    return folder


def write_checkpoint(folder, weights=WEIGHTS, *, shards=1, **config):
    folder.mkdir(parents=True, exist_ok=True)
    write_json(folder / "config.json", CONFIG | config)
    write_json(folder / "tokenizer.json", TOKENIZER)
    if shards == 1:
        save_file(weights, folder / "model.safetensors")
        return folder
    places = {
        name: f"model-{at % shards + 1:05}-of-{shards:05}.safetensors" for at, name in enumerate(weights)
    }
    write_json(folder / "model.safetensors.index.json", {"weight_map": places})
    for shard in set(places.values()):
        save_file({name: weights[name] for name in weights if places[name] == shard}, folder / shard)
    return folder
