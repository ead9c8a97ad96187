from difon.core import TakeStatus


def own(speaker):
    return [entry.written for entry in speaker.own_words()]


def test_a_correction_that_does_not_fit_is_learned_with_a_reason(vera, unheard):
    word, sound = next(iter(unheard.items()))
    wrong = vera.correct(sound, "шоссе")
    assert (wrong.status, wrong.reason) == (TakeStatus.LEARNED, "it does not sound like this word")
    assert not vera.store.take(wrong.take_id).doubtful
    right = vera.correct(sound, word)
    assert (right.status, right.reason) == (TakeStatus.LEARNED, "")


def test_a_typo_leaves_the_own_words_with_its_last_take(vera, unheard):
    first, second, *_ = unheard.values()
    takes = [vera.correct(sound, "зумирр").take_id for sound in (first, second)]
    vera.remove_take(takes[0])
    assert own(vera) == ["зумирр"]
    vera.remove_take(takes[1])
    assert own(vera) == []
    assert "зумирр".encode("unicode_escape") not in vera.store.path.read_bytes()


def test_a_typo_leaves_when_it_is_corrected_again(vera, unheard):
    word, sound = next(iter(unheard.items()))
    vera.correct(sound, "зумирр")
    vera.correct(sound, word)
    assert own(vera) == []


def test_a_word_that_was_also_added_by_itself_stays(vera, unheard):
    first, second, *_ = unheard.values()
    vera.add_words(["зумирр"])
    takes = [vera.correct(first, "зумирр").take_id, vera.correct(second, "шмурц").take_id]
    vera.add_words(["шмурц"])
    vera.remove_take(*takes)
    assert own(vera) == ["зумирр", "шмурц"]
