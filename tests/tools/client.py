"""A small client of the Language Server Protocol."""

import json
import subprocess
from pathlib import Path
from typing import Any

ABILITIES = {
    "hover": {"contentFormat": ["markdown", "plaintext"]},
    "completion": {"completionItemKind": {"valueSet": list(range(1, 26))}},
    "documentSymbol": {"hierarchicalDocumentSymbolSupport": True},
    "publishDiagnostics": {"relatedInformation": True},
}


def frame(body: bytes) -> bytes:
    return b"Content-Length: %d\r\n\r\n%s" % (len(body), body)


class Client:
    def __init__(self, boreal: Path, *flags: str, **how: Any) -> None:
        self.process = subprocess.Popen([boreal, "--lsp", *flags], stdin=subprocess.PIPE,
                                        stdout=subprocess.PIPE, **how)
        assert self.process.stdin and self.process.stdout
        self.input, self.output = self.process.stdin, self.process.stdout
        self.inbox: list[Any] = []
        self.count = 0

    def close(self) -> None:
        self.process.kill()
        self.process.communicate()

    def write(self, data: bytes) -> None:
        self.input.write(data)
        self.input.flush()

    def notify(self, method: str, params: Any = None, **more: Any) -> None:
        self.write(frame(json.dumps({"jsonrpc": "2.0", "method": method, "params": params, **more}).encode()))

    def send(self, method: str, params: Any = None) -> int:
        self.count += 1
        self.notify(method, params, id=self.count)
        return self.count

    def receive(self) -> Any:
        length = int(self.output.readline().removeprefix(b"Content-Length:"))
        self.output.readline()
        return json.loads(self.output.read(length).decode("utf-8"))

    def take(self, wanted: Any) -> Any:
        """The first message for which the function is true. The others are kept."""
        while not (found := next(filter(wanted, self.inbox), None)):
            self.inbox.append(self.receive())
        self.inbox.remove(found)
        return found

    def reply(self, number: Any) -> Any:
        return self.take(lambda message: message.get("id", ...) == number)

    def ask(self, method: str, params: Any = None) -> Any:
        return self.reply(self.send(method, params))["result"]

    def start(self, abilities: Any = ABILITIES) -> "Client":
        self.ask("initialize", {"processId": None, "capabilities": {"textDocument": abilities}})
        self.notify("initialized", {})
        return self

    def open(self, uri: str, text: str) -> None:
        self.notify("textDocument/didOpen",
                    {"textDocument": {"uri": uri, "languageId": "forth", "version": 1, "text": text}})

    def change(self, uri: str, version: int, *changes: Any) -> None:
        self.notify("textDocument/didChange",
                    {"textDocument": {"uri": uri, "version": version}, "contentChanges": changes})

    def diagnostics(self, uri: str) -> Any:
        return self.take(lambda message: message.get("params", {}).get("uri") == uri)["params"]["diagnostics"]

    def send_at(self, method: str, uri: str, line: int, character: int, **more: Any) -> int:
        position = {"line": line, "character": character}
        return self.send("textDocument/" + method,
                         {"textDocument": {"uri": uri}, "position": position, **more})

    def at(self, method: str, uri: str, line: int, character: int, **more: Any) -> Any:
        return self.reply(self.send_at(method, uri, line, character, **more))["result"]
