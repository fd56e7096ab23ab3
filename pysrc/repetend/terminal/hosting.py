"""`repetend serve` and `repetend site`: the built site, served or copied."""

import contextlib
import functools
import hashlib
import shutil
import socket
import sys
import webbrowser
from collections.abc import Sequence
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import ClassVar

from repetend.errors import InputError
from repetend.messages import say

from .arguments import Parser

PACKAGED_SITE = Path(__file__).parents[1] / "_site"
USUAL_PORT = 8000
WRITTEN = ".repetend"  # the hashes of the files that the last copy wrote


class Handler(SimpleHTTPRequestHandler):
    # Python on Windows may take wrong types from the registry.
    extensions_map: ClassVar[dict[str, str]] = {  # type: ignore[misc]
        ".html": "text/html;charset=utf-8",
        ".css": "text/css",
        ".js": "text/javascript",
        ".json": "application/json",
        ".svg": "image/svg+xml",
        ".txt": "text/plain;charset=utf-8",
        ".wasm": "application/wasm",
    }

    def end_headers(self) -> None:
        self.send_header("Cache-Control", "no-cache")
        super().end_headers()

    def list_directory(self, _: object) -> None:
        self.send_error(404)

    def handle(self) -> None:
        with contextlib.suppress(ConnectionError, ValueError):
            super().handle()

    def log_message(self, *_: object) -> None:
        """A teacher has no use for a request log."""


class Server(ThreadingHTTPServer):
    """One that refuses a busy port on every system."""

    allow_reuse_port = False

    def server_bind(self) -> None:
        # Elsewhere this only reuses a port that was just closed. Windows would share a busy one.
        self.allow_reuse_address = sys.platform != "win32"
        port = self.server_address[1]
        if port and sys.platform != "linux":
            # These systems let us take one address from a program that listens on them all.
            with socket.socket() as trial:
                if self.allow_reuse_address:
                    trial.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
                trial.bind(("", port))
        super().server_bind()


def make_server(site: Path, port: int) -> ThreadingHTTPServer:
    return Server(("127.0.0.1", port), functools.partial(Handler, directory=site))


def serve(words: Sequence[str], site: Path = PACKAGED_SITE) -> None:
    parser = Parser("serve", say("Serve the site on this machine and open it."))
    parser.add_argument(
        "--port",
        type=int,
        metavar="N",
        help=say("the port (default: {port}, or any that is free)", port=str(USUAL_PORT)),
    )
    parser.add_argument("--no-open", action="store_true", help=say("do not open a browser"))
    flags = parser.read(words)
    with _listen(_existing(site), flags.port) as server:
        address = f"http://127.0.0.1:{server.server_port}/"
        print(say("Repetend is at {address} (Ctrl-C stops it)", address=address), flush=True)
        if not flags.no_open:
            webbrowser.open(address)
        with contextlib.suppress(KeyboardInterrupt):
            server.serve_forever()


def _listen(site: Path, port: int | None) -> ThreadingHTTPServer:
    try:
        return make_server(site, USUAL_PORT if port is None else port)
    except (OSError, OverflowError) as error:
        if port is None:
            return make_server(site, 0)
        cause = error.strerror if isinstance(error, OSError) else say("ports end at 65535")
        raise InputError(
            say(
                "Cannot use port {port}: {cause}. Choose another with --port.",
                port=str(port),
                cause=str(cause),
            )
        ) from None


def write_site(words: Sequence[str]) -> None:
    parser = Parser("site", say("Write the static site, to be put on any web host."))
    parser.add_argument("folder", type=Path, metavar="DIR", help=say("the folder to write it in"))
    copy_site(PACKAGED_SITE, parser.read(words).folder)


def copy_site(site: Path, folder: Path) -> None:
    """Add to a folder, and replace only what an earlier copy wrote there."""
    record = folder / WRITTEN
    try:
        ours = set(record.read_text().split()) if record.exists() else set()
        names = [
            path.name
            for path in _existing(site).iterdir()
            if path.is_file() and path.stat().st_size
        ]
        for name in names:
            if (folder / name).exists() and _fingerprint(folder / name) not in {
                *ours,
                _fingerprint(site / name),
            }:
                raise InputError(
                    say(
                        "{file} exists, and Repetend did not write it. Move it, or name another "
                        "folder.",
                        file=repr(str(folder / name)),
                    )
                )
        kept = shutil.ignore_patterns(".nojekyll") if (folder / ".nojekyll").exists() else None
        shutil.copytree(site, folder, ignore=kept, dirs_exist_ok=True)
        record.write_text("\n".join(_fingerprint(site / name) for name in names))
    except OSError as error:
        cause = error.strerror or say("a file in it cannot be replaced")
        raise InputError(
            say(
                "Cannot write to {folder}: {cause}. Name another folder.",
                folder=repr(str(folder)),
                cause=cause,
            )
        ) from None
    print(say("The site is in {folder}", folder=str(folder)))


def _fingerprint(file: Path) -> str:
    return hashlib.sha256(file.read_bytes()).hexdigest()


def _existing(site: Path) -> Path:
    if not (site / "index.html").exists():
        raise InputError(
            say("This install holds no built site. In a clone, run: python3 build.py serve")
        )
    return site
