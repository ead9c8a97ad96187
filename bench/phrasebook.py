"""Whether a conversation says the right thing, among 100 sayings and after 20 words.

Nobody has recorded the shipped sayings, so `studio`'s dev words stand in for their words, one for one. The
disorders are simulated, and so are the joins between words. A saying is right if it is said aloud or, when
nothing is, if it is the first choice. espeak-ng's voice is synthetic, and reads the shipped sayings.
"""

from collections.abc import Iterator, Sequence
from contextlib import ExitStack
from typing import NamedTuple
from unittest.mock import patch

from bench.disorders import with_drops
from bench.impair import impaired_words
from bench.phrase_sets import reported_phrases
from bench.report import print_table, share
from bench.sayings import (
    ENROLLED_WORDS,
    MODELS,
    Said,
    distinct,
    give_phrasebook,
    in_one_breath,
    like_the_shipped,
    newcomer,
    text_of,
)
from bench.speech import recordings
from difon.core import Recording, Sound, Speaker
from difon.core.audio.endpointer import SpeechSegment
from difon.core.conversation.session import Conversation
from difon.core.language.language import load_language
from difon.core.language.word_errors import spelled_words
from difon.core.training.prompts import next_prompts
from tests.support.espeak import espeak

_HALT_S = 1.0
# Model-written opposites of shipped sayings; a stroke is a pause.
_KAZAKH_OPPOSITES = (
    "көмектеспеңізші, қайталамаңызшы, шай құймаңызшы, жастықты түземеңіз, көрпе жаппаңызшы, зерікпедім, "
    "дыбысын азайтпаңыз, белім сыздамайды, кеудем қыспайды, жүрегім айнымайды, ашуым келмеді, сағынбадым, "
    "телефонды бермеңіз, серуенге шықпайық, осы жерде тоқтамаңыз, мұнда ыстық емес, тым қымбат емес, "
    "жағдайым нашар / емес, өте / дәмді / емес, бәрі жақсы / емес"
)


class Trial(NamedTuple):
    text: str
    pieces: Sequence[Sound]  # with a pause after each

    @classmethod
    def of(cls, said: Said) -> "Trial":
        return cls(text_of(said), [in_one_breath(said)])

    @classmethod
    def halting(cls, said: Said) -> "Trial":
        return cls(text_of(said), [word.sound for word in said])

    @classmethod
    def synthetic(cls, text: str, language: str) -> "Trial":
        return cls(text, [espeak(piece, voice=language, speed=80) for piece in text.split(" / ")])


class Result(NamedTuple):
    meant: list[str]
    lines: list[list[str]]  # that were said aloud
    choices: list[list[str]]

    @property
    def aloud(self) -> list[str]:
        return [word for line in self.lines for word in line]

    @property
    def is_right(self) -> bool:
        return self.meant in (self.aloud, *(self.aloud + first for first in self.choices[:1]))

    @property
    def is_wrong_aloud(self) -> bool:
        return self.aloud != self.meant[: len(self.aloud)]


def result_of(speaker: Speaker, trial: Trial) -> Result:
    conversation, now_s = Conversation(speaker), 0.0
    for sound in trial.pieces:
        conversation.apply(conversation.hear(SpeechSegment(0, sound, now_s, 0.0))())
        now_s += sound.duration_s + _HALT_S
    conversation.end_turn()
    lines, choices = (
        [spelled_words(each.text, speaker.language) for each in texts]
        for texts in (conversation.lines, conversation.choices)
    )
    return Result(spelled_words(trial.text, speaker.language), lines, choices)


def in_both_modes(speaker: Speaker, trial: Trial) -> list[Result]:
    """Keeping to the phrasebook, and favouring it. The second mode reuses what the first has recognised."""
    known, results = {}, []

    def remembering(name: str) -> object:
        def call(sound: Sound, *arguments: object, **options: object) -> object:
            if (key := (name, sound.samples.tobytes(), repr(arguments))) not in known:
                known[key] = getattr(Speaker, name)(speaker, sound, *arguments, **options)
            return known[key]

        return patch.object(speaker, name, call)

    for only in (True, False):
        with ExitStack() as stack:
            stack.enter_context(patch.object(type(speaker.settings), "phrasebook_only", only))
            for name in ("recognize_phrase", "costs", "search"):
                stack.enter_context(remembering(name))
            results.append(result_of(speaker, trial))
    return results


def negated(disorder: str, book: Sequence[Said], places: int) -> Iterator[Said]:
    """With «не» by turns at the start, before the last word and, given three places, at the end."""
    negation = next(take for take in impaired_words(disorder, "enroll") if take.text == "не")
    for number, said in enumerate(book):
        place = (0, len(said) - 1, len(said))[number % places]
        yield [*said[:place], negation, *said[place:]]


def trial_sets(front_end: str) -> Iterator[tuple[str, Speaker, list[Trial], bool]]:
    """Each with its title, and whether its trials are sayings."""
    dev = impaired_words("both", "dev")
    with newcomer(impaired_words("both", "enroll"), front_end) as speaker:
        book, others = like_the_shipped(dev)
        give_phrasebook(speaker, book)
        yield "`both`: sayings like the shipped", speaker, list(map(Trial.of, book)), True
        pairs = [Trial.of([*one, *other]) for one, other in zip(book[:20], book[50:], strict=False)]
        yield "`both`: two in one breath", speaker, pairs, True
        apart = [others[place : place + 1 + place % 2] for place in range(50)]
        yield "`both`: other words, one or two", speaker, list(map(Trial.of, apart)), False
        longer = [said for said in book if len(said) > 1]
        near = [[*said[:-1], other] for said, other in zip(longer[::3], others[50:], strict=False)]
        yield "`both`: a saying with another last word", speaker, list(map(Trial.of, near)), False
        yield (
            "`both`: a saying with «не»",
            speaker,
            list(map(Trial.of, negated("both", book[1::5], 2))),
            False,
        )
        give_phrasebook(speaker, words := distinct(dev)[:100])
        yield "`both`: sayings of one word each", speaker, list(map(Trial.of, words)), True
    with newcomer(impaired_words("both, halting", "enroll"), front_end) as speaker:
        give_phrasebook(speaker, book := like_the_shipped(impaired_words("both, halting", "dev"))[0])
        yield "`both`, slow, with a pause after each word", speaker, list(map(Trial.halting, book[::3])), True
        opposites = negated("both, halting", book[1::7], 3)
        yield "`both`, with pauses: a saying with «не»", speaker, list(map(Trial.halting, opposites)), False
    with newcomer(recordings("room", "enroll"), front_end) as speaker:
        phrases = distinct(reported_phrases("room"))
        give_phrasebook(speaker, phrases[:100])
        yield "`room`: real phrases", speaker, list(map(Trial.of, phrases[:100:2])), True
        yield "`room`: other real phrases", speaker, list(map(Trial.of, phrases[100:])), False
    with newcomer([], front_end) as speaker:
        read = [each.written for each in speaker.sittings.words(ENROLLED_WORDS, from_phrasebook=True)]
        speaker.enroll(Recording(espeak(with_drops(word), speed=80, pitch=30), word) for word in read)
        speaker.confirm(*(take.id for take in speaker.store.takes()))  # the wizard believes a second take
        texts = [speaker.language.parse_entry(each.text).spoken for each in speaker.phrasebook.sayings()[:14]]
        halting = [
            Trial(text, [espeak(with_drops(word), speed=95, pitch=45) for word in text.split()])
            for text in texts
        ]
        yield "espeak-ng, halting, with drops: sayings whose words it has read", speaker, halting, True
    for language in ("ru", "kk"):
        prompts = [each.written for each in next_prompts(load_language(language), [], [], ENROLLED_WORDS, ())]
        takes = [Recording(espeak(word, voice=language, speed=90), word) for word in prompts]
        with newcomer(takes, front_end, language) as speaker:
            texts = [saying.text for saying in speaker.phrasebook.sayings()]
            slow = [Trial.synthetic(text, language) for text in texts[::3]]
            yield f"espeak-ng, slow: the shipped `{language}`", speaker, slow, True
            plain = [text for text in texts[2::4] if "не " not in text.lower()][:20]
            opposites = {"ru": [f"не {text}" for text in plain], "kk": _KAZAKH_OPPOSITES.split(", ")}[
                language
            ]
            slow = [Trial.synthetic(text, language) for text in opposites]
            yield f"espeak-ng, slow: the shipped `{language}`, negated", speaker, slow, False


def saying_cells(results: Sequence[Result]) -> list[object]:
    total = len(results)
    return [
        share(sum(each.is_right for each in results), total),
        sum(each.aloud == each.meant for each in results),
        share(sum(each.is_wrong_aloud for each in results), total),
    ]


def other_cells(results: Sequence[Result], sayings: Sequence[list[str]]) -> list[object]:
    taken = sum(any(line in sayings for line in each.lines) for each in results)
    return [share(taken, len(results)), sum(each.is_wrong_aloud for each in results)]


def run() -> None:
    rows: dict[bool, list[list[object]]] = {True: [], False: []}
    for front_end in MODELS:
        for title, speaker, trials, are_sayings in trial_sets(front_end):
            sayings = [spelled_words(each.text, speaker.language) for each in speaker.phrasebook.sayings()]
            by_mode = zip(*(in_both_modes(speaker, trial) for trial in trials), strict=True)
            cells = (saying_cells(each) if are_sayings else other_cells(each, sayings) for each in by_mode)
            rows[are_sayings].append([title, front_end, *(cell for each in cells for cell in each)])
    for title, columns, are_sayings in (
        ("Sayings", ["right", "said at once", "said wrongly"], True),
        ("Speech that is no saying", ["said aloud as a saying", "said wrongly in any way"], False),
    ):
        header = [f"{mode}: {column}" for mode in ("only", "favoured") for column in columns]
        print_table(title, ["speech", "", *header], rows[are_sayings])


if __name__ == "__main__":
    run()
