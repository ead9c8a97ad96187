"""The excerpts of a speaker's takes, each cut once."""

import threading

from difon.core.audio.excerpt import Excerpt, excerpt_of
from difon.core.errors import DamagedTakeError
from difon.core.store.store import Store, Take


class ExcerptCache:
    def __init__(self, store: Store) -> None:
        self._store = store
        self._lock = threading.Lock()
        self._by_digest: dict[str, Excerpt | None] = {}

    def of(self, take: Take) -> Excerpt | None:
        """None for a take that is silent or damaged: the rest of the voice is still of use."""
        with self._lock:
            if take.digest in self._by_digest:
                return self._by_digest[take.digest]
        try:  # without the lock, since a writer may hold the store and want an excerpt
            return self.remember(take, excerpt_of(self._store.sound(take.id)))
        except DamagedTakeError:
            return None

    def remember(self, take: Take, excerpt: Excerpt | None) -> Excerpt | None:
        with self._lock:
            return self._by_digest.setdefault(take.digest, excerpt)

    def forget_removed(self) -> None:
        digests = {take.digest for take in self._store.takes()}
        with self._lock:
            self._by_digest = {digest: each for digest, each in self._by_digest.items() if digest in digests}
