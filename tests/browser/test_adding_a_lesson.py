import re
import shutil
import subprocess
import sys

import pytest
from playwright.sync_api import expect

from support import ENVIRONMENT, ROOT, serving

pytestmark = pytest.mark.built


def test_the_lesson_in_the_docs_builds_and_steps(visit, tmp_path):
    page = (ROOT / "docs/adding-a-lesson.md").read_text("utf-8")
    files = dict(re.findall(r"^`(\S+\.py)`\n\n```python\n(.*?)```", page, re.DOTALL | re.MULTILINE))
    assert len(files) == 2
    assert sum(code.count("\n") for code in files.values()) < 100
    left_out = shutil.ignore_patterns(".git", ".venv", ".*_cache", "python", "tests", "__pycache__")
    tree = shutil.copytree(
        ROOT,
        tmp_path / "tree",
        symlinks=True,
        ignore=lambda at, names: (
            left_out(at, names) if at in (str(ROOT), str(ROOT / ".cache")) else ()
        ),
    )
    for name, code in files.items():
        (tree / name).write_text(code, "utf-8")
    registry = tree / "pysrc/repetend/lessons/__init__.py"
    registry.write_text(
        re.sub(
            r"MODULES = \{.*?\}",
            'MODULES = {"runs": ".runs"}',
            registry.read_text(),
            flags=re.DOTALL,
        )
    )

    def run(*words):
        environment = ENVIRONMENT | {"PYTHONPATH": str(tree / "pysrc")}
        return subprocess.check_output(
            [sys.executable, "-m", *words], cwd=tree, env=environment, text=True
        )

    assert (
        run("repetend", "runs", "--text", "aaab", "--shortest", "1") == "2 of 2 runs are counted.\n"
    )
    run("sitebuild", "site", "--out", str(tmp_path / "out"))
    with serving(tmp_path / "out") as address:
        site = visit(address)
        site.open("runs", text="xxxxyy", predict=1)
        site.at_step(0)
        site.button("Next step").click()
        site.page.get_by_role("group", name="Question").get_by_role("button", name="4").click()
        site.says("runs for 4: enough to count.")
        expect(site.picture("Predict")).to_contain_text("Score: 1 of 1")
        site.set_option("Shortest", "2")
        site.at_step(0)
        site.button("Go to the result").click()
        site.says("2 of 2 runs are counted.")
        assert site.faults == []
