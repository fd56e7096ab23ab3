import shutil
import subprocess

import pytest

from repetend.algorithms.steps import result_of
from repetend.frames import Cell
from repetend.lessons import all_lessons
from repetend.page import latex, services
from repetend.playback import open_run
from support import typed_for

NASTY = "\\{}$&#^_~%[]*<>|\"'`-é😀中\0\n\t "


def test_every_special_character_is_escaped():
    assert latex.typeset(Cell("%")) == r"\sym{\texttt{\char37}}"
    assert latex.typeset([Cell("1", "rule"), "é中"]) == r"$R_{1}$\'{e}\code{4E2D}"
    assert latex.typeset(NASTY).isascii()


@pytest.mark.parametrize("lesson", all_lessons(), ids=lambda lesson: lesson.name)
def test_the_export_compiles(lesson, tmp_path):
    if not shutil.which("pdflatex"):
        pytest.skip("pdflatex is not installed")
    text, options = typed_for(lesson.name, NASTY * 2), {"with": NASTY}
    scene = result_of(open_run(lesson, None, text, options)[0].scene(3, {}))
    (tmp_path / "out.tex").write_text(
        services.as_latex(result_of(services.report_of(lesson, text, options)), scene), "ascii"
    )
    done = subprocess.run(
        ["pdflatex", "-halt-on-error", "-interaction=batchmode", "out.tex"],
        cwd=tmp_path,
        check=False,
    )
    assert done.returncode == 0, (tmp_path / "out.log").read_text("latin-1")[-900:]
