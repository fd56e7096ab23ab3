"""The two pages: index.html, and the whole site as one HTML file, which runs from a disk."""

import base64
import gzip
import hashlib
import json
import re
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from .tools import SITE, files_under

IN_THE_PAGE = (".css", ".woff2")


def index_page(assets: str, guard: str) -> str:
    """The icon is inlined, since a browser ignores an SVG that its host gives another type."""
    changes = {
        "ASSETS/": f"{assets}/",
        "GUARD-HASH": _hash(guard),
        "<!-- GUARD -->": f"<script>{guard}</script>",
        "ICON": _data_url(SITE / "icon.svg", "image/svg+xml"),
    }
    return _changed((SITE / "index.html").read_text("utf-8"), changes)


def single_file(assets: Path, guard: str) -> str:
    styles = re.sub(
        r'url\("?\./([^")]+)"?\)',
        lambda font: f'url("{_data_url(assets / font[1], "font/woff2")}")',
        (assets / "styles.css").read_text("utf-8"),
    )
    # These would end the script element, or hide its end.
    script = re.sub(r"<(?=/script|!--)", r"\\x3C", (assets / "main.js").read_text("utf-8"))
    files = [
        file
        for file in files_under(assets)
        if file.suffix not in IN_THE_PAGE and file.name != "main.js"
    ]
    with ThreadPoolExecutor() as cores:
        packed = cores.map(lambda file: gzip.compress(file.read_bytes(), 6, mtime=0), files)
    inlined = {
        file.relative_to(assets).as_posix(): _base64(content)
        for file, content in zip(files, packed, strict=True)
    }
    policy = (
        f"default-src 'none'; script-src {_hash(guard)} {_hash(script)} data: blob: "
        "'wasm-unsafe-eval'; worker-src data:; "
        f"style-src {_hash(styles)}; font-src data:; img-src data: blob:; base-uri 'none'; "
        "form-action 'none'"
    )
    changes = {
        r"(?<=content=\")default-src[^\"]+": policy,
        r'<link rel="stylesheet"[^>]+>': f"<style>{styles}</style>",
        r'<script type="module"[^>]+></script>': f'<script type="module">{script}</script>',
        r'<p id="other-ways">.*?</p>': "",
        r"</body>": '<script type="application/json" id="inlined">'
        f"{json.dumps(inlined)}</script></body>",
    }
    return _changed(index_page("", guard), changes)


def integrity(content: bytes) -> str:
    return f"sha256-{_base64(hashlib.sha256(content).digest())}"


def _changed(page: str, changes: dict[str, str]) -> str:
    """Replace each pattern in one pass, so that none is looked for in what another brought."""
    texts = list(changes.values())
    any_of = "|".join(f"({pattern})" for pattern in changes)
    return re.sub(any_of, lambda found: texts[(found.lastindex or 1) - 1], page, flags=re.DOTALL)


def _data_url(file: Path, kind: str) -> str:
    return f"data:{kind};base64,{_base64(file.read_bytes())}"


def _base64(data: bytes) -> str:
    return base64.b64encode(data).decode()


def _hash(text: str) -> str:
    return f"'{integrity(text.encode())}'"
