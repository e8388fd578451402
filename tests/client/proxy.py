"""A proxy on loopback that passes each request on to the tests' server, and loses answers."""

import threading
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import httpx


class _Handler(BaseHTTPRequestHandler):
    def forward(self):
        proxy = self.server
        body = self.rfile.read(int(self.headers.get("content-length", 0)))
        answer = proxy.onward.request(
            self.command, self.path, content=body, headers=self.headers.items()
        )
        proxy.statuses.append(answer.status_code)
        fault = proxy.faults.pop(0) if proxy.faults else None
        if fault == "drop":
            return
        content = b"<h1>Not the service</h1>" if isinstance(fault, int) else answer.content
        self.send_response(fault if isinstance(fault, int) else answer.status_code)
        self.send_header("content-length", str(len(content)))
        self.end_headers()
        self.wfile.write(content[: len(content) // 2] if fault == "cut" else content)

    do_GET = do_POST = forward

    def log_message(self, *arguments):
        pass


@contextmanager
def proxy_to(url):
    """`faults` is what becomes of the next answers: "drop", "cut", or a status in their place.

    `statuses` is what the server really answered.
    """
    with ThreadingHTTPServer(("127.0.0.1", 0), _Handler) as proxy:
        proxy.onward, proxy.faults, proxy.statuses = httpx.Client(base_url=url, timeout=60), [], []
        proxy.url = f"http://127.0.0.1:{proxy.server_port}"
        thread = threading.Thread(target=proxy.serve_forever, args=(0.01,))
        thread.start()
        try:
            yield proxy
        finally:
            proxy.shutdown()
            thread.join()
            proxy.onward.close()
