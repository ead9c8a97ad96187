"""The manual against the product: its links, paths, commands, examples and figures."""

import importlib
import re
from pathlib import Path

import pytest
import typer

from bench.pages import BLOCK, PAGES, rewritten, tables_in, weights_mark
from difon.app.cli.main import COMMANDS
from difon.app.window.manual import anchor_of
from difon.core.dictation.commands.own import load_commands
from difon.core.dictation.commands.patterns import load_patterns
from difon.core.dictation.outcome import Mode
from difon.core.language.language import load_language
from tests.core.dictation.writing.test_spoken import composed

CHECKOUT = Path(__file__).resolve().parents[1]
DOCS = CHECKOUT / "docs"
USER = DOCS / "user"
ALL = sorted([*DOCS.rglob("*.md"), CHECKOUT / "README.md", CHECKOUT / "CONTRIBUTING.md"])
each_page = pytest.mark.parametrize("page", ALL, ids=lambda page: page.relative_to(CHECKOUT).as_posix())


def prose(page):
    return re.sub(r"(?ms)^ *```.*?```", "", page.read_text("utf-8"))


def rows_under(page, *headings):
    """The first two cells of each row, in the tables whose first column has such a heading."""
    tables = re.findall(rf"(?m)^\| (?:{'|'.join(headings)}) \|.*\n.*\n((?:\|.*\n)+)", prose(page))
    return [row.strip("| ").split(" | ")[:2] for table in tables for row in table.splitlines()]


@each_page
def test_links_lead_somewhere(page):
    for link in re.findall(r"\]\((?!https:)([^)]+)\)", prose(page)):
        name, _, anchor = link.partition("#")
        target = page.parent / name if name else page
        assert target.exists(), link
        assert not anchor or anchor in map(anchor_of, re.findall(r"(?m)^#+ (.+)", prose(target))), link


def test_the_readme_leads_to_every_page():
    linked = {CHECKOUT / link for link in re.findall(r"\]\(([^)#]+)", prose(CHECKOUT / "README.md"))}
    assert set(ALL) - linked == {CHECKOUT / "README.md"}


@each_page
def test_named_source_files_exist(page):
    for name in re.findall(r"`([\w/]+/\w+\.(?:py|sh))`", prose(page)):
        assert "NAME" in name or (CHECKOUT / name).exists() or (CHECKOUT / "core" / name).exists(), name


@each_page
def test_spoken_commands_exist(page):
    commands = load_commands(load_language("ru"))
    named = {each for said, _ in rows_under(page, "Say", "Скажите") for each in re.split(", | … ", said)}
    unknown = {each for each in named if not any(commands.find(mode, each) for mode in Mode)}
    assert unknown <= {pattern.name for pattern in load_patterns(commands.language)}


@pytest.mark.parametrize(
    ("spoken", "text"),
    sorted({tuple(row) for page in ALL for row in rows_under(page, "You say", "Вы говорите")}),
)
def test_examples_give_their_text(spoken, text):
    assert composed(spoken) == text


@pytest.mark.parametrize("page", sorted((USER / "ru").glob("*.md")), ids=lambda page: page.name)
def test_a_russian_page_has_the_sections_rows_and_commands_of_the_english(page):
    def outline(each):
        said = [row[0] for row in rows_under(each, "Say", "Скажите", "You say", "Вы говорите")]
        return re.findall(r"(?m)^(?:#+|\||\d\.) ", prose(each)), said

    assert outline(page) == outline(USER / page.name)


@pytest.mark.parametrize("usage", [usage for usage, _ in rows_under(DOCS / "commands.md", "Command")])
def test_documented_commands_and_options_exist(usage):
    def options(command):
        own = {name for each in command.params for name in (*each.opts, *each.secondary_opts)}
        return own.union(*map(options, getattr(command, "commands", {}).values()))

    for name, rest in re.findall(r"`(\w+)([^`]*)`", usage):
        module, attribute = COMMANDS[name].split(":")
        application = getattr(importlib.import_module(f"difon.app.cli.{module}"), attribute)
        if not isinstance(application, typer.Typer):
            function, application = application, typer.Typer()
            application.command()(function)
        named = re.findall(r"--[\w-]+", rest.replace("[no-]", "no-"))
        assert set(named) <= options(typer.main.get_command(application))


def test_every_table_of_the_measurements_has_a_benchmark():
    sources = {path.stem: path.read_text("utf-8") for path in (CHECKOUT / "bench").glob("*.py")}
    benchmarks = [name for name, source in sources.items() if re.search(r"(?<!def )print_table\(", source)]
    page = PAGES[0].read_text("utf-8")
    assert {block["name"] for block in BLOCK.finditer(page)} <= set(benchmarks)
    assert "\n|" not in BLOCK.sub("", page)


@each_page
def test_figures_are_written_by_a_benchmark_with_the_present_weights(page):
    text = page.read_text("utf-8")
    assert not re.search(r"\d/\d+ = \d|\| [\d.]+% \|", BLOCK.sub("", text))
    whole = {block["name"]: block["body"] for block in BLOCK.finditer(PAGES[0].read_text("utf-8"))}
    for block in BLOCK.finditer(text):
        assert page in PAGES
        if "|" in block["body"]:
            assert block["weights"] == weights_mark(block["name"]), f"run: python -m bench {block['name']}"
        if block["title"] and (tables := tables_in(whole[block["name"]])):
            assert block["body"].strip() == tables[block["title"]].strip()


def test_a_run_rewrites_its_blocks_whole_and_empties_those_of_other_weights():
    def block(name, body, weights=""):
        return f"<!-- bench {name} -->\n\n{body}\n\n<!-- end{weights and ', weights ' + weights} -->\n"

    now = weights_mark("speed")
    kept = "Prose.\n" + block("coverage", "| a |") + block("classic", "| b |", now)
    page = (
        kept + block("speed", "| c |", now) + block("speed: Two", "| d |") + block("accuracy", "| e |", "0")
    )
    tables = tables_in("\n### One\n\n| 1 |\n\nA note.\n\n### Two\n\n| 2 |\n")
    assert rewritten(page, "speed", tables) == (
        kept
        + block("speed", "### One\n\n| 1 |\n\n### Two\n\n| 2 |", now)
        + block("speed: Two", "| 2 |", now)
        + block("accuracy", "Not measured with the present weights: run `python -m bench accuracy`.")
    )
