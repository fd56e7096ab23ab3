import json
import os
import re
import shutil
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path
from urllib.request import urlopen

import pytest

from support import ROOT

pytestmark = pytest.mark.built
OUTSIDE = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}


def run(*words, cwd):
    return subprocess.check_output(list(map(str, words)), cwd=cwd, env=OUTSIDE, text=True)


def check_notebook(python, folder):
    """The extra is borrowed from this environment, which saves installing it again."""
    show = "import repetend; player = repetend.show('sequitur', 'abab', step='end')"
    bare = subprocess.run(
        [python, "-c", show], cwd=folder, env=OUTSIDE, text=True, capture_output=True, check=False
    )
    assert "pip install 'repetend[notebook]'" in bare.stderr
    lines = [
        "import importlib.metadata, json, sys",
        f"sys.path.append({sysconfig.get_path('purelib')!r})",
        show,
        "print(json.dumps([repetend.__file__, importlib.metadata.requires('repetend'),"
        " player.get_state()['_esm'], player._repr_mimebundle_()[0]['text/html']]))",
    ]
    file, (needed,), script, html = json.loads(run(python, "-c", "\n".join(lines), cwd=folder))
    assert Path(file).is_relative_to(folder)
    assert re.fullmatch(r"anywidget\S*; extra == .notebook.", needed)
    assert "attachShadow" in script
    assert "The result" in html


def check_install(folder, *what):
    venv.create(folder / "env")
    scripts = folder / "env" / ("Scripts" if os.name == "nt" else "bin")
    pip = sys.executable, "-m", "pip", "--python", folder / "env"
    run(*pip, "install", "--quiet", *what, cwd=folder)
    printed = run(scripts / "repetend", "sequitur", "--text", "abab", "--json", cwd=folder)
    assert json.loads(printed)["rules"] == [[1, 1], ["a", "b"]]
    for name, symbols in (("moby-dick", 100_000), ("ctcf", 700)):
        printed = run(scripts / "repetend", "sequitur", "--data", name, "--summary", cwd=folder)
        assert int(re.search(r"input of ([\d,]+)", printed)[1].replace(",", "")) > symbols
    run(scripts / "repetend", "denoise", "--data", "photo", "--out", "photo.pbm", cwd=folder)
    assert (folder / "photo.pbm").read_bytes().startswith(b"P4\n128 96\n")
    check_notebook(scripts / "python", folder)
    run(scripts / "repetend", "site", "copy", cwd=folder)
    assert (folder / "copy/.nojekyll").exists()
    serve = [scripts / "repetend", "serve", "--port", "0", "--no-open"]
    with subprocess.Popen(serve, stdout=subprocess.PIPE, text=True, env=OUTSIDE) as server:
        try:
            address = re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline())[0]
            assets = re.search(r"assets/\w+/", urlopen(address).read().decode())[0]
            wasm = urlopen(f"{address}{assets}python/pyodide.asm.wasm")
            assert wasm.headers["Content-Type"] == "application/wasm"
        finally:
            server.terminate()


def test_a_built_wheel_works_with_no_network(tmp_path):
    run(sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path, cwd=ROOT)
    check_install(tmp_path, "--no-index", *tmp_path.glob("*.whl"))


def test_the_last_commit_installs_from_a_git_url(tmp_path, monkeypatch):
    from sitebuild.assemble import built_site  # noqa: PLC0415 - plain pytest has no node
    from sitebuild.tools import CACHE  # noqa: PLC0415

    if not (ROOT / ".git").exists():
        pytest.skip("this copy is not a git repository")
    # The examples' frames are reused only if the commit's sources are those that made them.
    built_site()
    shutil.copytree(CACHE / "lessons", tmp_path / "cache/lessons")
    monkeypatch.setitem(OUTSIDE, "PIP_COMPILE", "0")  # Few of the build's modules are imported.
    monkeypatch.setitem(OUTSIDE, "REPETEND_CACHE", str(tmp_path / "cache"))
    check_install(tmp_path, f"git+{ROOT.as_uri()}")
