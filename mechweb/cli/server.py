"""A static file server that behaves like a host: compression, revalidation and a sub-path."""

import gzip
import sys
from functools import lru_cache
from http import HTTPStatus
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

# Every page also carries it in a meta element, for hosts that send no header of our choosing.
# KaTeX and the plots place their glyphs with style attributes; Material's icons are data: images.
CONTENT_SECURITY_POLICY = (
    "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self' 'unsafe-inline'; "
    "img-src 'self' data:; object-src 'none'; base-uri 'none'; form-action 'none'"
)

# Stated here because Windows takes types from its registry, where .js may be text/plain.
_COMPRESSED_TYPES = {
    ".css": "text/css",
    ".html": "text/html; charset=utf-8",
    ".js": "text/javascript",
    ".json": "application/json",
    ".mjs": "text/javascript",
    ".svg": "image/svg+xml",
    ".txt": "text/plain; charset=utf-8",
    ".wasm": "application/wasm",
}


class SiteServer(ThreadingHTTPServer):
    """Serves a folder at `url`."""

    request_queue_size = 64
    policy = CONTENT_SECURITY_POLICY

    def __init__(
        self,
        folder: Path,
        host: str = "127.0.0.1",
        port: int = 0,
        prefix: str = "/",
        listen: bool = True,
    ) -> None:
        super().__init__((host, port), _Handler, bind_and_activate=False)
        self.server_bind()
        if listen:
            self.server_activate()
        self.folder, self.prefix = folder, prefix
        self.url = f"http://{host}:{self.server_port}{prefix}"

    def handle_error(self, request: Any, client_address: Any) -> None:
        if not isinstance(sys.exception(), ConnectionError):  # a reader left the page
            super().handle_error(request, client_address)


@lru_cache(maxsize=256)
def _compressed(path: Path, version: str) -> bytes:
    return gzip.compress(path.read_bytes(), 6)


class _Handler(SimpleHTTPRequestHandler):
    server: SiteServer
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True

    def do_GET(self) -> None:
        address, site = urlsplit(self.path), self.server
        self.directory = str(site.folder)
        path = Path(self.translate_path("/" + address.path.removeprefix(site.prefix)))
        inside = address.path.startswith(site.prefix)
        if inside and path.is_dir() and not address.path.endswith("/"):
            target = address._replace(path=address.path + "/").geturl()
            return self._answer(HTTPStatus.MOVED_PERMANENTLY, {"Location": target})
        if path.is_dir():
            path /= "index.html"
        if inside and path.is_file():
            return self._send(path, HTTPStatus.OK)
        if (site.folder / "404.html").is_file():
            return self._send(site.folder / "404.html", HTTPStatus.NOT_FOUND)
        return self._answer(HTTPStatus.NOT_FOUND, {})

    do_HEAD = do_GET

    def _send(self, path: Path, status: HTTPStatus) -> None:
        version = f'"{path.stat().st_mtime_ns:x}"'
        headers = {
            "Content-Type": _COMPRESSED_TYPES.get(path.suffix) or self.guess_type(path),
            "Cache-Control": "no-cache",
            "Content-Security-Policy": self.server.policy,
            "ETag": version,
            "Vary": "Accept-Encoding",
        }
        if status == HTTPStatus.OK and self.headers.get("If-None-Match") == version:
            self._answer(HTTPStatus.NOT_MODIFIED, headers)
        elif path.suffix in _COMPRESSED_TYPES and "gzip" in self.headers.get("Accept-Encoding", ""):
            self._answer(status, headers | {"Content-Encoding": "gzip"}, _compressed(path, version))
        else:
            self._answer(status, headers, path.read_bytes())

    def _answer(self, status: HTTPStatus, headers: dict[str, str], body: bytes = b"") -> None:
        self.send_response(status)
        for name, value in headers.items():
            self.send_header(name, value)
        if status != HTTPStatus.NOT_MODIFIED:
            self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        if self.command != "HEAD":
            self.wfile.write(body)

    def log_message(self, format: str, *args: Any) -> None:
        """Stay quiet."""
