"""Train the head on the encoder's layers in PyTorch, and hand it over as NumPy arrays."""

from collections.abc import Sequence

import numpy as np
import torch
from torch import nn

from difon.core.features.head import Head
from difon.core.support.arrays import Floats, Ints
from tools.starter.encoded_corpus import EncodedPiece
from tools.starter.passages import PHONES, STATES_PER_PHONE, states_at

_WIDTH = 256
_BOTTLENECK = 64
_PIECES_PER_STEP = 10
_RATE = 2e-3
_BLOCK = 32  # inputs that are dropped together
_NEIGHBOUR_WEIGHT = 0.3


class HeadNetwork(nn.Module):
    """`Head`. It also learns the nearer neighbour of each frame's phone, which a diphone's template holds."""

    def __init__(self, centre: Floats, spread: Floats) -> None:
        super().__init__()
        self.centre, self.spread = torch.from_numpy(centre), torch.from_numpy(spread)
        self.reduction = nn.Parameter(torch.randn(len(centre), _WIDTH) * 0.3 / len(centre) ** 0.5)
        self.bias = nn.Parameter(torch.zeros(_WIDTH))
        self.convolution = nn.Linear(3 * _WIDTH, _WIDTH)
        self.bottleneck = nn.Linear(_WIDTH, 2 * _BOTTLENECK)
        self.output = nn.Linear(_BOTTLENECK, len(PHONES) * STATES_PER_PHONE)
        self.neighbour = nn.Linear(_BOTTLENECK, len(PHONES))

    def loss(self, layers: Floats, states: Ints, neighbours: Ints) -> torch.Tensor:
        """Half the inputs are dropped at each step, which also halves the work."""
        blocks = torch.randperm(len(self.centre) // _BLOCK)[::2]
        kept = (blocks[:, None] * _BLOCK + torch.arange(_BLOCK)).ravel()
        inputs = torch.from_numpy(layers).view(len(layers), -1, _BLOCK)[:, blocks].flatten(1).float()
        inputs = (inputs - self.centre[kept]) * (2 / self.spread[kept])
        reduced = nn.functional.dropout(
            torch.relu(inputs @ self.reduction.index_select(0, kept) + self.bias), 0.1
        )
        mixed = torch.relu(self.convolution(torch.hstack([reduced.roll(1, 0), reduced, reduced.roll(-1, 0)])))
        features = self.bottleneck(reduced + mixed).view(-1, _BOTTLENECK)
        of_states, of_neighbours = (
            nn.functional.cross_entropy(layer(features), torch.from_numpy(wanted), label_smoothing=0.05)
            for layer, wanted in ((self.output, states), (self.neighbour, neighbours))
        )
        return of_states + _NEIGHBOUR_WEIGHT * of_neighbours

    @torch.no_grad()
    def exported(self) -> Head:
        scaled = self.reduction / self.spread[:, None]
        reduction = torch.vstack([scaled, self.bias - self.centre @ scaled])
        others = (
            torch.vstack([each.weight.T, each.bias])
            for each in (self.convolution, self.bottleneck, self.output)
        )
        return Head(
            *(matrix.numpy().copy() for matrix in (reduction, *others)), np.zeros((_WIDTH + 1, 0), np.float32)
        )


def targets(encoded: EncodedPiece) -> tuple[Ints, Ints]:
    """For both halves of every encoder frame: the phone state, and the nearer neighbouring phone."""
    phones, position = encoded.piece.phones, encoded.piece.position
    position = np.pad(position, (0, len(position) % 2), "edge")
    index, quarter = np.divmod(position, STATES_PER_PHONE)
    neighbours = np.pad(phones, 1)[index + np.where(quarter < 2, 0, 2)] * (phones[index] > 0)
    return states_at(phones, position), neighbours


def trained_head(pieces: Sequence[EncodedPiece], held_out: Sequence[EncodedPiece], passes: int) -> Head:
    sample = np.concatenate([each.layers for each in pieces[::20]]).astype(np.float32)
    network, random = HeadNetwork(sample.mean(axis=0), sample.std(axis=0)), np.random.default_rng(0)
    steps = len(pieces) // _PIECES_PER_STEP
    optimiser = torch.optim.AdamW(network.parameters(), weight_decay=0.1, fused=True)
    schedule = torch.optim.lr_scheduler.OneCycleLR(optimiser, _RATE, passes * steps, pct_start=0.1)
    labelled = [(each.layers, *targets(each)) for each in pieces]
    for done in range(passes):
        for batch in np.array_split(random.permutation(len(pieces)), steps):
            optimiser.zero_grad()
            network.loss(
                *map(np.concatenate, zip(*(labelled[index] for index in batch), strict=True))
            ).backward()
            optimiser.step()
            schedule.step()
        print(
            f"pass {done + 1} of {passes}: {_right_phones(network.exported(), held_out):.1%} of phones",
            flush=True,
        )
    return network.exported()


def _right_phones(head: Head, pieces: Sequence[EncodedPiece]) -> float:
    right = []
    for each in pieces:
        states = targets(each)[0]
        heard = head.log_posteriors(head.features(each.layers.astype(np.float32), len(states))).argmax(axis=1)
        right.append((heard // STATES_PER_PHONE == states // STATES_PER_PHONE)[states > 0])
    return float(np.concatenate(right).mean())
