import numpy as np
import pytest

from difon.core.features.adaptation import _SMOOTHING, adapted, cross_entropy_gradients
from difon.core.features.network import CONTEXT_FRAMES, INPUT_SCALE, Network
from difon.core.rescoring.mixtures import Mixtures

RANDOM = np.random.default_rng(0)
WEIGHTS = [
    RANDOM.normal(0, 0.3, (rows + 1, columns)) for rows, columns in [(80, 6), *[(18, 6)] * 3, (6, 4), (4, 3)]
]
CEPSTRA = RANDOM.normal(0, 3, (21, 16))
STATES = (CEPSTRA[:, 5] > 0).astype(int)


def log_posteriors(network):
    return network.log_posteriors(network.features(network.hidden(CEPSTRA)))


def loss(weights):
    scores = log_posteriors(Network(tuple(weights[:4]), *weights[4:]))[::2]
    return -(
        (1 - _SMOOTHING) * scores[np.arange(len(scores)), STATES[::2]] + _SMOOTHING * scores.mean(axis=1)
    ).mean()


@pytest.mark.parametrize("layer", range(len(WEIGHTS)))
def test_backpropagation_agrees_with_finite_differences_of_the_running_network(layer):
    inputs = np.pad(CEPSTRA, ((CONTEXT_FRAMES, CONTEXT_FRAMES), (0, 0)), "edge") * INPUT_SCALE
    gradient = cross_entropy_gradients(WEIGHTS, inputs, STATES[::2])[layer]
    direction = np.random.default_rng(layer).normal(size=gradient.shape)
    nudged = [matrix + 1e-7 * direction if index == layer else matrix for index, matrix in enumerate(WEIGHTS)]
    assert (loss(nudged) - loss(WEIGHTS)) / 1e-7 == pytest.approx((gradient * direction).sum(), rel=1e-3)


def test_adaptation_learns_the_takes():
    network = adapted(Network(tuple(WEIGHTS[:4]), *WEIGHTS[4:]), [(CEPSTRA, STATES)] * 500)
    assert loss([*network.layers, network.bottleneck, network.output]) < 0.9 * loss(WEIGHTS)


def test_a_mixture_worked_out_on_paper():
    mixtures = Mixtures(np.log([[0.25, 0.75]]), np.array([[[0.0], [2.0]]]), np.array([[[1.0], [4.0]]]))
    expected = 0.25 * np.exp(-2) + 0.75 / 2
    assert mixtures.log_likelihoods(np.array([[2.0]]))[0, 0] == pytest.approx(np.log(expected))
