import subprocess
import sys

import pytest

from difon.core.corpus.manifest import read_manifest
from difon.core.documents import reading
from difon.core.language.language import load_language
from difon.core.language.wordlist import read_word_list
from difon.core.support.errors import Code, TextError
from tests.support.documents import docx, odt, packed, pdf, xlsx


def text_of(path, limit=2**20):
    return reading.read_document(path, limit, prose=True)


def refusal(path, **options):
    with pytest.raises(TextError) as caught:
        text_of(path, **options)
    assert str(caught.value).startswith(f"{path}: ")
    assert caught.value.code is not Code.OTHER
    return str(caught.value)


def run(text):
    return f"<w:r><w:t>{text}</w:t></w:r>"


def test_docx_gives_its_text_as_it_stands_after_the_tracked_changes(tmp_path):
    body = (
        f"<w:p><w:pPr><w:tabs><w:tab/></w:tabs></w:pPr>{run('Доро')}{run('гой ')}"
        f"<w:del><w:r><w:delText>враг</w:delText></w:r></w:del><w:ins>{run('друг')}</w:ins>"
        f"<w:r><w:instrText>PAGE</w:instrText><w:br/></w:r>{run('сәлем')}</w:p>"
        f"<w:tbl><w:tr><w:tc><w:p>{run('в таблице')}</w:p></w:tc></w:tr></w:tbl>"
    )
    assert text_of(docx(tmp_path / "any name", body)) == "Дорогой друг\nсәлем\nв таблице\n"


def test_odt_gives_its_text_without_comments(tmp_path):
    body = (
        "<text:h>Письмо</text:h>\n <text:list><text:p>Доро<text:span>гой</text:span><text:s/>"
        "<office:annotation><text:p>заметка</text:p></office:annotation>друг</text:p></text:list>"
    )
    assert text_of(odt(tmp_path / "a.odt", body)) == "Письмо\nДорогой друг\n"


@pytest.mark.parametrize(
    "data",
    [
        rb"{\rtf1\ansi\ansicpg1251{\fonttbl{\f0\fcharset204 Arial;}}\f0 "
        rb"\'c4\'ee\'ec {\b\'e4\'f0\'f3\'e3\'e0}\par}",
        rb"{\rtf1\ansi\uc1\u1044?\u1086?\u1084? \u1076?\u1088?\u1091?\u1075?\u1072?\par}",
        rb"{\rtf1\ansi\ansicpg1252\deff1{\fonttbl{\f0\fcharset0 Arial;}{\f1\fcharset204 Arial;}}"
        rb"\'c4\'ee\'ec\f0  \plain \'e4\'f0\'f3\'e3\'e0\par}",
        rb"{\rtf1\ansi{\fonttbl{\f0\fcharset204 Arial;}}\'c4\'ee\'ec \'e4\'f0\'f3\'e3\'e0\par}",
        "<!-- saved from url=(0014)about:internet -->\n<html><body>Дом друга".encode(),
        "<meta charset=utf-8><p>Дом друга".encode("utf-8-sig"),
        '<div class="a">Дом <i>друга</i><!-- нет --></div>\n'.encode(),
        ("<html>" + "<font>" * 500 + "Дом друга").encode(),
        "{\\rtf1\\ansi\\ansicpg1251 Дом друга\\par}".encode("cp1251"),
        "<!DOCTYPE html><title>x</title><style>p{}</style><p>Дом\n <b>дру</b>г&#1072;</p>".encode("cp1251"),
    ],
)
def test_markup_is_left_out(tmp_path, data):
    (tmp_path / "letter.txt").write_bytes(data)
    assert text_of(tmp_path / "letter.txt") == "Дом друга\n"


def test_a_pdfs_paragraphs_are_whole_again(qapp, tmp_path):
    text = "Письмо\n" + "дорогой друг пишет нам из далёкого города " * 6 + "каждый день.\n"
    assert text_of(pdf(tmp_path / "a.pdf", text)) == text
    assert text_of(pdf(tmp_path / "list.pdf", "дом\nя\nновая строка\nёж")) == "дом\nя\nновая строка\nёж\n"
    assert "if it is a scan" in refusal(pdf(tmp_path / "blank.pdf", ""))


def test_a_pdf_loses_its_page_numbers_and_no_others(qapp, tmp_path):
    text = "2027\nК оплате:\n500\nрублей\n"
    assert text_of(pdf(tmp_path / "a.pdf", text)) == text  # Qt numbers the page


def test_blocks_of_a_page_are_not_run_together(tmp_path):
    page = "<nav>а</nav><main>б<table><caption>в</caption><tr><td>г<td>д</table>е<figcaption>ж</main>"
    (tmp_path / "a.html").write_text(page, "utf-8")
    assert text_of(tmp_path / "a.html") == "а\nб\nв\nг\tд\nе\nж\n"


def test_a_cell_inside_a_content_control_is_read(tmp_path):
    first, second, third = (f"<w:tc><w:p>{run(text)}</w:p></w:tc>" for text in "абв")
    row = f"<w:tr><w:trPr/>{first}<w:sdt><w:sdtContent>{second}</w:sdtContent></w:sdt>{third}</w:tr>"
    assert text_of(docx(tmp_path / "a", f"<w:tbl>{row}</w:tbl>")) == "а\tб\tв\n"


def test_only_a_tag_can_name_the_encoding(tmp_path):
    path = tmp_path / "a"
    for text in ("Поставьте encoding: koi8-r в настройках почты.", "В письме нужно указать charset=utf-8."):
        path.write_text(text, "cp1251")
        assert text_of(path) == text
    for tag in (
        "<meta charset=koi8-r>",
        '<META content="text/html; charset=koi8-r">',
    ):
        path.write_text(f"<html><meta name=author>{tag}<p>Дом друга", "koi8-r")
        assert text_of(path) == "Дом друга\n"


def test_a_pdf_word_list_keeps_its_long_lines_apart(qapp, tmp_path):
    lines = [
        "общество с ограниченной ответственностью",
        "государственное бюджетное учреждение культуры",
        "дом",
    ]
    entries, problems = read_word_list(pdf(tmp_path / "a.pdf", "\n".join(lines)), load_language("ru"))
    assert ([entry.written for entry in entries], problems) == (lines, [])


def test_a_piece_of_html_is_told_by_its_name_and_plain_text_keeps_its_brackets(tmp_path):
    for name, text, expected in (
        ("a.htm", "Дом<br>друга", "Дом\nдруга\n"),
        ("a.txt", "<Дом>\nдруга", "<Дом>\nдруга"),
        ("a.md", "<!-- черновик -->\nДом\nдруга", "<!-- черновик -->\nДом\nдруга"),
    ):
        (tmp_path / name).write_text(text, "utf-8")
        assert text_of(tmp_path / name) == expected


@pytest.mark.parametrize("kind", ["docx", "odt", "html", "rtf"])
def test_a_table_is_a_manifest(tmp_path, kind):
    def table(row, cell):
        rows = [("", "Файл", "Слово"), ("1", "a, b.wav", "дом"), ("", "c.wav", "новая строка")]
        return "".join(row % "".join(cell % text for text in cells) for cells in rows)

    path = tmp_path / "a"
    if kind == "docx":
        rows = table("<w:tr>%s</w:tr>", f"<w:tc><w:p>{run('%s')}</w:p><w:p/></w:tc>")
        docx(path, f"<w:p>{run('Записи')}</w:p><w:tbl>{rows}</w:tbl>")
    elif kind == "odt":
        cell = "<table:table-cell>\n<text:p>%s</text:p></table:table-cell>"
        odt(path, table("<table:table-row>%s</table:table-row>", cell))
    elif kind == "html":
        path.write_text(f"<table>{table('<tr>%s</tr>', '<td><p>%s</td> ')}</table>", "utf-8")
    else:
        path.write_text("{\\rtf1 " + table(r"\trowd\cellx9 %s\row ", r"\intbl %s\cell ") + "}", "cp1251")
    rows, problems = vars(read_manifest(path, load_language("ru"))).values()
    assert [(row.file.name, row.text) for row in rows] == [("a, b.wav", "дом"), ("c.wav", "новая строка")]
    assert not problems


def test_a_sheet_is_a_word_list(tmp_path):
    sheet = xlsx(tmp_path / "a.xlsx", {"B2": "дом", "B3": 'ООО "Мир"=мир', "B5": 12, "B6": "новая\nстрока"})
    entries, problems = read_word_list(sheet, load_language("ru"))
    assert [entry.written for entry in entries] == ["дом", 'ООО "Мир"', "новая строка"]
    assert [problem.split(" cannot")[0] for problem in problems] == [f"{sheet}, line 5: «12»"]


def test_a_sheet_is_a_manifest(tmp_path):
    cells = {"A1": "Записи", "A3": "№", "B3": "Слово", "C3": "Файл", "A4": 1, "B4": "дом", "C4": "a, b.m4a"}
    manifest = read_manifest(xlsx(tmp_path / "a.xlsx", cells), load_language("ru"))
    assert [(row.file.name, row.text, row.line) for row in manifest.rows] == [("a, b.m4a", "дом", 4)]


def test_what_cannot_be_read_is_named_with_the_cause(tmp_path):
    path = tmp_path / "a"
    assert "damaged" in refusal(docx(path, "<w:p>"))
    assert "password" in refusal(odt(path, "", "<encryption-data/>"))
    assert "nor DOCX" in refusal(packed(path, {"photo.jpg": ""}))
    for data, cause in ((b"%PDF-1.4 and no more", "damaged"), (reading.OLE + bytes(512), "nor DOCX")):
        path.write_bytes(data)
        assert cause in refusal(path)


def test_a_page_nested_deeper_than_the_parser_goes_is_not_cut_short(tmp_path):
    """How deep it goes depends on the build of libxml2."""
    (path := tmp_path / "a").write_text("<html>а" + "<font>" * 5000 + "б", "utf-8")
    try:
        outcome = text_of(path).strip()
    except TextError as error:
        outcome = str(error)
    assert outcome == "аб" or "damaged" in outcome


def test_a_document_past_a_limit_is_refused(tmp_path, monkeypatch):
    path = tmp_path / "a"
    assert "its text is over the limit" in refusal(docx(path, run("слово " * 1000)), limit=1000)
    data = bytearray(path.read_bytes())
    size = data.rindex(b"PK\x01\x02") + 24  # the unpacked one, in the directory
    data[size : size + 4] = (2**31).to_bytes(4, "little")
    path.write_bytes(data)
    assert "unpacks to more than the limit of 100 MB" in refusal(path)
    assert "3000000 tags" in refusal(docx(path, "<w:p/>" * reading.MAX_TAGS))
    monkeypatch.setattr(reading, "MAX_WAIT_S", 0)
    assert "limit of 0 s" in refusal(docx(path, run("слово")))


def test_entities_that_multiply_are_stopped(tmp_path):
    entities = "".join(f'<!ENTITY e{level + 1} "{f"&e{level};" * 10}">' for level in range(12))
    assert refusal(docx(tmp_path / "a", run("&e12;"), f'<!DOCTYPE d [<!ENTITY e0 "ха">{entities}]>'))


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux keeps the limit on memory")
def test_a_sheet_that_would_fill_the_memory_is_stopped(tmp_path):
    assert "1 GB of memory" in refusal(xlsx(tmp_path / "a", {"A1": "дом", "XFD5000": "конец"}))


def test_commands_start_without_the_readers_of_documents():
    script = (
        "import sys, difon.app.cli.learn, difon.app.cli.enroll;"
        "sys.exit(bool({'lxml', 'pypdfium2', 'python_calamine', 'striprtf'} & set(sys.modules)))"
    )
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 0
