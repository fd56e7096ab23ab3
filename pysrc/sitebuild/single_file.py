"""The whole site as one HTML file, which runs from a disk."""

import base64
import gzip
import hashlib
import json
import re
from pathlib import Path

from .tools import files_under

IN_THE_PAGE = (".css", ".woff2", ".svg")


def single_file(page: str, assets: Path) -> str:
    def data_url(name: str, kind: str) -> str:
        return f"data:{kind};base64,{_base64((assets / name).read_bytes())}"

    styles = re.sub(
        r'url\("?\./([^")]+)"?\)',
        lambda font: f'url("{data_url(font[1], "font/woff2")}")',
        (assets / "styles.css").read_text("utf-8"),
    )
    # These would end the script element, or hide its end.
    script = re.sub(r"<(?=/script|!--)", r"\\x3C", (assets / "main.js").read_text("utf-8"))
    inlined = {
        file.relative_to(assets).as_posix(): _base64(gzip.compress(file.read_bytes(), 6, mtime=0))
        for file in files_under(assets)
        if file.suffix not in IN_THE_PAGE and file.name != "main.js"
    }
    policy = (
        f"default-src 'none'; script-src {_hash(script)} data: 'wasm-unsafe-eval'; "
        "worker-src data:; "
        f"style-src {_hash(styles)}; font-src data:; img-src data: blob:; base-uri 'none'; "
        "form-action 'none'"
    )
    changes = {
        r"(?<=content=\")default-src[^\"]+": policy,
        r"ASSETS/icon\.svg": data_url("icon.svg", "image/svg+xml"),
        r'<link rel="stylesheet"[^>]+>': f"<style>{styles}</style>",
        r'<script type="module"[^>]+></script>': f'<script type="module">{script}</script>',
        r'<p class="before-start">.*?</p>': '<p class="before-start">This needs JavaScript.</p>'
        f'<script type="application/json" id="inlined">{json.dumps(inlined)}</script>',
    }
    texts = list(changes.values())
    any_of = "|".join(f"({pattern})" for pattern in changes)
    return re.sub(any_of, lambda found: texts[(found.lastindex or 1) - 1], page, flags=re.DOTALL)


def _base64(data: bytes) -> str:
    return base64.b64encode(data).decode()


def _hash(text: str) -> str:
    return f"'sha256-{_base64(hashlib.sha256(text.encode()).digest())}'"
