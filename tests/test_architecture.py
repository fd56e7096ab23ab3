import ast
import sys
from importlib.util import resolve_name

import pytest

from repetend.lessons import MODULES
from support import ROOT

PACKAGE = ROOT / "pysrc/repetend"
# A module may import from its own layer and from those before it.
LAYERS = [
    {"algorithms"},
    {"errors", "frames", "messages"},
    {"engines"},
    {"inputs"},
    {"api"},
    {"kit"},
    {"lessons"},
    {"playback", "grading"},
    {"page", "terminal"},
    {"notebook"},
    {"cli", "__init__", "__main__", "__version__"},
]
LAYER_OF = {name: number for number, layer in enumerate(LAYERS) for name in layer}
# The extra `notebook` brings these, and `show` imports this file only when it is called.
OPTIONAL = {PACKAGE / "notebook/widget.py": {"anywidget", "IPython", "traitlets"}}


def imports(file):
    package = ".".join(file.relative_to(PACKAGE.parent).parts[:-1])
    for node in ast.walk(ast.parse(file.read_text("utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), package)
            yield from (f"{module}.{alias.name}" for alias in node.names)


@pytest.mark.parametrize(
    "part",
    sorted(path.stem for path in PACKAGE.glob("*.py"))
    + sorted(path.parent.name for path in PACKAGE.glob("*/__init__.py")),
)
def test_imports_run_one_way_and_need_only_the_standard_library(part):
    for file in [*PACKAGE.glob(f"{part}.py"), *PACKAGE.glob(f"{part}/**/*.py")]:
        for top, *rest in (name.split(".") for name in imports(file)):
            if top == "repetend":
                assert LAYER_OF[rest[0]] <= LAYER_OF[part], file
            else:
                assert top in sys.stdlib_module_names | OPTIONAL.get(file, set()), file


@pytest.mark.parametrize("name", MODULES)
def test_no_lesson_imports_another(name):
    for file in (PACKAGE / "lessons" / name).rglob("*.py"):
        for imported in imports(file):
            if imported.startswith("repetend.lessons"):
                assert imported.startswith(f"repetend.lessons.{name}."), file
