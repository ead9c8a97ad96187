"""The voice that every speaker starts from."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cache

import numpy as np

from difon.core.features.front_end import BuiltInFrontEnd, FrontEnd, PretrainedFrontEnd
from difon.core.features.head import Head
from difon.core.features.network import Network
from difon.core.language.language import Language
from difon.core.model.accent import Accent, load_accent
from difon.core.pretrained.catalogue import PretrainedModel
from difon.core.support.arrays import Arrays, Floats, Ints
from difon.core.support.cache import fingerprint, read_arrays
from difon.core.support.errors import DifonError
from difon.core.support.folders import STARTERS


@dataclass(frozen=True, eq=False)
class Starter:
    """Laid out by the phones of the language that uses it, each standing on its nearest recorded ones."""

    key: str
    language: Language
    front_end: FrontEnd
    model: PretrainedModel | None
    head: Head | None
    network: Network
    mean_cepstrum: Floats
    templates: Floats  # units × features
    use: Floats  # each unit's share of speech
    within: Floats  # the covariance of frames about their template frame
    mismatch: Floats  # what another room or microphone adds to that
    nearest: Ints  # for each phone of the language, the starter's own
    arrays: Arrays  # the whole file, for the second pass


@cache
def load_starter(language: Language, model: PretrainedModel | None = None) -> Starter:
    """For the built-in front end, or for the one on a pretrained model."""
    starter, accent = recorded_starter(language, model), load_accent(language)
    return with_accent(starter, accent) if accent else starter


def recorded_starter(language: Language, model: PretrainedModel | None = None) -> Starter:
    """As the starter's own language sounds."""
    built_in = starter_of(_read(language.starter), language)
    return with_encoder(built_in, model, _read(f"{language.starter}-{model.name}")) if model else built_in


def with_accent(starter: Starter, accent: Accent) -> Starter:
    templates, within = accent.applied(starter.templates, starter.within, starter.language.phones)
    key = fingerprint(starter.key, within.tobytes())
    return replace(starter, key=key, templates=templates, within=within)


def starter_of(arrays: Arrays, language: Language) -> Starter:
    names = arrays["phones"].tolist()
    nearest = np.array([names.index(phone.starter.split()[0]) for phone in language.phones])
    use = arrays["counts"][np.ix_(nearest, nearest)].ravel().astype(np.float32)
    return Starter(
        key=fingerprint(arrays["within"].tobytes(), arrays["triphones/means"].tobytes(), nearest.tobytes()),
        language=language,
        front_end=BuiltInFrontEnd(),
        model=None,
        head=None,
        network=Network.restore(arrays),
        mean_cepstrum=arrays["mean_cepstrum"],
        templates=_laid_out(arrays["templates"], names, language),
        use=use / use.sum(),
        within=arrays["within"],
        mismatch=np.zeros_like(arrays["within"]),
        nearest=nearest,
        arrays=arrays,
    )


def with_encoder(built_in: Starter, model: PretrainedModel, arrays: Arrays) -> Starter:
    head = Head.restore(arrays)
    return replace(
        built_in,
        key=fingerprint(built_in.key, model.name, arrays["within"].tobytes()),
        front_end=PretrainedFrontEnd(model, head),
        model=model,
        head=head,
        templates=np.hstack(
            [
                built_in.templates,
                _laid_out(arrays["templates"], built_in.arrays["phones"].tolist(), built_in.language),
            ]
        ),
        within=arrays["within"],
        mismatch=arrays["mismatch"],
    )


def _laid_out(templates: Floats, names: Sequence[str], language: Language) -> Floats:
    """A phone that lies between several of the starter's is their mean.

    The starter's hard consonants are never heard before a front vowel. In a language that borrows them they
    are half soft there.
    """

    def mean_of(choices: Iterable[Sequence[str]]) -> Floats:
        return np.array([[each.count(name) / len(each) for name in names] for each in choices], np.float32)

    plain = [phone.starter.split() for phone in language.phones]
    softened = [[*each, *(f"{name}'" for name in each if f"{name}'" in names)] for each in plain]
    by_second = np.einsum("bj,ijqd->ibqd", mean_of(plain), templates.astype(np.float32), optimize=True)
    laid_out = np.tensordot(mean_of(plain), by_second, 1)
    if language.code != language.starter:
        front = [index for index, phone in enumerate(language.phones) if "front" in phone.features]
        laid_out[:, front] = np.tensordot(mean_of(softened), by_second[:, front], 1)
    return np.asarray(laid_out.reshape(-1, templates.shape[-1]))


def _read(name: str) -> Arrays:
    path = STARTERS / f"{name}.arrays"
    if (arrays := read_arrays(path)) is None:
        raise DifonError(f"{path}: the starter voice is missing or damaged; install Difon again")
    return arrays
