"""Speaker files with something in every table, made without the recogniser."""

import numpy as np

from difon.core.audio.sound import Sound
from difon.core.audio.spans import Span
from difon.core.store.store import Origin, Store


def hum(seed, duration_s=0.3):
    """A 16-bit tone in faint noise, different for each seed."""
    time_s = np.arange(round(16000 * duration_s)) / 16000
    samples = 8000 * np.sin(2 * np.pi * 220 * time_s) + np.random.default_rng(seed).normal(0, 20, len(time_s))
    return Sound(np.float32(np.rint(samples) / 2**15), 16000)


def filled_store(name, takes=3):
    store = Store.create(name, "ru", "standard")
    for seed in range(takes):
        store.add_take(hum(seed, 1), f"дом{seed}", "д\\ом", Origin.FILE, boundaries=[Span("д", 0, 0.1)])
    store.set_room_sound(hum(1000))
    store.add_words([("Microsoft", "майкрос\\офт")])
    store.add_text("Мама мыла раму.", "письмо.txt")
    store.set_phrase("мой адрес", "улица Абая, 1")
    store.set_setting("strictness", 0.7)
    return store


def contents(store):
    takes = store.takes()
    sounds = [store.sound(take.id) for take in takes] + [store.room_sound()]
    return {
        "about": (store.language, store.profile, store.setting("strictness")),
        "takes": takes,
        "sounds": [sound and (sound.rate, sound.samples.tobytes()) for sound in sounds],
        "words": store.own_words(),
        "texts": store.texts(),
        "phrases": store.phrases(),
    }
