from difon.app.manager.blocked import BlockedTab
from difon.app.widgets.new_word import NewWordDialog
from difon.core.language.names import WordKind
from tests.support.windows import answer, check_accessible, dialog_of, press, settle, shown


def test_a_word_is_blocked_with_its_forms_and_one_is_unblocked(qtbot, speaker):
    tab = shown(qtbot, BlockedTab(speaker.blocked_words, speaker.language))
    press(tab.block_button)
    dialog = dialog_of(tab)
    check_accessible(dialog)
    dialog.word.setText("кошкаами")
    answer(tab, "Block")
    assert "Difon has no word “кошкаами”" in dialog.note.text()
    dialog.word.setText("горжетка")
    dialog.all_forms.setChecked(True)
    answer(tab, "Block")
    blocked = [row.item for row in tab.table.rows]
    assert {"горжетка", "горжеткой"} <= set(blocked)
    tab.table.selectRow(blocked.index("горжеткой"))
    press(tab.unblock_button)
    assert set(blocked) - set(speaker.blocked_words.words()) == {"горжеткой"}


def test_a_new_name_is_declined_as_what_it_is_said_to_be(qtbot, speaker):
    dialog = shown(qtbot, NewWordDialog(None, speaker, "рыжик"))
    assert not dialog.kinds[WordKind.SURNAME].isVisible()
    dialog.word.setText("Рыжиков")
    settle()
    check_accessible(dialog)
    assert dialog.kinds[WordKind.SURNAME].isChecked()
    press(dialog.kinds[WordKind.PLACE])
    dialog.accept()
    settle()
    written = {entry.written for entry in speaker.own_words()}
    assert written == {"Рыжиков", "Рыжикова", "Рыжикову", "Рыжиковом", "Рыжикове"}
