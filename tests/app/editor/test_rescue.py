from PySide6.QtWidgets import QApplication


def test_a_rejected_word_is_typed_added_and_learned_and_the_word_before_it_stays(writer, played):
    writer.say("Иван, -")
    assert writer.panel.heading.isVisible()
    [miss] = writer.view.model.misses
    writer.say("прослушать слово")
    assert played == [miss.sound]
    writer.press("F8")
    writer.type("суббота")
    writer.press("Return")
    assert (writer.text, writer.taught) == ("Иван суббота", [("суббота", None)])
    assert writer.speaker.store.find_take(miss.sound)


def test_a_clicked_word_is_replaced_by_the_one_that_is_said(writer):
    writer.say("едем, завтра, утром")
    writer.click_word("завтра")
    writer.say("город")
    assert writer.text == "Едем город утром"


def test_a_reopened_text_offers_sound_alikes_and_forms(writer):
    writer.view.load("Большой луг")
    writer.click_word("луг")
    assert writer.panel.isHidden()
    writer.say("выделить слово")
    assert writer.panel.list.words()[:2] == ["луг", "лук"]
    writer.click_alternative("лук")
    writer.say("формы слова")
    writer.choose("лука")
    assert (writer.text, writer.taught) == ("Большой лука", [])


def test_the_newest_doubtful_word_looks_unlike_a_sure_one(writer):
    def background():
        marks = writer.view.extraSelections()
        return marks[-1].format.background().color().name()

    writer.say("сегодня")
    sure = background()
    writer.say("вторник?")
    assert background() != sure


def test_lines_are_those_on_the_screen_and_the_clipboard_is_the_systems(writer):
    writer.view.insertPlainText(" ".join(f"слово{number}" for number in range(60)))
    bottom = writer.view.cursorRect().top()
    writer.say("строка вверх, в начало строки")
    start = writer.view.cursorRect()
    writer.say("в конец строки")
    assert 0 < start.top() == writer.view.cursorRect().top() < bottom
    writer.say("выделить строку, копировать выделенное")
    assert 10 < len(QApplication.clipboard().text()) < len(writer.text) / 2


def test_a_draft_is_no_part_of_the_line_that_it_stands_in(writer):
    view = writer.view
    view.load("Раз два.\n\nТри четыре пять шесть.")
    view.select(0, 0)
    view.show_draft("в конец строки")
    writer.say("в конец строки")
    assert view.model.cursor == len("Раз два.")
