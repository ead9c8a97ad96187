"""`stock_whisper.py CHECKPOINT FOLDER [FILE…]`: Whisper as people run it, timed on each file.

With no files, it converts the checkpoint into the folder. It imports nothing of Difon, since transformers
needs other versions of some libraries.
"""

import json
import os
import sys
import time

import numpy as np
import soundfile
import soxr

RATE = 16_000


def convert(checkpoint: str, folder: str) -> None:
    from ctranslate2.converters import TransformersConverter

    TransformersConverter(checkpoint, load_as_float16=True).convert(folder, quantization="int8")


def run(checkpoint: str, folder: str, *files: str) -> None:
    sys.modules["torch"] = None  # only converting needs it, and it would count as memory
    import ctranslate2
    from transformers import WhisperFeatureExtractor, WhisperTokenizer

    model = ctranslate2.models.Whisper(folder, compute_type="int8", intra_threads=os.cpu_count())
    extractor = WhisperFeatureExtractor.from_pretrained(checkpoint)
    tokenizer = WhisperTokenizer.from_pretrained(checkpoint)
    task = [f"<|{name}|>" for name in ("startoftranscript", "ru", "transcribe", "notimestamps")]
    for file in files:
        samples = soxr.resample(*soundfile.read(file, dtype="float32"), RATE)
        started = time.perf_counter()
        mel = np.ascontiguousarray(extractor(samples, sampling_rate=RATE).input_features, np.float32)
        [result] = model.generate(ctranslate2.StorageView.from_array(mel), [task], beam_size=1)
        text = tokenizer.decode(result.sequences_ids[0], skip_special_tokens=True)
        print(
            json.dumps(
                {"waits_s": [round(time.perf_counter() - started, 3)], "text": text}, ensure_ascii=False
            )
        )


if __name__ == "__main__":
    (run if sys.argv[3:] else convert)(*sys.argv[1:])
