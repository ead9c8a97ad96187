"""Rebuild resources/demo/ from Asterisk's Russian prompts: `python -m tools.build_demo`."""

import shutil
from pathlib import Path

import soundfile

from tools.corpora import Sentence, asterisk

DEMO = Path(__file__).resolve().parents[1] / "resources" / "demo"
ENROLMENT = (
    "спасибо", "сегодня", "завтра", "вчера", "ноль", "один", "два", "три", "четыре", "пять", "шесть", "семь",
    "восемь", "девять", "десять", "сорок", "тысяча", "миллион", "минута", "номер", "пароль", "перевод",
    "время", "запись", "точка", "запятая", "больше", "первый", "второй", "процент",
)  # fmt: skip


def write_part(name: str, sentences: list[Sentence]) -> None:
    (DEMO / name).mkdir(parents=True)
    rows = ["file\ttext"]
    for number, sentence in enumerate(sentences, start=1):
        file, sound = f"{name}/{number:02}.flac", sentence.sound()
        soundfile.write(DEMO / file, sound.samples, sound.rate, subtype="PCM_16")
        rows.append(f"{file}\t{sentence.spellings[0]}")
    (DEMO / f"{name}.tsv").write_text("\n".join(rows) + "\n", "utf-8")


def main() -> None:
    shutil.rmtree(DEMO, ignore_errors=True)
    single = {sentence.spellings[0]: sentence for sentence in asterisk() if len(sentence.spellings) == 1}
    write_part("enroll", [single[word] for word in ENROLMENT])
    write_part("test", asterisk(for_demo_test=True))


if __name__ == "__main__":
    main()
