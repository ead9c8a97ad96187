"""The voice that every speaker starts from."""

from dataclasses import dataclass
from functools import cache

import numpy as np

from difon.core.arrays import Arrays, Floats, Ints
from difon.core.cache import fingerprint, read_arrays
from difon.core.errors import DifonError
from difon.core.features.network import Network
from difon.core.folders import STARTERS
from difon.core.language.language import Language
from difon.core.search.dtw import FRAMES_PER_DIPHONE


@dataclass(frozen=True, eq=False)
class Starter:
    """Laid out by the phones of the language that uses it, each standing on its nearest recorded phone."""

    key: str
    network: Network
    mean_cepstrum: Floats
    templates: Floats  # units × features
    use: Floats  # each unit's share of speech
    within: Floats  # the covariance of frames about their template frame
    nearest: Ints  # for each phone of the language, the starter's own
    arrays: Arrays  # the whole file, for the second pass


@cache
def load_starter(language: Language) -> Starter:
    path = STARTERS / f"{language.starter}.arrays"
    arrays = read_arrays(path)
    if arrays is None:
        raise DifonError(f"{path}: the starter voice is missing or damaged; install Difon again")
    return starter_of(arrays, language)


def starter_of(arrays: Arrays, language: Language) -> Starter:
    names = arrays["phones"].tolist()
    nearest = np.array([names.index(phone.starter) for phone in language.phones])
    pairs = np.ix_(nearest, nearest)
    templates = arrays["templates"][pairs].reshape(len(nearest) ** 2 * FRAMES_PER_DIPHONE, -1)
    use = arrays["counts"][pairs].ravel().astype(np.float32)
    return Starter(
        key=fingerprint(arrays["within"].tobytes(), arrays["triphones/means"].tobytes(), nearest.tobytes()),
        network=Network.restore(arrays),
        mean_cepstrum=arrays["mean_cepstrum"],
        templates=templates.astype(np.float32),
        use=use / use.sum(),
        within=arrays["within"],
        nearest=nearest,
        arrays=arrays,
    )
