"""A local server that answers as Hugging Face does, and fails as networks do."""

import hashlib
import http.server
import json
import re
import threading
from contextlib import contextmanager

LOGIN_PAGE = b"<html>Sign in to the Wi-Fi</html>"


class _Handler(http.server.BaseHTTPRequestHandler):
    def do_GET(self):
        hub = self.server
        hub.requests.append((self.command, self.path, self.headers))
        listing = re.fullmatch("/api/models/(.*)", self.path)
        repository, _, rest = (listing[1] if listing else self.path[1:]).partition("/resolve/")
        folder, name = hub.repositories.get(repository), rest.partition("/")[2]
        if hub.answers:
            return self._answer(*hub.answers.pop(0))
        if not folder:
            return self._answer(401, {}, b"")
        if listing:
            files = [{"rfilename": path.name} for path in folder.iterdir()]
            return self._answer(200, {}, json.dumps({"sha": "a" * 40, "siblings": files}).encode())
        data = (folder / name).read_bytes()
        digest = hashlib.sha1(data) if name.endswith(".json") else hashlib.sha256(data)
        start = int(re.sub(r"\D", "", self.headers.get("Range", "0"))) * hub.knows_ranges
        headers = {"ETag": digest.hexdigest(), "X-Repo-Commit": "a" * 40, "Content-Length": len(data) - start}
        return self._answer(206 if start else 200, headers, data[start : hub.cut_at])

    do_HEAD = do_GET

    def _answer(self, status, headers, body):
        self.send_response(status)
        for key, value in ({"Content-Length": len(body)} | headers).items():
            if value is not None:
                self.send_header(key, str(value))
        self.end_headers()
        self.wfile.write(b"" if self.command == "HEAD" else body)

    def log_message(self, *_):
        pass


class Hub(http.server.ThreadingHTTPServer):
    def __init__(self):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.repositories = {}  # the folder of each OWNER/NAME
        self.answers = []  # status, headers and body for the next requests, whatever they ask for
        self.cut_at, self.knows_ranges, self.requests = None, True, []

    def starts(self, name="model.safetensors"):
        """The first byte that each request for the file asked for."""
        asked = (headers for way, path, headers in self.requests if way == "GET" and path.endswith(name))
        return [int(re.sub(r"\D", "", headers["Range"])) for headers in asked]

    def handle_error(self, *_):
        """A client that hangs up is no news."""


@contextmanager
def serving(monkeypatch, tls=None):
    with Hub() as hub:
        if tls:
            hub.socket = tls.wrap_socket(hub.socket, server_side=True)
        threading.Thread(target=hub.serve_forever, args=[0.01], daemon=True).start()
        monkeypatch.setenv("HF_ENDPOINT", f"{'https' if tls else 'http'}://127.0.0.1:{hub.server_port}")
        monkeypatch.setenv("no_proxy", "*")
        try:
            yield hub
        finally:
            hub.shutdown()
