"""Train the phone network in PyTorch, and hand it over as NumPy arrays."""

from collections.abc import Callable, Iterator, Sequence

import numpy as np
import torch
from torch import nn

from difon.core.features.cepstra import CEPSTRA
from difon.core.features.network import CONTEXT_FRAMES, INPUT_SCALE, LAYER_OFFSETS, Network
from difon.core.support.arrays import Floats, Ints
from tools.starter.passages import PHONES, STATES_PER_PHONE

_WIDTH = 192
_BOTTLENECK = 40
_PIECE_FRAMES = 160
_PIECES_PER_STEP = 24

Copies = Callable[[], Sequence[tuple[Floats, Ints]]]  # a fresh distorted copy of the training speech


class PhoneNetwork(nn.Module):
    """`Network`, on every second frame: above the first layer all offsets are even, which halves the work."""

    def __init__(self) -> None:
        super().__init__()
        first = nn.Conv1d(CEPSTRA, _WIDTH, len(LAYER_OFFSETS[0]), stride=2)
        others = [nn.Conv1d(_WIDTH, _WIDTH, len(taps), dilation=taps[-1] // 2) for taps in LAYER_OFFSETS[1:]]
        self.layers = nn.ModuleList([first, *others])
        self.norms = nn.ModuleList(nn.BatchNorm1d(_WIDTH) for _ in LAYER_OFFSETS)
        self.bottleneck = nn.Conv1d(_WIDTH, _BOTTLENECK, 1)
        self.output = nn.Conv1d(_BOTTLENECK, len(PHONES) * STATES_PER_PHONE, 1)

    def forward(self, values: torch.Tensor) -> torch.Tensor:
        for depth, (layer, norm) in enumerate(zip(self.layers, self.norms, strict=True)):
            activated = torch.relu(norm(layer(values)))
            reach = LAYER_OFFSETS[depth][-1] // 2
            values = activated + values[:, :, reach:-reach] if depth else activated
        return self.output(self.bottleneck(values))

    def exported(self) -> Network:
        self.eval()
        fused = [nn.utils.fuse_conv_bn_eval(*pair) for pair in zip(self.layers, self.norms, strict=True)]
        return Network(tuple(map(_as_matrix, fused)), _as_matrix(self.bottleneck), _as_matrix(self.output))


def _as_matrix(layer: nn.Conv1d) -> Floats:
    weights = layer.weight.detach().permute(2, 1, 0).reshape(-1, layer.out_channels)
    return torch.vstack([weights, layer.bias.detach()]).numpy().copy()


def train(network: PhoneNetwork, copies: Copies, rates: Sequence[float], random: np.random.Generator) -> None:
    """One pass over a fresh copy for each step of `rates`, the learning rate sliding between them."""
    network.train()
    optimiser = torch.optim.AdamW(network.parameters(), weight_decay=0.05)
    for epoch in range(len(rates) - 1):
        batches = list(_batches(copies(), random))
        losses = []
        for rate, (inputs, states) in zip(
            np.linspace(*rates[epoch : epoch + 2], len(batches)), batches, strict=True
        ):
            optimiser.param_groups[0]["lr"] = rate
            loss = nn.functional.cross_entropy(network(inputs), states, label_smoothing=0.05)
            optimiser.zero_grad()
            loss.backward()
            optimiser.step()
            losses.append(loss.item())
        print(f"pass {epoch + 1} of {len(rates) - 1}: cross-entropy {np.mean(losses):.3f}", flush=True)


def _batches(
    copies: Sequence[tuple[Floats, Ints]], random: np.random.Generator
) -> Iterator[tuple[torch.Tensor, torch.Tensor]]:
    inputs = np.concatenate([features for features, _ in copies]) * INPUT_SCALE
    states = np.concatenate([states for _, states in copies])
    starts = np.arange(CONTEXT_FRAMES, len(states) - _PIECE_FRAMES - CONTEXT_FRAMES, _PIECE_FRAMES)
    # Long silences would teach little at the same price.
    starts = random.permutation(
        [start for start in starts if (states[start : start + _PIECE_FRAMES] > 0).mean() > 0.4]
    )
    for first in range(0, len(starts) - _PIECES_PER_STEP, _PIECES_PER_STEP):
        chosen = starts[first : first + _PIECES_PER_STEP, None]
        seen = inputs[chosen + np.arange(-CONTEXT_FRAMES, _PIECE_FRAMES + CONTEXT_FRAMES - 1)]
        wanted = states[chosen + np.arange(0, _PIECE_FRAMES, 2)]
        yield torch.from_numpy(seen.transpose(0, 2, 1).copy()), torch.from_numpy(wanted)
