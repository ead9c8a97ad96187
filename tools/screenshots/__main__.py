"""Take the manual's pictures, or with `--review FOLDER` every screen in every language, theme and size."""

import argparse
import os
import tempfile
from collections.abc import Iterator
from pathlib import Path

import shiboken6
from PySide6.QtCore import QEvent
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QApplication

from difon.app import settings
from difon.app.translation import install_translations
from difon.app.widgets.theme import apply_theme
from difon.core.audio.reading import read_sound
from difon.core.folders import cache_folder
from difon.core.speaker import Speaker
from difon.core.store.speakers import delete_speaker, export_speaker, import_speaker
from tools.screenshots import editor, voices
from tools.screenshots.stage import Scene, demo_files, settle

IMAGES = Path(__file__).resolve().parents[2] / "docs" / "images"
SCENES: dict[str, Scene] = {
    "editor": editor.editor,
    "wizard": voices.wizard,
    "manager": voices.manager,
    "viewer": voices.viewer,
}
IN_THE_MANUAL = {"editor", "wizard-words", "wizard-overview", "manager-coverage", "viewer-take"}
LOOKS = [
    *[("en", "light", 1.0), ("ru", "dark", 1.0), ("kk", "light", 1.0)],
    *[("en", "dark", 2.0), ("ru", "light", 2.0), ("kk", "dark", 2.0), ("ru", "light", 2.5)],
]

_SCREEN = '{"screens": [{"name": "small", "width": 1280, "height": 720, "logicalDpi": 96, "dpr": 1}]}'
_NAME = "Анна"


def pictures(
    scenes: list[str], backup: Path, language: str, theme: str, scale: float
) -> Iterator[tuple[str, QImage]]:
    settings.THEME.set(theme)
    settings.TEXT_SCALE.set(scale)
    install_translations(language)
    apply_theme()
    for scene in scenes:
        with Speaker.open(import_speaker(backup)) as speaker:
            windows = set()
            for name, window in SCENES[scene](speaker):
                windows.add(window)
                settle()
                yield f"{scene}-{name}" if name else scene, window.grab().toImage()
            settle()
            # Left to the garbage collector, a window could be destroyed on a worker's thread.
            for window in filter(shiboken6.isValid, windows):
                window.deleteLater()
            QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        delete_speaker(_NAME)


def enrol_demo_voice(backup: Path) -> None:
    """Word by word, as in the wizard, so that the voice has an accuracy to show."""
    with Speaker.create(_NAME) as speaker:
        for word, path in demo_files("enroll").items():
            speaker.enrolment.add_take(read_sound(path), word, confirmed=True)
    export_speaker(_NAME, backup)
    delete_speaker(_NAME)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("scenes", nargs="*", metavar="SCENE", help=", ".join(SCENES))
    parser.add_argument("--review", type=Path, metavar="FOLDER")
    parser.add_argument("--language", help="review only this one")
    arguments = parser.parse_args()
    scenes, folder = arguments.scenes or list(SCENES), arguments.review or IMAGES
    folder.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as scratch:
        os.environ.setdefault("DIFON_CACHE", str(cache_folder()))
        os.environ["DIFON_HOME"] = scratch
        screen, backup = Path(scratch, "screen.json"), Path(scratch, "demo.difon")
        screen.write_text(_SCREEN)
        _application = QApplication(["difon", "-platform", f"offscreen:configfile={screen}"])
        settings.VOCABULARY.set("30k")
        enrol_demo_voice(backup)
        looks = [look for look in LOOKS if arguments.language in (None, look[0])]
        for language, theme, scale in looks if arguments.review else LOOKS[:1]:
            for name, image in pictures(scenes, backup, language, theme, scale):
                if arguments.review:
                    image.save(str(folder / f"{name}-{language}-{theme}-{scale:g}.png"))
                elif name in IN_THE_MANUAL:
                    image.save(str(folder / f"{name}.png"), quality=0)


if __name__ == "__main__":
    main()
