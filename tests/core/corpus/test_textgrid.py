import shutil
import subprocess

import pytest

from difon.core.audio.spans import Span
from difon.core.corpus.textgrid import read_boundaries, read_tiers, textgrid_beside, write_textgrid
from difon.core.language.language import load_language
from difon.core.support.errors import TextError

PHONES = (Span("м'", 0.1, 0.2), Span("и́", 0.2, 0.35), Span("р", 0.35, 0.5))


@pytest.fixture
def grid(tmp_path):
    path = tmp_path / "мир.TextGrid"
    write_textgrid(path, {"phone": PHONES, "class": [Span('say "C"', 0.1, 0.5)], "diphone": []}, 0.6)
    return path


def boundaries(path, duration_s=0.6):
    return read_boundaries(path, load_language("ru"), duration_s)


def edit(path, old, new):
    path.write_text(path.read_text("utf-8").replace(old, new, 1), "utf-8")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_what_is_written_is_read_back(grid, encoding):
    grid.write_bytes(grid.read_text("utf-8").replace("\n", "\r\n").encode(encoding))
    assert boundaries(grid) == PHONES
    assert [span.label for span in read_tiers(grid)["class"]] == ["", 'say "C"', ""]


@pytest.mark.skipif(not shutil.which("praat"), reason="needs Praat")
def test_praat_opens_it_and_its_corrections_come_back(grid, tmp_path):
    script = tmp_path / "correct.praat"
    script.write_text(
        f'Read from file: "{grid}"\n'
        "label$ = Get label of interval: 1, 3\nwriteInfoLine: label$\n"
        "Remove left boundary: 1, 4\nInsert boundary: 1, 0.4\n"
        'Set interval text: 1, 3, "+и"\nSet interval text: 1, 4, "р"\n'
        'Insert point tier: 1, "notes"\nInsert point: 1, 0.3, "size = 3"\n'
        f'Save as text file: "{tmp_path}/long.TextGrid"\n'
        f'Save as short text file: "{tmp_path}/short.TextGrid"\n'
        f'Save as binary file: "{tmp_path}/binary.TextGrid"\n',
        "utf-8",
    )
    praat = subprocess.run(
        ["praat", "--run", "--no-pref-files", "--utf8", script], capture_output=True, check=True
    )
    assert praat.stdout.decode().strip() == "и́"
    assert (tmp_path / "long.TextGrid").read_bytes()[:2] in (b"\xfe\xff", b"\xff\xfe")
    corrected = (PHONES[0], Span("и́", 0.2, 0.4), Span("р", 0.4, 0.5))
    assert boundaries(tmp_path / "long.TextGrid") == boundaries(tmp_path / "short.TextGrid") == corrected
    with pytest.raises(TextError, match="not a text file"):
        boundaries(tmp_path / "binary.TextGrid")


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ('"TextGrid"', '"Pitch"', "its header"),
        ("xmax = 0.35", "xmax = soon", "not a whole TextGrid"),
        ("xmax = 0.35", "xmax = 0,35", "not a whole TextGrid"),
        ("xmax = 0.35", "xmax = nan", "not a whole TextGrid"),
        ("xmax = 0.35", "xmax = 0.15", "0.15"),
        ("xmin = 0.35", "xmin = 0.3", "overlap"),
        ('"р"', '"р', "not a whole TextGrid"),
        ('"р"', '"q"', "at 0.35 s: “q” is not a phone"),
    ],
)
def test_a_broken_file_is_refused_with_the_cause(grid, old, new, cause):
    edit(grid, old, new)
    with pytest.raises(TextError, match=f"мир.TextGrid.*{cause}") as refusal:
        boundaries(grid)
    assert "\n" not in str(refusal.value)


def test_a_file_cut_short_anywhere_is_refused(grid):
    write_textgrid(grid, {"phone": PHONES}, 0.6)
    lines = grid.read_text("utf-8").rstrip().splitlines()
    for count in range(len(lines)):
        grid.write_text("\n".join(lines[:count]), "utf-8")
        with pytest.raises(TextError, match="not a whole TextGrid"):
            boundaries(grid)


def test_a_time_with_an_exponent_is_read(grid):
    phones = (Span("м'", 0.00005, 0.2), *PHONES[1:])
    write_textgrid(grid, {"phone": phones}, 0.6)
    assert "5e-05" in grid.read_text("utf-8")
    assert boundaries(grid) == phones


def test_the_last_pause_may_be_left_out(grid):
    write_textgrid(grid, {"phone": PHONES}, 0.6)
    grid.write_text(grid.read_text("utf-8").partition("intervals [5]")[0], "utf-8")
    edit(grid, "size = 5", "size = 4")
    assert boundaries(grid) == PHONES


def test_another_recordings_grid_is_refused(grid):
    with pytest.raises(TextError, match=r"“р” lies outside the recording's 0\.40 s"):
        boundaries(grid, duration_s=0.4)


def test_without_a_tier_of_phones_there_are_no_boundaries(grid):
    edit(grid, '"phone"', '"words"')
    assert boundaries(grid) == ()


def aligned(path, tier, labels):
    spans = [Span(label, place / 20, (place + 1) / 20) for place, label in enumerate(labels.split())]
    write_textgrid(path, {"words": [Span("молоко", 0.05, 0.35)], tier: spans}, 0.6)
    return path


@pytest.mark.parametrize(
    ("tier", "labels"),
    [
        ("phones", "sil м ъ л а к +о sp"),
        ("anna - phones", "<eps> m ə ɫ ɐ k ˈo spn"),
        ("Phonemes", "pau m a l a k o"),  # too broad to show the reductions
        ("MAU", "<p:> m @ l 6 k O <p:>"),
    ],
)
def test_another_tools_phones_become_the_words_own(grid, tier, labels):
    phones = read_boundaries(aligned(grid, tier, labels), load_language("ru"), 0.6, "молоко")
    assert " ".join(phone.label for phone in phones) == "м ъ л а к о́"
    assert (phones[0].start_s, phones[-1].end_s) == (0.05, 0.35)


def test_ipa_is_read_when_the_word_was_said_otherwise(grid):
    phones = read_boundaries(aligned(grid, "phones", "t̪s̪ ɲ ɛ g sʲː"), load_language("ru"), 0.6, "молоко")
    assert " ".join(phone.label for phone in phones) == "ц н' э́ г с'"


def test_an_interval_of_no_length_is_passed_over(grid):
    edit(grid, "xmin = 0.5 ", "xmin = 0.6 ")
    assert boundaries(grid) == PHONES


def test_a_grid_is_found_beside_its_recording(grid):
    assert textgrid_beside(grid.with_suffix(".wav")) == grid
    assert textgrid_beside(grid.with_name("дом.wav")) is None
