"""A manifest's row as a take to enrol."""

from collections.abc import Callable

from difon.core.audio.reading import read_sound
from difon.core.corpus.manifest import Row
from difon.core.corpus.textgrid import read_boundaries, textgrid_beside
from difon.core.language.language import Language
from difon.core.results import Recording
from difon.core.support.errors import TextError


def read_recording(row: Row, language: Language, on_unused_grid: Callable[[TextError], None]) -> Recording:
    """With the boundaries from a TextGrid beside it. One that cannot be used never costs the take."""
    sound, grid = read_sound(row.file), textgrid_beside(row.file)
    try:
        boundaries = read_boundaries(grid, language, sound.duration_s, row.text) if grid else ()
    except TextError as error:
        on_unused_grid(error)
        boundaries = ()
    return Recording(sound, row.text, str(row.file), boundaries)
