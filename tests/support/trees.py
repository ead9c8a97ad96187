import numpy as np

from difon.core.search.tree import Leaves


def leaves_of(pronunciations, log_frequency):
    """One word for each pronunciation."""
    phones = np.array([phone for phones in pronunciations for phone in phones], np.uint8)
    offsets = np.cumsum([0, *map(len, pronunciations)])
    count = len(pronunciations)
    return Leaves(phones, offsets, np.arange(count), np.zeros(count, np.uint8), log_frequency)
