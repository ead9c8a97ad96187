from difon.app.editor.textfile import TextFile


def test_a_file_whose_encoding_was_guessed_is_kept_beside_the_saved_one(tmp_path):
    path = tmp_path / "письмо.txt"
    for word, copy in (("МЕНЮ", "письмо.original.txt"), ("ГОЛОС", "письмо.original2.txt")):
        path.write_bytes(word.encode("cp1251"))
        file, text = TextFile.read(path)
        file = file.write(text)
        assert (file.original.name, file.write(f"{text}!").original) == (copy, None)
        assert path.read_text("utf-8-sig") == f"{word}!"
        assert (tmp_path / copy).read_bytes() == word.encode("cp1251")
    assert len(list(tmp_path.glob("*.txt"))) == 3
