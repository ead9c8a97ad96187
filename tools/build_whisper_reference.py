"""Write what the reference implementation of Whisper makes of a few demo words, for the tests to compare.

    python tools/build_whisper_reference.py whisper-small FOLDER

FOLDER holds the published config.json, tokenizer.json and model.safetensors. Run it in an environment of its
own, with torch, transformers, soundfile and soxr: transformers needs an older tokenizers than Difon does.
"""

import re
import sys
from pathlib import Path

import numpy as np
import soundfile
import soxr
import torch
import transformers
from tokenizers import Tokenizer

ROOT = Path(__file__).resolve().parents[1]
RECORDINGS = ["02.flac", "03.flac", "04.flac", "05.flac"]
LAYERS = {"whisper-small": (3, 5, 7, 9), "whisper-large-v3-turbo": (1, 29)}  # those that `Encoder` gives out
RATE = 16_000
PEAK = 20  # of the mel powers: Whisper's floor is 80 dB below the peak, and is then where Difon's is
FRAME_STEP = 12
RIVALS = 8


def spoken() -> np.ndarray:
    sounds = (soundfile.read(ROOT / "resources/demo/test" / name, dtype="float32") for name in RECORDINGS)
    samples = np.concatenate([soxr.resample(samples, rate, RATE) for samples, rate in sounds])
    return samples - samples.mean()


def main(name: str, folder: Path) -> None:
    model = transformers.WhisperForConditionalGeneration.from_pretrained(folder, dtype=torch.float32).eval()
    tokenizer = Tokenizer.from_file(str(folder / "tokenizer.json"))
    extractor = transformers.WhisperFeatureExtractor(feature_size=model.config.num_mel_bins)

    def features(samples: np.ndarray) -> torch.Tensor:
        """Difon centres its frames half a hop later."""
        return extractor(samples[80:], sampling_rate=RATE, return_tensors="pt").input_features

    samples = spoken()
    gain = (PEAK / 10 ** (4 * float(features(samples).max()) - 4)) ** 0.5
    encoded = model.model.encoder(features(gain * samples), output_hidden_states=True)
    frames = np.arange(FRAME_STEP, len(samples) // 320, FRAME_STEP)

    controls = ("startoftranscript", "ru", "transcribe", "notimestamps")
    opening = [tokenizer.token_to_id(f"<|{control}|>") for control in controls]
    spellings = [tokenizer.decode([token]) for token in range(model.config.vocab_size)]
    openers = [token for token, text in enumerate(spellings) if re.fullmatch(" [а-яА-Я]+", text)]
    tokens, texts, log_probabilities = [], [], []
    while True:
        inputs = torch.tensor([opening + tokens])
        following = model(encoder_outputs=encoded, decoder_input_ids=inputs).logits[0, -1].log_softmax(0)
        if (best := int(following.argmax())) == tokenizer.token_to_id("<|endoftext|>"):
            break
        if best in openers:
            rivals = sorted(openers, key=lambda token: -following[token])[:RIVALS]
            texts.append([tokenizer.decode([*tokens, rival]).strip() for rival in rivals])
            log_probabilities.append(following[rivals].numpy())
        tokens.append(best)

    np.savez_compressed(
        ROOT / "tests/core/pretrained" / f"{name}.npz",
        made_by=f"transformers {transformers.__version__}, torch {torch.__version__}",
        recordings=RECORDINGS,
        gain=gain,
        frames=frames,
        states=np.stack([encoded.hidden_states[layer][0, frames] for layer in LAYERS[name]]).astype(
            "float16"
        ),
        text=tokenizer.decode(tokens).strip(),
        rivals=texts,  # at the start of each word, the text so far with each of the likeliest tokens
        log_probabilities=log_probabilities,  # of those tokens
    )
    print(tokenizer.decode(tokens))


if __name__ == "__main__":
    with torch.no_grad():
        main(sys.argv[1], Path(sys.argv[2]))
