import re

import numpy as np
import pytest
import soundfile
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QColor, QImage

from difon.app import settings
from difon.app.devices.listener import ListenerState
from difon.app.viewer.analysis import SHORTEST_PHONE_S
from difon.app.viewer.plots import Track
from difon.app.viewer.window import Viewer
from difon.app.widgets.strip import WordStrip
from difon.app.widgets.theme import colours
from difon.core.audio.sound import Sound
from difon.core.audio.spans import Span
from difon.core.corpus.textgrid import read_boundaries, read_tiers
from difon.core.results import Context
from tests.support.espeak import in_turn
from tests.support.windows import FILES, PATIENCE_MS, check_accessible, press, said, settle, shown

Key, Modifier, LEFT = Qt.Key, Qt.KeyboardModifier, Qt.MouseButton.LeftButton


@pytest.fixture
def viewer(qtbot, speaker, listener, tmp_path):
    words = tmp_path / "words.txt"
    words.write_text("\n".join(FILES), encoding="utf-8")
    settings.VOCABULARY.set(str(words))
    return shown(qtbot, Viewer(speaker, listener))


@pytest.fixture
def take(viewer, speaker):
    """«спасибо», in the viewer."""
    take = speaker.store.takes()[0]
    viewer.show_take(take.id)
    settle()
    return take


def labels(viewer, tier):
    return " ".join(span.label for span in viewer.timeline.spans(tier))


def point(viewer, time_s, track):
    return QPoint(round(viewer.timeline.ruler.x(time_s)), round(viewer.timeline.area(track).center().y()))


def drag(qtbot, viewer, start_s, end_s, track):
    qtbot.mousePress(viewer.timeline, LEFT, pos=point(viewer, start_s, track))
    qtbot.mouseMove(viewer.timeline, point(viewer, end_s, track))
    qtbot.mouseRelease(viewer.timeline, LEFT, pos=point(viewer, end_s, track))


def type_word(qtbot, viewer, word):
    viewer.word.setEditText(word)
    qtbot.keyClick(viewer.word, Key.Key_Return)
    settle()


def test_a_file_is_shown_and_labelled_without_any_voice(qtbot, listener):
    viewer = shown(qtbot, Viewer(None, listener))
    assert not viewer.play_button.isEnabled()
    viewer.open_file(FILES["суббота"])
    settle()
    assert viewer.timeline.tracks == [
        Track.WAVE,
        Track.CLASSES,
        Track.SPECTRUM,
        Track.VARIATION,
        Track.FEATURES,
    ]
    assert labels(viewer, Track.CLASSES).startswith("F W")
    type_word(qtbot, viewer, "суббота")
    assert labels(viewer, Track.PHONES).startswith("с у б")
    assert "needs a voice" in viewer.message.text()


@pytest.mark.usefixtures("take")
def test_every_track_is_painted_on_one_time_axis(viewer):
    viewer.study.compare("спасибо")
    settle()
    timeline = viewer.timeline
    assert timeline.tracks == [track for track in Track if track is not Track.WORDS]  # one word has none
    own, other = map(
        int, re.search(r"about (\d+) from their words, and (\d+)", viewer.message.text()).groups()
    )
    assert own < other
    assert (
        len({(timeline.area(track).left(), timeline.area(track).width()) for track in timeline.tracks}) == 1
    )
    picture = timeline.grab().toImage()
    for track in (Track.SPECTRUM, Track.FEATURES, Track.PATH):
        area = timeline.area(track).toRect()
        shades = {picture.pixel(x, area.center().y()) for x in range(area.left(), area.right())}
        assert len(shades) > 20, track
    check_accessible(viewer)


@pytest.mark.parametrize("samples", [np.zeros(16_000), np.zeros(1), np.linspace(-1, 1, 200)])
def test_a_recording_with_no_speech_is_shown_as_such(viewer, samples):
    viewer.show_sound(Sound(samples.astype(np.float32), 16_000), "два")
    settle()
    viewer.timeline.zoom(4)
    assert not viewer.timeline.grab().isNull()
    assert "no speech" in viewer.message.text()
    assert not viewer.transitions_button.isEnabled()


def test_a_broken_file_is_explained_and_the_last_recording_stays(viewer, take, tmp_path):
    (tmp_path / "broken.wav").write_bytes(b"RIFF")
    viewer.open_file(tmp_path / "broken.wav")
    settle()
    assert "“broken.wav” is damaged" in viewer.message.text()
    assert viewer.study.subject.take == take


@pytest.mark.usefixtures("take")
def test_a_segment_and_a_selection_are_played(qtbot, viewer, played):
    timeline = viewer.timeline
    phones, diphones = timeline.spans(Track.PHONES), timeline.spans(Track.DIPHONES)
    qtbot.mouseClick(timeline, LEFT, pos=point(viewer, phones[3].start_s, Track.DIPHONES))
    assert timeline.selection == diphones[3]
    for key in (Key.Key_Escape, Key.Key_Up, Key.Key_Right, Key.Key_Right, Key.Key_Space):
        qtbot.keyClick(timeline, key)
    assert viewer.selection_bar.description.text().startswith("п ")
    qtbot.keyClick(timeline, Key.Key_Right, Modifier.ShiftModifier)
    press(viewer.play_button)
    middles_s = [(phone.start_s + phone.end_s) / 2 for phone in phones]
    drag(qtbot, viewer, middles_s[4], middles_s[0], Track.SPECTRUM)
    press(viewer.play_button)
    expected_s = [phones[1].duration_s, phones[2].end_s - phones[1].start_s, middles_s[4] - middles_s[0]]
    assert [sound.duration_s for sound in played] == pytest.approx(expected_s, abs=0.003)


def test_a_dragged_boundary_is_stored_and_counts_in_training(qtbot, viewer, speaker, take):
    before = speaker.recognize(said("спасибо"), ["спасибо"]).alternatives[0].distance
    old_s = viewer.timeline.spans(Track.PHONES)[1].start_s
    drag(qtbot, viewer, old_s, old_s - 0.05, Track.PHONES)
    qtbot.waitUntil(lambda: "count in training" in viewer.message.text(), timeout=PATIENCE_MS)
    stored = speaker.store.take(take.id).boundaries
    assert stored[0].end_s == stored[1].start_s == pytest.approx(old_s - 0.05, abs=0.002)
    assert viewer.timeline.spans(Track.PHONES) == stored
    assert speaker.recognize(said("спасибо"), ["спасибо"]).alternatives[0].distance != before

    viewer.show_take(take.id)
    settle()
    assert viewer.timeline.spans(Track.PHONES) == stored
    viewer.reset_action.trigger()
    settle()
    assert speaker.store.take(take.id).boundaries == ()
    assert viewer.timeline.spans(Track.PHONES)[1].start_s == old_s


def test_boundaries_move_from_the_keyboard_and_survive_closing_at_once(qtbot, viewer, speaker, take):
    timeline = viewer.timeline
    old = timeline.spans(Track.PHONES)
    for _ in range(2):
        qtbot.keyClick(timeline, Key.Key_Right)
    qtbot.keyClick(timeline, Key.Key_Left, Modifier.ControlModifier)
    qtbot.keyClick(viewer.selection_bar.start, Key.Key_Down)
    viewer.selection_bar.end.setValue(100_000)
    viewer.close()
    settle()
    stored = speaker.store.take(take.id).boundaries
    assert stored[1].start_s == pytest.approx(old[1].start_s - 0.01, abs=0.001)
    assert stored[2].duration_s == pytest.approx(SHORTEST_PHONE_S)
    assert stored[3:] == old[3:]


def test_a_move_is_not_stored_in_the_take_shown_next(viewer, speaker, take):
    second = speaker.store.takes()[1]
    viewer.timeline.move_boundary(1, viewer.timeline.spans(Track.PHONES)[1].start_s - 0.02)
    viewer.show_take(second.id)
    viewer.timeline.move_boundary(2, 0)
    settle()
    viewer.close()
    settle()
    assert speaker.store.take(take.id).boundaries
    assert not speaker.store.take(second.id).boundaries


def test_a_take_cannot_be_edited_once_its_voice_is_gone(qtbot, viewer, speaker, take):
    viewer.set_speaker(None)
    phones = viewer.timeline.spans(Track.PHONES)
    drag(qtbot, viewer, phones[1].start_s, phones[1].start_s - 0.05, Track.PHONES)
    assert viewer.timeline.spans(Track.PHONES) == phones


def test_the_path_is_shown_against_any_candidate(qtbot, viewer):
    viewer.show_sound(said("вторник"), "вторник", ["вторник", "второй"])
    settle()
    distances = []
    for word in ("вторник", "второй", "молоко"):
        type_word(qtbot, viewer, word)
        assert f"Distance to “{word}”" in viewer.message.text()
        distances.append(viewer.timeline.alignment.distance)
    assert distances[0] == min(distances)
    assert labels(viewer, Track.PHONES) == "м ъ л а к о́"
    type_word(qtbot, viewer, "<b>")
    assert "cannot tell how “<b>” is said" in viewer.message.text()
    type_word(qtbot, viewer, "")
    assert Track.PATH not in viewer.timeline.tracks


@pytest.mark.usefixtures("take")
def test_interphoneme_processing_is_seen_and_heard(viewer, played):
    whole = viewer.timeline.analysis
    press(viewer.transitions_button)
    press(viewer.play_button)
    phones = viewer.timeline.spans(Track.PHONES)
    assert [phone.label for phone in phones] == [phone.label for phone in whole.labels.phones]
    assert max(phone.duration_s for phone in phones) == pytest.approx(6 * 368 / 22_050)
    assert played[0].duration_s == pytest.approx(phones[-1].end_s, abs=0.002)
    assert not viewer.timeline.editable
    press(viewer.transitions_button)
    assert viewer.timeline.analysis is whole
    assert viewer.timeline.editable


def test_a_fresh_recording_is_shown_with_its_candidates(qtbot, viewer, listener, room):
    press(viewer.record_button)
    assert viewer.property("records")
    room.say(said("завтра"))
    qtbot.waitUntil(lambda: viewer.word.count() > 0, timeout=PATIENCE_MS)
    assert viewer.word.itemText(0) == "завтра"
    assert (listener.state, viewer.property("records")) == (ListenerState.OFF, False)


@pytest.mark.usefixtures("take")
def test_a_picture_and_a_textgrid_are_exported(viewer, speaker, tmp_path):
    viewer.export_picture(tmp_path / "word.png")
    viewer.export_textgrid(tmp_path / "word.TextGrid")
    settle()
    assert QImage(str(tmp_path / "word.png")).size() == viewer.timeline.size()
    assert list(read_tiers(tmp_path / "word.TextGrid")) == ["class", "phone", "diphone"]
    phones = read_boundaries(tmp_path / "word.TextGrid", speaker.language, viewer.timeline.duration_s)
    assert " ".join(phone.label for phone in phones) == labels(viewer, Track.PHONES)
    for export in (viewer.export_picture, viewer.export_textgrid):
        export(tmp_path / "missing" / "word")
        settle()
        assert viewer.message.property("role") == "danger"


def test_a_long_recording_is_scrolled_and_zoomed_from_the_keyboard(qtbot, viewer, tmp_path):
    sound = in_turn([said(word) for word in FILES], pause_s=0.3)
    soundfile.write(tmp_path / "long.wav", sound.samples, sound.rate)
    viewer.open_file(tmp_path / "long.wav")
    settle()
    timeline = viewer.timeline
    qtbot.waitUntil(viewer.textgrid_action.isEnabled, timeout=PATIENCE_MS)
    assert len(viewer.study.subject.pieces()) > 1
    assert timeline.spans(Track.CLASSES)[-1].end_s == pytest.approx(sound.duration_s - 0.3, abs=0.2)
    assert not viewer.word.isEnabled()
    assert (timeline.start_s, timeline.end_s) == pytest.approx((0, sound.duration_s))
    for key in (Key.Key_Plus, Key.Key_Plus, Key.Key_End):
        qtbot.keyClick(timeline, key)
    assert (timeline.start_s, timeline.end_s) == pytest.approx((0.75 * sound.duration_s, sound.duration_s))
    assert viewer.selection_bar.scroll_bar.value() == viewer.selection_bar.scroll_bar.maximum()
    viewer.selection_bar.scroll_bar.setValue(20_000)
    qtbot.keyClick(timeline, Key.Key_Right)
    assert 19 < timeline.selection.start_s < 22
    for _ in range(20):
        qtbot.keyClick(timeline, Key.Key_Minus)
    assert (timeline.start_s, timeline.end_s) == pytest.approx((0, sound.duration_s))


def test_the_strip_paints_a_band_where_its_segment_lies(qtbot):
    strip = WordStrip()
    qtbot.addWidget(strip)
    strip.resize(400, 80)
    blank = strip.grab().toImage()
    strip.show_word(Sound(np.zeros(16_000, np.float32), 16_000), [Span("F", 0, 0.5), Span("W", 0.5, 1)], ())
    picture = strip.grab().toImage()
    for x, kind in ((100, "F"), (300, "W")):
        assert picture.pixelColor(x, 12).hue() == pytest.approx(QColor(colours().kinds[kind]).hue(), abs=8)
    strip.clear()
    assert strip.grab().toImage() == blank


def test_a_corrected_stretch_is_shown_within_its_phrase(qtbot, listener, speaker):
    first, second = said("вторник"), said("суббота")
    phrase = Sound(np.concatenate([first.samples, second.samples]), first.rate)
    within = Context("вторник", "", first.duration_s, phrase.duration_s)
    viewer = shown(qtbot, Viewer(speaker, listener))
    viewer.show_take(speaker.correct(phrase, "суббота", within=within).take_id)
    settle()
    timeline = viewer.timeline
    assert [span.label for span in timeline.spans(Track.WORDS)] == ["вторник", "суббота"]
    assert (timeline.selection.label, Track.WORDS in timeline.tracks) == ("суббота", True)
    assert timeline.spans(Track.PHONES)[-1].start_s > first.duration_s
