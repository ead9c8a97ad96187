import csv
import io
import unicodedata

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from difon.core.corpus.manifest import MAX_ROWS, read_folder, read_manifest
from difon.core.language.language import load_language
from difon.core.support.errors import TextError

RU = load_language("ru")
PLAIN = "file\ttext\nзаписи/Мой 1.wav\tёлка\nзаписи/2.wav\tновый год\n"
ROWS = [("записи/Мой 1.wav", "елка"), ("записи/2.wav", "новый год")]
properties = settings(
    max_examples=100, deadline=None, suppress_health_check=[HealthCheck.function_scoped_fixture]
)


@pytest.fixture
def read(tmp_path):
    (tmp_path / "записи").mkdir()
    for file, _ in ROWS:
        (tmp_path / file).touch()

    def name_of(path):
        """Paths compare as their system does: on Windows, in any letter case."""
        known = (file for file, _ in ROWS if tmp_path / file == path)
        return next(known, path.relative_to(tmp_path).as_posix())

    def read(content, **options):
        path = tmp_path / "list.txt"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        manifest = read_manifest(path, RU, **options)
        rows = [(name_of(row.file), RU.fold(row.text)) for row in manifest.rows]
        return rows, [problem.removeprefix(f"{path}, ") for problem in manifest.problems]

    return read


def table(pattern, header="", footer=""):
    return header + "".join(pattern.format(file=file, text=text) + "\n" for file, text in ROWS) + footer


SAME = {
    **{name: PLAIN.encode(name) for name in ("utf-8", "utf-8-sig", "utf-16", "cp1251")},
    "crlf": PLAIN.replace("\n", "\r\n"),
    "cr": PLAIN.replace("\n", "\r"),
    "blank lines": "\n \n" + PLAIN.replace("\n", "\n\t\n\n"),
    "stray spaces": PLAIN.replace("\t", " \xa0\t  ").replace("\n", " \n ").replace("й г", "й  г"),
    "capitals": PLAIN.upper(),
    "small letters": PLAIN.lower(),
    "decomposed": unicodedata.normalize("NFD", PLAIN),
    "look-alikes": PLAIN.replace("новый", "нoвый").replace("лка", "лкa"),
    "backslashes": PLAIN.replace("/", "\\"),
    "dotted paths": PLAIN.replace("записи/", ".\\записи\\"),
    "commas": PLAIN.replace("\t", ","),
    "semicolons": PLAIN.replace("\t", ";"),
    "spaces": PLAIN.replace("\t", "    "),
    "lined up": PLAIN.replace("wav\t", "wav\t\t\t"),
    "excel's hint": "sep=;\n" + PLAIN.replace("\t", ";"),
    "quoted": table('"{file}", "{text}" ', '"file", "text"\n'),
    "swapped": table("{text};{file}", "Text;File\n"),
    "extra columns": table("7,{text},а,{file},", "n,text,label,file,\n"),
    "empty first column": table(";{file};{text}", ";file;text\n"),
    "a note of two lines": table('"раз,\nдва",{file},{text}', "note,file,text\n"),
    "title": "Записи Анны, май; часть 1\n\n" + PLAIN,
    "title that names a file": "Made from all.wav\n" + PLAIN,
    "comments": "# by Anna\n" + PLAIN + "# the end\n",
    "fenced": f"```\n{PLAIN}```\n",
    "header twice": PLAIN + "file\ttext\n",
    "russian header": table("да;{text};{file}", "Примечание;Слово;Имя файла\n"),
    "unknown header": table("{file},{text}", "откуда,что\n"),
    "no header": table("{file}\t{text}"),
    "no header, swapped": table("{text},{file}"),
    "no header, numbered": table("1;{file};0,5;{text};ok"),
    "title and no header": table("{file};{text}", "Записи 2024;\n"),
    "title with a comma and no header": table("{file},{text}", "Записи 2024, Анна\n"),
}


@pytest.mark.parametrize("content", SAME.values(), ids=SAME)
def test_every_way_of_saving_gives_the_same_rows(read, content):
    assert read(content) == (ROWS, [])


def test_paths_may_be_absolute(read, tmp_path):
    assert read(PLAIN.replace("записи", str(tmp_path / "записи"))) == (ROWS, [])


def test_bad_rows_are_named_by_line_and_the_rest_is_used(read):
    rows, problems = read(table("{file},{text}", "file,text\n\na.wav,\n,дом\nb.wav,hello\nc.wav,да, нет\n"))
    assert rows == ROWS
    causes = [
        "line 3: “a.wav” has no text",
        "line 4: “дом” has no file",
        "line 5: «hello»",
        "line 6: has more",
    ]
    assert [problem[: len(cause)] for problem, cause in zip(problems, causes, strict=True)] == causes


def test_first_counts_rows_and_looks_no_further(read):
    assert read(PLAIN + "a.wav\t\n", first=1) == (ROWS[:1], [])


def test_any_text_may_be_allowed(read):
    assert read("a.wav\t:-)\n", any_text=True) == ([("a.wav", ":-)")], [])


def test_stray_quotes_swallow_no_rows(read):
    assert read('a.wav\t"да\nb.wav\tнет\nc.wav\tда\t5"\n')[0] == [
        ("a.wav", "да"),
        ("b.wav", "нет"),
        ("c.wav", "да"),
    ]


def test_a_first_row_without_a_suffix_is_not_taken_for_a_header(read):
    assert read(table("{file}\t{text}", "001\tдом\n"))[0] == [("001", "дом"), *ROWS]


def test_a_name_that_fits_two_files_is_not_guessed(read, tmp_path):
    (tmp_path / "Ab.wav").touch()
    if (tmp_path / "aB.wav").exists():
        pytest.skip("this file system ignores letter case")
    (tmp_path / "aB.wav").touch()
    rows, (problem,) = read("ab.wav\tда\naB.wav\tнет\n")
    assert rows == [("aB.wav", "нет")]
    assert "Ab.wav or aB.wav" in problem


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "is empty"),
        ("file\ttext\n", "nothing under the header"),
        ("дом\nкот\n", "line 1: found no columns"),
        ("a.wav\nb.wav\n", "line 1: found no columns"),
        ("\na.wav\tдом\tАнна\n", "line 2: columns 2 and 3 could each hold the words"),
        ("a.wav\tb.wav\tдом\n", "line 1: columns 1 and 2 could each hold the recordings"),
        ("title\nfile,text,Text\na.wav,да,нет\n", "line 2: two columns are named “text”"),
        ("a.wav\tда\n" * (MAX_ROWS + 2), "limit of 50000 lines"),
        ("a.wav\tда\n" + "я" * 30_000, "line 2: over the limit"),
        (b"PK\x03\x04\x14\x00\x06\x00\x08\x00", "not a text file"),
    ],
    ids=range(10),
)
def test_a_doubtful_table_is_refused_with_its_cause(read, content, message):
    with pytest.raises(TextError, match=message):
        read(content)


@properties
@given(
    words=st.lists(st.text("абвгдежзийклмно", min_size=1, max_size=8), min_size=1, max_size=5),
    note=st.text('ab ,;\t\n"', max_size=6),
    order=st.permutations(["file", "text", "note"]),
    delimiter=st.sampled_from("\t,;"),
    quoting=st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16"]),
)
def test_what_a_csv_writer_wrote_is_read_back(read, words, note, order, delimiter, quoting, encoding):
    rows = [(f"a, b; {number}.wav", word) for number, word in enumerate(words)]
    writer = csv.DictWriter(file := io.StringIO(), order, delimiter=delimiter, quoting=quoting)
    writer.writeheader()
    writer.writerows({"file": name, "text": word, "note": note} for name, word in rows)
    assert read(file.getvalue().encode(encoding)) == (rows, [])


PIECES = ["file", "text", "a.wav", "дом", "\t", ",", ";", "\n", '"', " ", "\\", "..", "=", "#", "\u0301", "1"]


@properties
@given(st.binary(max_size=60) | st.lists(st.sampled_from(PIECES), max_size=25).map("".join).map(str.encode))
def test_any_file_gives_speakable_rows_or_a_message(tmp_path, content):
    path = tmp_path / "list.txt"
    path.write_bytes(content)
    try:
        manifest = read_manifest(path, RU)
    except TextError as error:
        messages = [str(error)]
    else:
        messages = manifest.problems
        assert manifest.rows or messages
        assert all(RU.parse_entry(row.text).spoken for row in manifest.rows)
    assert all(message.startswith(str(path)) for message in messages)


def test_a_folder_of_files_named_by_their_words(tmp_path):
    names = ["10 кот.wav", "2_дом.FLAC", "да/1.ogg", "что-то (2).mp3", "новая_строка3.wav", "REC001.wav"]
    (tmp_path / "да").mkdir()
    for name in [*names, "._дом.wav", "дом.TextGrid"]:
        (tmp_path / name).touch()
    manifest = read_folder(tmp_path, RU)
    assert [row.text for row in manifest.rows] == ["дом", "кот", "да", "новая строка", "что-то"]
    (problem,) = manifest.problems
    assert "REC001.wav: its name is not a word" in problem


def test_a_recorders_name_is_not_taken_for_the_word(tmp_path):
    (tmp_path / "ZOOM0001.wav").touch()
    assert read_folder(tmp_path, RU).rows == []


def test_a_folder_without_recordings_is_refused(tmp_path):
    for folder in (tmp_path, tmp_path / "missing"):
        with pytest.raises(TextError, match=folder.name):
            read_folder(folder, RU)
