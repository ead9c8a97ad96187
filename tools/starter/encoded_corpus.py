"""Distorted pieces of the two corpora with the encoder's output, kept on disk since that is the slow part."""

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

import numpy as np

from difon.core.language.language import load_language
from difon.core.model.starter import load_starter
from difon.core.pretrained.catalogue import PretrainedModel
from difon.core.pretrained.encoder import load_encoder
from difon.core.support.arrays import Arrays, Floats, nested, section
from difon.core.support.cache import read_arrays, write_arrays
from tools.corpora import asterisk, festvox
from tools.debian import WORK_FOLDER
from tools.starter.passages import Passage
from tools.starter.pieces import Piece, random_piece
from tools.starter.realignment import realigned

_SHARD_FRAMES = 24_000  # four minutes
_WOMAN_SHARE = 0.42
_HELD_OUT_EVERY = 12  # of the sentences; shard 0 is made of those alone


class EncodedPiece(NamedTuple):
    piece: Piece
    layers: Floats


def shard(model: PretrainedModel, number: int) -> list[EncodedPiece]:
    path = WORK_FOLDER / model.name / f"{number}.arrays"
    if (arrays := read_arrays(path)) is None:
        arrays = {name: array for each in _encoded(model, number) for name, array in each.items()}
        write_arrays(path, arrays)
        print(f"encoded shard {number}", flush=True)
    parts = [section(name.partition("/")[0], arrays) for name in arrays if name.endswith("/layers")]
    return [EncodedPiece(Piece(*(part[field] for field in Piece._fields)), part["layers"]) for part in parts]


def _encoded(model: PretrainedModel, number: int) -> Iterator[Arrays]:
    man, woman = (
        [passage for index, passage in enumerate(voice) if (index % _HELD_OUT_EVERY == 0) == (number == 0)]
        for voice in _voices()
    )
    random, frame_count = np.random.default_rng(number), 0
    while frame_count < _SHARD_FRAMES:
        voice, speeds = (woman, (0.78, 1.15)) if random.random() < _WOMAN_SHARE else (man, (0.88, 1.32))
        lengths = np.array([len(passage.phones) for passage in voice])
        passage = voice[random.choice(len(voice), p=lengths / lengths.sum())]
        piece = random_piece(passage, random.uniform(*speeds), man + woman, random)
        layers = load_encoder(model).encode(piece.spectra).layers.astype(np.float16)
        fields = {name: np.asarray(value) for name, value in piece._asdict().items()}
        yield nested(str(frame_count), {**fields, "layers": layers})
        frame_count += len(piece.spectra)


@cache
def _voices() -> list[list[Passage]]:
    language = load_language("ru")
    voices = (
        realigned(each, load_starter(language).network, language) for each in (festvox(False), asterisk())
    )
    return [[passage for passage in voice if np.count_nonzero(passage.phones) > 3] for voice in voices]
