import argparse
from pathlib import Path

from difon.core.language.datafile import read_lines
from difon.core.language.language import Language, language_codes, load_language
from difon.core.training.prompts import NONSENSE_FILE, PROMPTS_FILE
from tools.build_prompts.nonsense import nonsense_words
from tools.build_prompts.ordinary import ordinary_words


def main() -> None:
    parser = argparse.ArgumentParser(description="Build a language's prompts from its seed words.")
    parser.add_argument("code", choices=language_codes())
    language = load_language(parser.parse_args().code)
    lines = [line.text.split() for line in read_lines(Path(__file__).with_name(f"{language.code}.txt"))]
    seeds = [word for words in lines if words[0] != "avoid:" for word in words]
    avoided = [word for words in lines if words[0] == "avoid:" for word in words[1:]]
    _write(language, PROMPTS_FILE, ordinary_words(language, seeds))
    _write(language, NONSENSE_FILE, nonsense_words(language, avoided))


def _write(language: Language, name: str, words: list[str]) -> None:
    text = "\n".join([f"# Built by: python -m tools.build_prompts {language.code}", *words, ""])
    (language.folder / name).write_text(text, encoding="utf-8", newline="\n")
    print(f"{name}: {len(words)} words")


main()
