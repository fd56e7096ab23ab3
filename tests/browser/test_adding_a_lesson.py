import re
import shutil
import subprocess
import sys

import pytest
from playwright.sync_api import expect

from repetend.lessons import MODULES
from support import ENVIRONMENT, ROOT, serving

pytestmark = pytest.mark.built
SHARED_TESTS = [
    *(f"lessons/test_{name}" for name in ("code_on_screen", "every_lesson", "shape")),
    *(f"test_{name}" for name in ("api", "architecture", "articles", "command")),
    *(f"test_{name}" for name in ("command_faults", "docs", "messages")),
]


def copy_of_the_project(tree):
    left_out = shutil.ignore_patterns(".*_cache", ".cache", ".git", ".venv", "node_modules")
    shutil.copytree(ROOT, tree, ignore=left_out)
    (tree / "site/node_modules").symlink_to(ROOT / "site/node_modules")
    (tree / ".cache").mkdir()
    for download in (*ROOT.glob(".cache/*.tgz"), *ROOT.glob(".cache/*.whl")):
        shutil.copy(download, tree / ".cache")
    if (ROOT / ".mypy_cache").exists():
        shutil.copytree(ROOT / ".mypy_cache", tree / ".mypy_cache")
    return tree


def change(file, pattern, replacement):
    text, count = re.subn(pattern, replacement, file.read_text("utf-8"), flags=re.DOTALL)
    assert count == 1
    file.write_text(text, "utf-8")


def test_the_lesson_in_the_docs_passes_the_shared_tests_and_steps(visit, tmp_path):
    page = (ROOT / "docs/adding-a-lesson.md").read_text("utf-8")
    files = dict(re.findall(r"^`(\S+\.py)`\n\n```python\n(.*?)```", page, re.DOTALL | re.MULTILINE))
    assert len(files) == 6
    assert sum(code.count("\n") for code in files.values()) < 100
    tree = copy_of_the_project(tmp_path / "tree")
    for name, code in files.items():
        (tree / name).parent.mkdir(parents=True, exist_ok=True)
        (tree / name).write_text(code, "utf-8")
    # The other lessons are taken out, since building and checking them again would only take time.
    for name in MODULES:
        shutil.rmtree(tree / "pysrc/repetend/lessons" / name)
    change(tree / "pysrc/repetend/lessons/__init__.py", r"MODULES = \(.*?\)", 'MODULES = ("runs",)')
    change(tree / "docs/reference.md", "`compare`: `sizes`.", r"\g<0> `runs`: `encode`.")

    def run(*words):
        environment = ENVIRONMENT | {"PYTHONPATH": str(tree / "pysrc")}
        return subprocess.check_output(
            [sys.executable, "-m", *words], cwd=tree, env=environment, text=True
        )

    assert run("repetend", "runs", "--text", "aaab", "--least", "1") == "2 runs are counted.\n"
    run("ruff", "check", *files)
    run("ruff", "format", "--check", *files)
    run("mypy", *files)
    shared = "runs-encode or [runs] or whole_messages or the_reference or no_javascript or one_way"
    shared += " or no_english"
    modules = (f"tests/{name}.py" for name in SHARED_TESTS)
    passed = run("pytest", "-q", "-n0", "-m", "", "-k", shared, *modules)
    assert int(re.search(r"(\d+) passed", passed)[1]) > 30
    run("sitebuild", "site", "--out", str(tmp_path / "out"))
    with serving(tmp_path / "out") as address:
        site = visit(address)
        site.open("runs")
        site.slide_to(8)
        site.open("runs", text="xxxxyy")
        site.at_step(0)
        site.button("Next step").click()
        site.says("runs for 4: enough to count.")
        expect(site.page.locator(".python [aria-current]")).to_contain_text("yield Run(")
        site.set_option("Least", "2")
        site.at_step(0)
        site.button("Go to the result").click()
        site.says("2 runs are counted.")
        assert site.faults == []
