"""With the real whisper-small."""

import os
import re
import shutil
import socket
from contextvars import copy_context

import numpy as np
import pytest

from difon.core import Context, Recording, Sound, Speaker, read_sound
from difon.core.audio.endpointer import SpeechSegment
from difon.core.audio.excerpt import excerpt_of
from difon.core.corpus.manifest import read_manifest
from difon.core.dictation.session import Dictation
from difon.core.pretrained.catalogue import RECOMMENDED, TURBO
from difon.core.pretrained.decoder import Transcription, load_decoder
from difon.core.pretrained.encoder import load_encoder
from difon.core.recognition import draft
from difon.core.support.cancellation import CancelledError, Interrupt, stop_signal
from difon.core.support.errors import Code
from difon.core.training import appraisal
from tests.core.recognition.test_hard_conditions import beep, in_noise, knock
from tests.core.recognition.test_phrases import WORDS, in_one_breath


def install(installed_model):
    """As links, so that a test may remove the model. Windows lets only an administrator make them."""
    link = os.symlink if os.name == "posix" else shutil.copy
    shutil.copytree(installed_model, RECOMMENDED.folder, copy_function=link)


def front_end(speaker):
    return speaker.trainers.model().starter.model


@pytest.fixture(autouse=True)
def own_models_folder(tmp_path, monkeypatch):
    monkeypatch.setenv("DIFON_MODELS", str(tmp_path / "models"))
    monkeypatch.setattr(socket.socket, "connect", lambda *_: pytest.fail("a connection was opened"))


@pytest.fixture(scope="module")
def moved_home(tmp_path_factory, installed_model, lessons):
    folder = tmp_path_factory.mktemp("moved")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("DIFON_HOME", str(folder))
        patch.setenv("DIFON_MODELS", str(installed_model.parent))
        with Speaker.create("vera") as speaker:
            speaker.settings.sentence_model = RECOMMENDED.name
            speaker.enroll(lessons[:12])
    return folder


@pytest.fixture
def vera(moved_home, home, installed_model):
    install(installed_model)
    shutil.copytree(moved_home, home, dirs_exist_ok=True)
    with Speaker.open("vera") as speaker:
        yield speaker


def test_the_decoder_hears_a_word_without_its_window_and_scores_texts_alone_or_together(
    installed_model, unheard
):
    install(installed_model)
    hidden = load_encoder(RECOMMENDED).encode(excerpt_of(unheard["понедельник"]).spectra).hidden
    texts = ["Понедельник", "Понедельники", "Подельник"]
    alone, together = (Transcription(load_decoder(RECOMMENDED), hidden, "ru") for _ in range(2))
    assert {text.lower().strip(".") for text in (alone.best_text(), alone.beam_text())} == {"понедельник"}
    scores = together.log_probabilities(texts, [True] * 3)
    assert scores.argmax() == 0
    assert [alone.log_probabilities([text], [True])[0] for text in texts] == pytest.approx(scores, abs=0.5)


def test_pruning_leaves_a_text_above_its_floor_exact_and_spares_the_rest(installed_model, unheard):
    install(installed_model)
    hidden = load_encoder(RECOMMENDED).encode(excerpt_of(unheard["понедельник"]).spectra).hidden
    texts, finished = ["Понедельник", "Понедельники", "Бегемот шёл по широкой улице"], [True] * 3
    whole, pruned = (Transcription(load_decoder(RECOMMENDED), hidden, "ru") for _ in range(2))
    exact = whole.log_probabilities(texts, finished)
    floor = exact[1] - 6
    found = pruned.pruned_log_probabilities(texts, finished, np.full(3, floor), 100)
    assert found[:2] == pytest.approx(exact[:2], abs=0.5)
    assert found[2] < floor
    assert len(pruned._rows) < len(whole._rows)


def test_a_model_tuned_to_write_no_first_space_or_capital_is_not_surprised_by_the_truth(
    installed_model, unheard, monkeypatch
):
    install(installed_model)
    decoder = load_decoder(RECOMMENDED)
    [first, *_], stock_session = decoder.tokenizer.encode("понедельник", after_space=False), decoder.session

    def session(rows, mask, *others):
        following, *memory = stock_session(rows, mask, *others)
        is_first = (mask == 0).sum(axis=1) == 4  # it has seen only the control tokens
        following[is_first] = np.where(np.arange(following.shape[1]) == first, 0, -30)
        return following, *memory

    monkeypatch.setattr(decoder, "session", session)
    hidden, surprises = (
        load_encoder(RECOMMENDED).encode(excerpt_of(unheard["понедельник"]).spectra).hidden,
        [],
    )
    for is_known in (False, True):
        monkeypatch.setattr(decoder, "is_fine_tuned", is_known)
        surprises.append(appraisal.surprise_at("понедельник", Transcription(decoder, hidden, "ru")))
    assert surprises[0] > 2 > 0.5 > surprises[1]


def test_text_becomes_the_tokens_that_whisper_knows_it_by(installed_model):
    install(installed_model)
    tokenizer = load_decoder(RECOMMENDED).tokenizer
    assert tokenizer.decode(tokenizer.encode("Сәлем, ёж — Wi-Fi42☺")) == "Сәлем, ёж — Wi-Fi"
    assert len(tokenizer.encode("что это")) == 2


def test_the_encoder_hears_through_noise_and_clipping_what_the_built_in_front_end_does_not(vera, unheard):
    sounds = {
        text: Sound(np.clip(5 * in_noise(sound, 10).samples, -1, 1), 16_000)
        for text, sound in unheard.items()
    }
    right = {}
    for vera.settings.model in ("auto", "none"):
        right[front_end(vera)] = sum(
            vera.recognize(sound, "30k").word == text for text, sound in sounds.items()
        )
    assert right[RECOMMENDED] >= 9
    assert right[RECOMMENDED] > right[None]


def test_a_phrase(vera, unheard):
    assert vera.recognize_phrase(in_one_breath(unheard[word] for word in WORDS)[0], "30k").word == " ".join(
        WORDS
    )


def test_a_good_draft_saves_passes_of_the_decoder_and_no_draft_changes_its_text(
    installed_model, unheard, monkeypatch
):
    install(installed_model)
    sound, _ = in_one_breath(unheard[word] for word in WORDS)
    decoder, hidden = (
        load_decoder(RECOMMENDED),
        load_encoder(RECOMMENDED).encode(excerpt_of(sound).spectra).hidden,
    )
    session, passes = decoder.session, []
    monkeypatch.setattr(decoder, "session", lambda *inputs: passes.append(1) or session(*inputs))

    def decoded(draft):
        passes.clear()
        return Transcription(decoder, hidden, "ru").best_text(draft), len(passes)

    text, most = decoded("")
    words = re.findall(r"\w+", text)
    for each in (" ".join(words), " ".join([words[0] + "ми", *words[1:]])):
        assert (found := decoded(each))[0] == text
        assert found[1] <= most / 2
    assert decoded("Совсем другие слова")[0] == text


def test_drafts_come_from_the_encoder_for_as_long_as_it_keeps_up(vera, unheard, monkeypatch):
    sound, _ = in_one_breath(unheard[word] for word in WORDS)
    encode, encoded, now_s, taken_s = load_encoder(RECOMMENDED).encode, [], [0.0], 0.1

    def timed(spectra):
        encoded.append(len(spectra))
        now_s[0] += taken_s
        return encode(spectra[:2])._replace(layers=layers)

    layers = encode(excerpt_of(sound).spectra).layers
    monkeypatch.setattr(load_encoder(RECOMMENDED), "encode", timed)
    monkeypatch.setattr(draft, "perf_counter", lambda: now_s[0])
    monkeypatch.setattr(Transcription, "__init__", lambda *_: pytest.fail("the decoder was asked"))
    assert vera.recognize_phrase(sound, "30k", draft=True).word == " ".join(WORDS)
    taken_s = 5.0
    assert all(vera.recognize_phrase(sound, "30k", draft=True).word for _ in range(3))
    assert len(encoded) == 2


def test_the_encoder_is_broken_off_halfway_and_is_not_taken_for_damaged(installed_model, monkeypatch):
    install(installed_model)
    encoder, stop, ended = load_encoder(RECOMMENDED), Interrupt(), []
    run = encoder._session._session.run

    def stopped_as_it_starts(*arguments):
        stop.set()
        ended.append(run(*arguments))

    monkeypatch.setattr(encoder._session._session, "run", stopped_as_it_starts)
    context = copy_context()
    context.run(stop_signal.set, stop)
    with pytest.raises(CancelledError):
        context.run(encoder.encode, np.ones((100, 257), np.float32))
    assert not ended


def guessing(monkeypatch, text):
    """A decoder that is sure of this text, and of no other word."""

    def upper_bound(self, tokens):
        scored = self._tokenizer.decode(tokens[len(self._opening) :])
        return -20.0 * len(set(re.findall(r"\w+", scored)) - set(re.findall(r"\w+", text))), 0

    monkeypatch.setattr(Transcription, "best_text", lambda *_: text)
    monkeypatch.setattr(Transcription, "_upper_bound", upper_bound)
    monkeypatch.setattr(Transcription, "closing_sign", lambda *_: text[-1] if text[-1] in ".?!" else "")


def test_a_name_that_no_dictionary_has_is_written_if_the_sound_bears_it_out(vera, unheard, monkeypatch):
    sound, _ = in_one_breath(unheard[word] for word in WORDS)

    def written(guess, vocabulary="full"):
        guessing(monkeypatch, guess)
        return vera.recognize_phrase(sound, vocabulary).word.split()

    assert "Авгуссто" in written("Пятница Авгуссто понедельник")
    assert "Шмурдяков" not in written("Пятница Шмурдяков понедельник")
    assert "Авгуссто" not in written("Пятница Авгуссто понедельник", "30k")


@pytest.mark.parametrize(
    "guess",
    [
        "Пятница августа августа августа августа августа понедельник.",
        "Пятница августа августа понедельник.",
        "Пятница августа понедельник. Продолжение следует.",
        "Субтитры сделал Дима.",
        "Пятница " * 40,
    ],
)
def test_a_loop_or_an_invented_stretch_is_not_written(vera, unheard, monkeypatch, guess):
    guessing(monkeypatch, guess)
    assert vera.recognize_phrase(in_one_breath(unheard[word] for word in WORDS)[0]).word == " ".join(WORDS)


def test_the_decoders_signs_go_on_the_words_that_are_chosen(vera, unheard, monkeypatch):
    guessing(monkeypatch, "Пятница, бегемот? Понедельник.")
    result = vera.recognize_phrase(in_one_breath(unheard[word] for word in WORDS)[0])
    assert result.written == "Пятница, августа? Понедельник."


def test_signs_are_on_in_phrases_while_a_sentence_model_is_there(vera):
    assert vera.settings.punctuation
    for name, value in {
        "phrases": False,
        "sentence_model": "none",
        "model": "none",
        "punctuation": False,
    }.items():
        usual = getattr(vera.settings, name)
        setattr(vera.settings, name, value)
        assert not vera.settings.punctuation
        setattr(vera.settings, name, usual)


def test_a_real_sentence_with_a_pause_to_think_is_written_as_one(installed_model, shared):
    install(installed_model)
    with Speaker.create("reader") as speaker:
        speaker.settings.sentence_model = RECOMMENDED.name
        rows = read_manifest(shared / "speech/sentences/phrases.tsv", speaker.language).rows
        (row,) = (row for row in rows if row.text.startswith("Такое сотрудничество способствует"))
        whole = speaker.recognize_phrase(sound := read_sound(row.file))
        dictation, cut_s = Dictation(speaker), whole.words[2].end_s
        for number, part in enumerate([sound.cut(0, cut_s), sound.cut(cut_s, sound.duration_s)]):
            dictation.apply(dictation.hear(SpeechSegment(number, part, 10.0 * number, 0.0)).run())
    assert whole.written == row.text
    assert re.fullmatch(r"Такое( [а-я]+){6,}\.", dictation.document.text)


def test_in_a_phrase_an_own_word_and_a_correction_win_over_the_decoder(vera, unheard, monkeypatch):
    sound, _ = in_one_breath(unheard[word] for word in WORDS)
    guessing(monkeypatch, "Пятница август понедельник.")
    last = vera.recognize_phrase(sound).words[-1]
    vera.correct(sound, "понедельника", "понедельник", within=Context("", "", last.start_s, last.end_s))
    vera.add_words(["Аугусто=+августа"])
    vera.blocked_words.block(["августа"])
    assert vera.recognize_phrase(sound).word == "пятница Аугусто понедельника"


def test_a_word_just_recognised_is_corrected_without_encoding_it_again(vera, unheard, monkeypatch):
    vera.recognize(unheard["вторник"], "30k")
    monkeypatch.setattr(type(load_encoder(RECOMMENDED)), "encode", lambda *_: pytest.fail("encoded again"))
    vera.correct(unheard["вторник"], "вторника", "вторник")
    assert vera.trainers.model().utterances[-1].text == "вторника"


def test_the_decoder_is_not_asked_about_a_noise(vera, monkeypatch):
    monkeypatch.setattr(Transcription, "__init__", lambda *_: pytest.fail("the decoder was asked"))
    for samples in (knock(), beep()):
        assert vera.recognize_phrase(Sound(np.pad(samples, 4000), 16_000), "30k").word is None


def test_a_correction_and_a_bound_sound_win_whatever_the_decoder_thinks(vera, unheard):
    vera.correct(unheard["пятница"], "тянется", "пятница")
    for seed in range(2):
        vera.bind(in_noise(Sound(beep(), 16_000), 30 + seed), "гудок")
    assert vera.recognize(unheard["пятница"], "30k").word == "тянется"
    assert vera.recognize(in_noise(Sound(beep()[:7000], 16_000), 28), "30k").word == "гудок"
    assert vera.recognize(in_noise(Sound(knock(), 16_000), 28), "30k").word is None


def test_a_speaker_moves_over_in_the_background_and_back(installed_model, lessons, unheard):
    with Speaker.create("anna", background=True) as anna:
        anna.enroll(lessons[:3])
        install(installed_model)
        assert front_end(anna) is None
        anna.correct(unheard["вторник"], "вторник")
        anna.trainers.mover.wait()
        assert (front_end(anna), len(anna.trainers.model().utterances)) == (RECOMMENDED, 4)
        shutil.rmtree(RECOMMENDED.folder)
        assert (anna.recognize(unheard["вторник"], "30k").word, front_end(anna)) == ("вторник", None)


def test_a_removed_take_leaves_no_embedding_and_the_others_are_not_encoded_again(vera, monkeypatch):
    removed, *kept = vera.store.takes()
    monkeypatch.setattr(type(load_encoder(RECOMMENDED)), "encode", lambda *_: pytest.fail("encoded again"))
    monkeypatch.setattr(appraisal, "surprise", lambda *_: 0.0)
    vera.remove_take(removed.id)
    cached = b"".join(path.read_bytes() for path in vera.store.model_path.parent.glob("*.arrays"))
    assert removed.digest.encode() not in cached
    assert all(take.digest.encode() in cached for take in kept)


@pytest.mark.parametrize("part", ["encoder_path", "decoder_path"])
def test_a_damaged_model_is_named_and_the_built_in_front_end_goes_on(vera, unheard, part):
    load_encoder.cache_clear(), load_decoder.cache_clear()
    getattr(RECOMMENDED, part).unlink()
    getattr(RECOMMENDED, part).write_bytes(b"cut short")
    vera.prepare("30k")
    assert (vera.trainers.problem.code, front_end(vera)) == (Code.DAMAGED_MODEL, None)
    assert vera.recognize(unheard["понедельник"], "30k").word == "понедельник"


def test_a_damaged_sentence_model_is_named_and_the_front_end_serves_in_its_place(vera, unheard):
    TURBO.folder.mkdir()
    for path in (TURBO.encoder_path, TURBO.decoder_path):
        path.write_bytes(b"cut short")
    vera.settings.sentence_model = "auto"
    assert vera.recognize(unheard["понедельник"], "30k").word == "понедельник"
    assert (front_end(vera), vera.trainers.sentence_model().model) == (RECOMMENDED, RECOMMENDED)
    assert f"difon models get {TURBO.name}" in str(vera.trainers.problem)
    shutil.rmtree(TURBO.folder)
    assert (front_end(vera), vera.trainers.problem) == (RECOMMENDED, None)


def test_the_decoder_is_not_trusted_for_someone_whom_it_does_not_understand(vera, lessons):
    """Simulated: the words are played backwards."""
    assert vera.trainers.sentence_model().trust > 0.7
    with Speaker.create("anna") as anna:
        reports = anna.enroll(
            Recording(Sound(each.sound.samples[::-1], 16_000), each.text) for each in lessons[:10]
        )
        anna.confirm(*(report.take_id for report in reports))
        anna.settings.model = RECOMMENDED.name
        assert anna.trainers.sentence_model().trust == 0


def test_auto_keeps_the_built_in_front_end_where_it_validates_better(vera, monkeypatch):
    monkeypatch.setattr(appraisal, "held_out_right", lambda starter, takes: [not starter.model] * len(takes))
    vera.remove_take(1, 2)
    assert front_end(vera) is None
    vera.settings.model = RECOMMENDED.name
    assert front_end(vera) is RECOMMENDED
