"""A project with a language server."""

import os
import signal
import textwrap
from tempfile import TemporaryDirectory
from typing import Any

from client import Client
from project import BOREAL, Project


def span(item: Any) -> tuple[int, int, int]:
    """The line of an item's range, and where on it that starts and ends."""
    start, end = item["range"]["start"], item["range"]["end"]
    return start["line"], start["character"], end["character"]


class Editing(Project):
    def setUp(self) -> None:
        super().setUp()
        self.cache = self.enterContext(TemporaryDirectory())
        self.uri = self.uri_of("main.fs")
        self.client = self.connect().start()
        # A server that never answers must not hang the tests.
        signal.signal(signal.SIGALRM, lambda *_: self.fail("the server does not answer"))
        signal.alarm(240)
        self.addCleanup(signal.alarm, 0)

    def connect(self, *flags: str, **how: Any) -> Client:
        environment = {**os.environ, "XDG_CACHE_HOME": self.cache}
        client = Client(BOREAL, *flags, cwd=self.folder, env=environment, **how)
        self.addCleanup(client.close)
        return client

    def uri_of(self, name: str) -> str:
        return (self.folder / name).as_uri()

    def edit(self, text: str, name: str = "main.fs") -> Any:
        """Opens a buffer with this text, and returns its diagnostics."""
        self.client.open(self.uri_of(name), textwrap.dedent(text).lstrip("\n"))
        return self.client.diagnostics(self.uri_of(name))

    def hover(self, line: int, character: int) -> str:
        return str(self.client.at("hover", self.uri, line, character)["contents"]["value"])
