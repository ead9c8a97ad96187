from contextlib import closing

import pytest

from bench.streams import with_gaps
from difon.app.wizard.dialog import EnrolmentWizard
from difon.app.wizard.first_settings import switch_on_usual
from difon.app.wizard.sessions import SentenceSession, Verdict
from difon.core.language.language import language_codes, load_language
from difon.core.speaker import Speaker
from difon.core.store.take import Origin
from difon.core.training.sentences import sentence_prompts
from tests.support.espeak import espeak
from tests.support.windows import FILES, PATIENCE_MS, press, said, shown


@pytest.mark.parametrize("code", language_codes())
def test_the_sentences_are_short_and_can_be_said(code):
    language = load_language(code)
    sentences = sentence_prompts(language)
    assert len({sentence.words for sentence in sentences}) >= 30
    assert all(language.pronounce(each.words) and 3 <= len(each.words.split()) <= 5 for each in sentences)


def test_the_wizard_turns_digits_and_phrases_on_and_python_does_not(qtbot, listener):
    wizard = shown(qtbot, EnrolmentWizard(listener))
    with qtbot.waitSignal(wizard.speaker_ready, timeout=PATIENCE_MS) as ready:
        press(wizard.name_page.files_button)
    with closing(ready.args[0]) as made, Speaker.create("plain") as plain:
        assert (made.settings.phrases, made.settings.digits, made.settings.punctuation) == (True, True, False)
        assert (plain.settings.phrases, plain.settings.digits) == (False, False)


@pytest.mark.parametrize("halting", [False, True])
def test_someone_who_pauses_inside_words_gets_neither_phrases_nor_sentences(qtbot, listener, halting):
    words = list(FILES)[:20]
    sounds = [said(word).resampled(16_000) for word in words]
    with switch_on_usual(Speaker.create("Ivan", background=True)) as ivan:
        for word, sound in zip(words, with_gaps(sounds, seed=1) if halting else sounds, strict=True):
            ivan.store.add_take(sound, word, word, Origin.PROMPT)
        page = shown(qtbot, EnrolmentWizard(listener, ivan)).overview_page
        assert ivan.settings.phrases == page.sentences_button.isEnabled() == (not halting)
        press(page.writing.boxes["phrases"])
        page.refresh(ivan)
        press(page.writing.boxes["punctuation"])
        assert ivan.settings.phrases == page.sentences_button.isEnabled() == halting
        assert ivan.settings.punctuation


def test_a_sentence_is_learned_or_skipped_and_not_asked_for_again(speaker):
    session = SentenceSession(speaker)
    first = session.begin().prompt
    assert first.shown == "Сегодня хорошая погода."
    sound = espeak(first.text)
    step = session.hear(sound)
    step = session.hear(sound) if step.verdict is Verdict.ONCE_MORE else step
    assert (step.verdict, speaker.store.takes()[-1].text) == (Verdict.LEARNED, "сегодня хорошая погода")
    assert session.skip().prompt == SentenceSession(speaker).begin().prompt != step.prompt
