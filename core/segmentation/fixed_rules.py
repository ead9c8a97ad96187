"""The published segmentation, in its five steps. Its constants assume an 8-bit word at 22,050 Hz.

A marking has one letter per window: W, C, F or P, and `VOICED` or `VOICELESS` for what is not yet decided.
"""

from collections.abc import Callable, Iterable
from itertools import takewhile

import numpy as np

from difon.core.audio.sound import Sound
from difon.core.segmentation.eight_bit import amplitude, eight_bit
from difon.core.segmentation.marking import Run, clean_up, high_low, repaint, runs
from difon.core.segmentation.measures import WINDOW, smooth, variation, voice_band, windows
from difon.core.segmentation.record import Segmentation
from difon.core.support.arrays import Floats, Ints

VOICED, VOICELESS, ZH_Z, UNLABELLED = "v", "u", "Z", "?"

BAND_AMPLITUDE = 256
RUN_VARIATION = 255
PAUSE_RUN = 200  # samples
SET = 20  # windows, as are all the lengths below
SMOOTHINGS = 5
ZH_Z_THRESHOLD = 200.0
ZH_Z_REACH = 3
RELEASE = 5
SHORTEST = {"W": 2, "C": 5, "F": 3, "P": 3}
SHORTEST_AT_EDGE = {"W": 2, "C": 7, "F": 3, "P": 7}
# Under the first length a stretch is one consonant, and over the second it is two.
ONE_OR_TWO = {"C": (18, 20), "F": (22, 24), "P": (18, 20)}
ONE_OR_TWO_AT_START = {**ONE_OR_TWO, "C": (22, 24)}


def segment_by_rules(word: Sound, zh_z_threshold: float = ZH_Z_THRESHOLD) -> Segmentation:
    """Segment a sound that has been cut to its word."""
    signal = eight_bit(word)
    smoothed = smooth(signal, SMOOTHINGS)
    plain, soft, rough = variation(signal), variation(smoothed), variation(signal - smoothed)

    balance = voicing_balance(voice_band(signal))
    voicing = mark_voicing(balance)
    hiss_or_pause = mark_fricatives_and_pauses(signal, voicing)
    first_guess = mark_vowels(plain, hiss_or_pause)
    zh_z = mark_zh_z(soft, rough, hiss_or_pause, zh_z_threshold)
    classes = mark_vowels_around_zh_z(plain, zh_z)
    segments = split_long(absorb_short(absorb_releases(classes)))

    steps: dict[str, Iterable[object]] = {
        "variation": plain,
        "1_voicing_balance": balance,
        "1_voicing": voicing,
        "2_fricative_or_pause": hiss_or_pause,
        "3_vowel_or_consonant": first_guess,
        "4_smoothed_variation": soft,
        "4_residual_variation": rough,
        "4_zh_z": zh_z,
        "4_vowel_or_consonant": classes,
        "5_label": "".join(run.mark * run.length for run in segments),
    }
    return Segmentation.of_windows(segments, {name: np.array(list(values)) for name, values in steps.items()})


# Step 1: voiceless stretches


def voicing_balance(band: Floats) -> Ints:
    """Per window, the non-constant samples of the coarsely rounded voice band less the constant ones."""
    rounded = np.rint(band / (amplitude(band) or 1) * BAND_AMPLITUDE)
    balance: Ints = np.where(np.diff(windows(rounded)) == 0, -1, 1).sum(axis=1)
    return balance


def mark_voicing(balance: Ints) -> str:
    return clean_up("".join(VOICELESS if count < 0 else VOICED for count in balance))


# Step 2: F or P


def mark_fricatives_and_pauses(signal: Floats, voicing: str) -> str:
    """Decide the voiceless windows: a pause is slow to gather variation, and a hiss is quick."""
    marks = ""
    for stretch in runs(voicing):
        if stretch.mark == VOICED:
            marks += VOICED * stretch.length
            continue
        lengths = run_lengths(signal[stretch.start * WINDOW : stretch.end * WINDOW])
        in_pause = np.repeat(lengths > PAUSE_RUN, lengths).reshape(-1, WINDOW)
        marks += clean_up("".join("P" if share > 0.5 else "F" for share in in_pause.mean(axis=1)))
    return marks


def run_lengths(stretch: Floats) -> Ints:
    """How many samples the variation takes to pass 255, starting again each time that it has."""
    gathered = np.cumsum(np.abs(np.diff(stretch, prepend=stretch[0])), dtype=np.float64)
    passes_at = np.searchsorted(gathered, gathered + RUN_VARIATION, side="right")
    starts = [0]
    while starts[-1] < len(stretch):
        starts.append(passes_at[starts[-1]])
    return np.diff(starts)


# Step 3: W or C


def mark_vowels(variations: Floats, known: str) -> str:
    """Decide the windows that `known` marks `VOICED`. The others count as having no variation."""
    rows = collect_rows(
        [value if mark == VOICED else 0.0 for value, mark in zip(variations.tolist(), known, strict=True)]
    )
    marks = [row_mark(row) for row in rows]
    for window in raised_by_voiceless(rows, known):
        marks[window] = "L"
    classes = clean_up("".join(marks)).replace("H", "W").replace("L", "C")
    return "".join(new if old == VOICED else old for new, old in zip(classes, known, strict=True))


def collect_rows(variations: list[float]) -> list[str]:
    """Per window, its marks in every set of 20 windows that holds it. Each set is marked at its own mean."""
    rows = [""] * len(variations)
    for start in range(max(len(variations) - SET, 0) + 1 if variations else 0):
        members = variations[start : start + SET]
        for window, mark in enumerate(clean_up(high_low(members, sum(members) / len(members))), start):
            rows[window] += mark
    return rows


def row_mark(row: str) -> str:
    if row[0] == row[-1]:
        return row[0]
    return "H" if row.count("H") >= row.count("L") else "L"


def raised_by_voiceless(rows: list[str], known: str) -> list[int]:
    """The windows beside an F or P stretch that are high only in sets whose mean its zeros pull down."""

    def leading(candidates: Iterable[int], far_end: int) -> list[int]:
        return list(
            takewhile(lambda window: "H" in rows[window] and rows[window][far_end] == "L", candidates)
        )

    raised = []
    for stretch in runs(known):
        if stretch.mark == VOICED:
            inside = range(stretch.start, stretch.end)
            if known[: stretch.start].endswith(("F", "P")):
                raised += leading(inside, -1)
            if known[stretch.end :].startswith(("F", "P")):
                raised += leading(reversed(inside), 0)
    return raised


# Step 4: the voiced sibilants


def mark_zh_z(smoothed: Floats, residual: Floats, known: str, threshold: float) -> str:
    """Mark the regions that smoothing turns into consonants, and from which it took much."""
    for region in runs(mark_vowels(smoothed, known)):
        if region.mark == "C" and residual[region.start : region.end].mean() > threshold:
            known = repaint(known, region, ZH_Z)
    return known


def mark_vowels_around_zh_z(variations: Floats, known: str) -> str:
    """Step 3 again without the sibilants, dropping the new boundaries that come too near theirs."""
    marks = mark_vowels(variations, known)
    for direction in (1, -1):
        found = runs(marks)[::direction]
        for sibilant, near, far in zip(found, found[1:], found[2:], strict=False):
            if sibilant.mark == ZH_Z and near.length <= ZH_Z_REACH and {near.mark, far.mark} == {"W", "C"}:
                marks = repaint(marks, near, far.mark)
    return marks.replace(ZH_Z, "C")


# Step 5: durations


def absorb_releases(marks: str) -> str:
    """A very short W beside a C is the consonant's release."""
    for run in runs(marks):
        if run.mark == "W" and run.length < RELEASE and "C" in marks[max(run.start - 1, 0) : run.end + 1]:
            marks = repaint(marks, run, "C")
    return marks


def absorb_short(marks: str) -> str:
    """Give each stretch that is too short for its class and place to a neighbour, the shortest first."""
    while len(found := runs(marks)) > 1:
        short = [
            run
            for run in found
            if run.length < (SHORTEST_AT_EDGE if run in (found[0], found[-1]) else SHORTEST)[run.mark]
        ]
        if not short:
            break
        run = min(short, key=lambda run: run.length)
        neighbours = [other for other in found if run.start == other.end or run.end == other.start]
        marks = repaint(marks, run, max(neighbours, key=_kinship(run)).mark)
    return marks


def _kinship(run: Run) -> Callable[[Run], tuple[bool, int]]:
    """A neighbour that shares the run's voicing comes first, and then the longer one."""
    return lambda other: ((other.mark in "WC") == (run.mark in "WC"), other.length)


def split_long(marks: str) -> list[Run]:
    """The segments, with each stretch that is too long for one consonant split in the middle."""
    segments = []
    for run in runs(marks):
        limits = (ONE_OR_TWO if run.start else ONE_OR_TWO_AT_START).get(run.mark)
        if limits is None or run.length < limits[0]:
            segments.append(run)
        else:
            middle = (run.start + run.end) // 2
            second = run.mark if run.length > limits[1] else UNLABELLED
            segments += [Run(run.mark, run.start, middle), Run(second, middle, run.end)]
    return segments
