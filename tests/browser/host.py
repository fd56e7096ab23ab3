"""A web host whose habits a test chooses, and may change while a page is open."""

import contextlib
import json
import mimetypes
import re
import threading
from dataclasses import dataclass, field
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

FOLDER = "/repetend/"


@dataclass
class Reply:
    body: bytes | str = b""
    type: str = "text/html"
    status: int = 200
    headers: dict = field(default_factory=dict)


def keeping_less(service_worker, kept):
    first, code = service_worker.split("\n", 1)
    build = json.loads(first.removeprefix("const BUILD = ").removesuffix(";"))
    build["files"] = [file for file in build["files"] if re.search(kept, file)]
    return f"const BUILD = {json.dumps(build)};\n{code}"


def redirect(place):
    return Reply(status=302, headers={"Location": place})


class Host(ThreadingHTTPServer):
    """`habit` gets each request and the usual reply, and may give another.

    The service worker keeps only the files whose paths match `keeps`.
    """

    def __init__(self, site):
        super().__init__(("127.0.0.1", 0), Request)
        self.site = site
        self.habit = lambda request, usual: usual
        self.is_down = False
        self.keeps = ""
        self.root = f"http://127.0.0.1:{self.server_port}/"
        self.url = self.root + FOLDER[1:]
        threading.Thread(target=self.serve_forever, args=[0.02], daemon=True).start()

    def usual_reply(self, path):
        file = self.site / (path.partition("?")[0].removeprefix(FOLDER) or "index.html")
        if not (path.startswith(FOLDER) and file.is_file()):
            return Reply("Not found", status=404)
        content = file.read_bytes()
        if file.name == "sw.js":
            content = keeping_less(content.decode(), self.keeps).encode()
        return Reply(content, mimetypes.guess_type(file)[0] or "application/octet-stream")

    def replace(self, ending, reply):
        self.habit = lambda request, usual: reply if request.path.endswith(ending) else usual


class Request(BaseHTTPRequestHandler):
    def do_GET(self):
        if self.server.is_down:
            return
        self.body = self.rfile.read(int(self.headers["Content-Length"] or 0)).decode()
        reply = self.server.habit(self, self.server.usual_reply(self.path))
        body = reply.body.encode() if isinstance(reply.body, str) else reply.body
        usual = {"Content-Length": len(body), "Cache-Control": "no-store"}
        with contextlib.suppress(ConnectionError):
            self.send_response(reply.status)
            for name, value in {"Content-Type": reply.type, **usual, **reply.headers}.items():
                self.send_header(name, str(value))
            self.end_headers()
            self.wfile.write(body)

    def do_POST(self):
        self.do_GET()

    def log_message(self, *_):
        pass
