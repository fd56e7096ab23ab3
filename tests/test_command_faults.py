import gzip
import os
import signal
import socket
import subprocess
import sys
from urllib.error import HTTPError
from urllib.request import urlopen

import pytest

from repetend import InputError
from repetend.lessons import MODULES
from repetend.terminal import hosting
from support import COMMAND, ENVIRONMENT, command, refusal, serving, typed_for

only_posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals and limits")
PIPES = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE}


def started(*words, **more):
    return subprocess.Popen([*COMMAND, *map(str, words)], env=ENVIRONMENT, **PIPES | more)


def at_most_200_mb():
    import resource  # noqa: PLC0415 - Windows has none

    resource.setrlimit(resource.RLIMIT_DATA, (200 << 20, 200 << 20))


@pytest.fixture
def site(tmp_path):
    (tmp_path / "site/assets").mkdir(parents=True)
    (tmp_path / "site/index.html").write_text("ours")
    return tmp_path / "site"


@only_posix
def test_an_endless_pipe_is_refused_in_little_memory():
    with subprocess.Popen(
        [sys.executable, "-c", "while True: print('ab' * 999)"], **PIPES
    ) as source:
        errors = started(
            "sequitur", "-", stdin=source.stdout, preexec_fn=at_most_200_mb
        ).communicate()[1]
        source.kill()
    assert b"limit of 1,000,000 characters. Add --first 1000000" in errors


@only_posix
@pytest.mark.parametrize(
    "filling", [b"a", b"\0", "e\u0301😀".encode()], ids=["letters", "zeros", "accents"]
)
def test_a_small_gzip_of_gigabytes_is_refused_in_little_memory(tmp_path, filling):
    (tmp_path / "bomb").write_bytes(gzip.compress(filling * (1 << 20)) * 3000)
    errors = started("pointers", tmp_path / "bomb", preexec_fn=at_most_200_mb).communicate()[1]
    assert b"limit of 1,000,000" in errors


@pytest.mark.parametrize(
    "words",
    [
        ["motifs", "--quorum"],
        ["extensible", "--max-gap"],
        ["denoise", "--max-k"],
        ["pointers", "--min-length"],
    ],
    ids=" ".join,
)
def test_an_absurd_option_is_refused_with_its_limit(words):
    assert "Give a whole number from" in refusal(*words, 10**30, "--text", "abab")


def test_a_file_gets_a_line_on_standard_error_unless_it_is_refused():
    fasta = b">x\n" + b"acgt" * 2000
    assert command("sequitur", "-", stdin=fasta)[2] == "FASTA, record 1 of 1, 8,000 letters\n"
    assert "limit of 5,000 letters" in refusal("extensible", "-", stdin=fasta)


@pytest.mark.parametrize("lesson", MODULES)
def test_control_characters_are_shown_and_any_console_will_do(lesson):
    text = "\x1b[2J\x07é😀" * 3
    words = [
        lesson,
        "--text",
        typed_for(lesson, text),
        "--steps",
        *["--with", text] * (lesson == "common"),
    ]
    status, output, errors = command(*words, PYTHONIOENCODING="ascii")
    assert (status, errors) == (0, "")
    assert not {"\x1b", "\x07"} & set(output)


@only_posix
def test_a_closed_pipe_and_ctrl_c_end_quietly():
    for end, status in (
        (lambda run: run.stdout.close(), 141),
        (lambda run: run.send_signal(signal.SIGINT), 130),
    ):
        run = started(
            "sequitur",
            "--steps",
            "--text",
            "abcdefg" * 900,
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        )
        run.stdout.readline()
        end(run)
        if not run.stdout.closed:
            run.stdout.read()
        assert (run.stderr.read(), run.wait()) == (b"", status)


def test_serve_binds_to_loopback_and_serves_only_the_site(site):
    (site.parent / "secret").write_text("no")
    with serving(site) as address:
        assert address.startswith("http://127.0.0.1:")
        assert urlopen(address).read() == b"ours"
        for path in ("../secret", "%2e%2e/secret", "assets/"):
            with pytest.raises(HTTPError, match="404"):
                urlopen(address + path)


def test_serve_names_a_port_that_is_taken(site):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = str(taken.getsockname()[1])
        with pytest.raises(InputError, match=f"port {port}"):
            hosting.serve(["--port", port], site)


@pytest.mark.skipif(sys.platform != "linux", reason="imitates Windows with Linux's SO_REUSEPORT")
def test_serve_refuses_a_busy_port_where_reuse_would_share_it(site, monkeypatch):
    with socket.create_server(("127.0.0.1", 0), reuse_port=True) as taken:
        port = str(taken.getsockname()[1])
        monkeypatch.setattr(sys, "platform", "win32")
        monkeypatch.setattr(socket, "SO_REUSEADDR", socket.SO_REUSEPORT)
        monkeypatch.setattr(hosting.ThreadingHTTPServer, "serve_forever", lambda _: None)
        with pytest.raises(InputError, match=f"port {port}"):
            hosting.serve(["--port", port, "--no-open"], site)


def test_site_replaces_its_own_files_and_no_others(site, tmp_path):
    out = tmp_path / "out"
    hosting.copy_site(site, out)
    (out / "notes.txt").write_text("mine")
    (site / "index.html").write_text("newer")
    hosting.copy_site(site, out)
    assert [(out / name).read_text() for name in ("index.html", "notes.txt")] == ["newer", "mine"]
    (out / "index.html").write_text("mine")
    with pytest.raises(InputError, match="Repetend did not write it"):
        hosting.copy_site(site, out)
    assert (out / "index.html").read_text() == "mine"
