"""The server's life, and messages that are wrong."""

from client import frame
from editing import Editing

HOVER = b'{"jsonrpc": "2.0", "id": 77, "method": "textDocument/hover", "params": %s}'
PLACE = b'{"textDocument": {"uri": "untitled:1"}, "position": {"line": %s, "character": 0}}'

# Each with the id and the code of the error.
WRONG = [
    (frame(b"{oops"), None, -32700),
    (frame(b""), None, -32700),
    (frame(b'"\xff"'), None, -32600),
    (frame(b'\xff'), None, -32700),
    (frame(b"[" * 100000), None, -32700),
    (b"Content-Type: text\r\n\r\n{}", None, -32700),
    (b"Content-Length: -1\r\n\r\n{}", None, -32700),
    (b"Content-Length: 99999999999999999999\r\n\r\n", None, -32700),
    (b"x" * 10000, None, -32700),
    (frame(b"5"), None, -32600),
    (frame(b"[" * 100000 + b"]" * 100000), None, -32600),
    (frame(b'{"jsonrpc": "2.0", "id": 77}'), 77, -32600),
    (frame(b'{"id": 77, "method": "shutdown"}'), 77, -32600),
    (frame(b'{"jsonrpc": "2.0", "id": [], "method": "shutdown"}'), None, -32600),
    (frame(b'{"jsonrpc": "2.0", "id": "x", "method": "nonesuch"}'), "x", -32601),
    (frame(b'{"jsonrpc": "2.0", "id": 77, "method": "initialize"}'), 77, -32600),
    (frame(HOVER % b"null"), 77, -32602),
    (frame(HOVER % b'{"textDocument": 5}'), 77, -32602),
    (frame(HOVER % PLACE % b"-1"), 77, -32602),
    (frame(HOVER % PLACE % b'"1"'), 77, -32602),
    (frame(HOVER % PLACE % b"1"), 77, -32602),
]


class Protocol(Editing):
    def test_a_wrong_message_gets_its_error_and_the_server_goes_on(self):
        for data, number, code in WRONG:
            with self.subTest(data[:80]):
                self.client.write(data)
                self.assertEqual(self.client.reply(number)["error"]["code"], code)
                self.assertEqual(self.edit("1 DROP"), [])
                self.assertEqual(self.client.inbox, [])

    def test_a_notification_gets_no_reply(self):
        self.client.notify("$/nonesuch")
        self.client.write(frame(b'{"jsonrpc": "2.0", "id": 5, "result": null}'))
        self.client.notify("textDocument/didOpen", {})
        self.client.ask("shutdown")
        self.assertEqual([message["method"] for message in self.client.inbox], ["window/logMessage"])

    def test_a_message_may_come_in_pieces_and_with_more_headers(self):
        body = b'{"jsonrpc": "2.0", "id": 9, "method": "shutdown"}'
        for byte in b"content-length: %d\r\nContent-Type: a/b; charset=utf-8\r\n\r\n%s" % (len(body), body):
            self.client.write(bytes([byte]))
        self.assertIsNone(self.client.reply(9)["result"])

    def test_life(self):
        early = self.connect()
        self.assertEqual(early.reply(early.send("shutdown"))["error"]["code"], -32002)
        early.notify("exit")
        self.assertEqual(early.process.wait(), 1)
        self.client.ask("shutdown")
        self.assertEqual(self.client.reply(self.client.send("shutdown"))["error"]["code"], -32600)
        self.client.notify("exit")
        self.assertEqual(self.client.process.wait(), 0)

    def test_questions_are_answered_for_the_text_of_their_time(self):
        self.client.open(self.uri, ": a ( one -- ) DROP ;")
        first = self.client.send_at("hover", self.uri, 0, 2)
        self.client.change(self.uri, 2, {"text": ": a ( two -- ) DROP ;"})
        second = self.client.send_at("hover", self.uri, 0, 2)
        self.assertIn("one", self.client.reply(first)["result"]["contents"]["value"])
        self.assertIn("two", self.client.reply(second)["result"]["contents"]["value"])

    def test_a_waiting_question_can_be_cancelled(self):
        self.client.open(self.uri, ": spin BEGIN AGAIN ; spin")
        place = PLACE.replace(b"untitled:1", self.uri.encode()) % b"0"
        self.client.write(frame(HOVER % place) +
                          frame(b'{"jsonrpc": "2.0", "method": "$/cancelRequest", "params": {"id": 77}}'))
        self.assertEqual(self.client.reply(77)["error"]["code"], -32800)
