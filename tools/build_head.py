"""Rebuild the head and starter of the pretrained front end: `python -m tools.build_head`.

It takes half an hour of one core, and needs the `tools` extra, ffmpeg and `difon models get`. Run it
again after `build_starter`, whose network labels the speech and whose features these are measured against.
"""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import torch

from difon.core.features.head import Head, upsampled
from difon.core.features.network import affine
from difon.core.language.language import load_language
from difon.core.language.phones import Phone
from difon.core.model.base import centred_on, discriminants
from difon.core.model.shrinkage import SufficientStatistics
from difon.core.model.starter import load_starter
from difon.core.pretrained.catalogue import RECOMMENDED
from difon.core.support.arrays import Arrays, Floats
from difon.core.support.cache import write_arrays
from difon.core.support.folders import STARTERS
from tools.starter.encoded_corpus import EncodedPiece, shard
from tools.starter.head_training import trained_head
from tools.starter.passages import PHONES, STATES_PER_PHONE
from tools.starter.templates import diphone_means, frame_units

SHARDS = 13  # more of the same two voices helps only on those voices
PASSES = 5
_LINEAR_FEATURES = 48


def embedding(head: Head, encoded: EncodedPiece) -> Floats:
    return head.features(encoded.layers.astype(np.float32), len(encoded.piece.powers))


def with_linear_features(head: Head, pieces: Sequence[EncodedPiece]) -> Head:
    sums = [upsampled(affine(each.layers.astype(np.float32), head.reduction)) for each in pieces]
    frames = np.concatenate([rows[: len(each.piece.powers)] for rows, each in zip(sums, pieces, strict=True)])
    units = np.concatenate([frame_units(each.piece) for each in pieces])
    frames, units = frames[units >= 0], units[units >= 0]
    statistics = SufficientStatistics.of(units, frames, len(PHONES) ** 2 * STATES_PER_PHONE)
    means = statistics.shrunk_means(_phones(), 15.0)[units]
    directions = discriminants(np.cov(means.T), np.cov((frames - means).T))[:, :_LINEAR_FEATURES]
    return replace(head, linear=np.vstack([directions, -frames.mean(axis=0) @ directions]))


def _phones() -> tuple[Phone, ...]:
    return tuple(next(phone for phone in load_language("ru").phones if phone.name == name) for name in PHONES)


def starter_arrays(head: Head, pieces: Sequence[EncodedPiece], held_out: Sequence[EncodedPiece]) -> Arrays:
    """The scatter is measured on sentences that the head has not heard, in mild and in harsh copies."""
    built_in = load_starter(load_language("ru"))
    templates = diphone_means([(embedding(head, each), each.piece) for each in pieces], _phones())[
        "templates"
    ]
    joined = np.concatenate([built_in.arrays["templates"], templates], axis=-1).astype(np.float32)
    cepstral = centred_on(built_in, [each.piece.powers for each in held_out if not each.piece.harshness])
    errors: dict[bool, list[Floats]] = {False: [], True: []}
    for each in held_out:
        units = frame_units(each.piece)
        frames = cepstral.frames(each.piece.powers, embedding(head, each))[units >= 0]
        errors[bool(each.piece.harshness)].append(
            frames - joined.reshape(-1, joined.shape[-1])[units[units >= 0]]
        )
    mild, harsh = (np.cov(np.concatenate(errors[kind]).T).astype(np.float32) for kind in (False, True))
    weights = {name: matrix.astype(np.float16) for name, matrix in vars(head).items()}
    return {**weights, "templates": templates, "within": mild, "mismatch": harsh}


def main() -> None:
    torch.manual_seed(0)
    held_out = shard(RECOMMENDED, 0)
    pieces = [each for number in range(1, SHARDS) for each in shard(RECOMMENDED, number)]
    path = STARTERS / f"ru-{RECOMMENDED.name}.arrays"
    head = with_linear_features(trained_head(pieces, held_out, PASSES), pieces)
    write_arrays(path, starter_arrays(head, pieces, held_out))
    path.chmod(0o644)


if __name__ == "__main__":
    main()
