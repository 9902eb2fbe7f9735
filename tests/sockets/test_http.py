"""http.fs and the example service, with Python's client and with raw bytes."""

import json
import re
import resource
import signal
import socket
import sqlite3
from contextlib import closing
from http.client import HTTPConnection
from pathlib import Path

from children import PATIENCE_SECONDS, Case

SERVICE = str(Path(__file__).resolve().parents[2] / "tutorials/examples/service.fs")

POST = b"POST /echo HTTP/1.1\r\n"
PAGES = """require http.fs  require process.fs
: parameter ( c-addr u -- )  request-parameter type ." |" ;
:noname ." hello" ; "GET /" route
:noname request-method type request-path type "a" parameter "b" parameter ; "GET /show/:a" route
:noname request-body type "x" request-header type ; "POST /echo" route
:noname "to" request-parameter "Location" reply-header 303 reply-status ; "GET /go" route
:noname ." half" "1" "Retry-After" reply-header "busy" 503 reply-error ; "GET /busy" route
:noname ." half" "secret" 7 fail ; "GET /fail" route
:noname 1 ; "GET /untidy" route
:noname "!" stderr write-file throw  stdin key-file emit ; "GET /slow" route
:noname heap-used . ; "GET /heap" route
:noname 50000 0 do 1000 spaces loop ; "GET /large" route
vector constant kept
:noname request-body >json kept v-push ; "POST /kept" route
:noname kept ['] .json v-each ; "GET /kept" route
:noname request-body >json reply-json ; "POST /json" scoped-route
' stop-serving sigterm on-signal
: main  "127.0.0.1" 0 listen-on  ." http://127.0.0.1:" dup socket-port 0 .r cr  serve bye ;
"""


class Served(Case):
    def serve(self, *arguments, **how):
        self.server = self.start(*arguments, **how)
        self.port = int(re.findall(rb"^http://127\.0\.0\.1:(\d+)", self.server.stdout.readline())[0])
        self.client = self.enterContext(closing(HTTPConnection("127.0.0.1", self.port, PATIENCE_SECONDS)))

    def pages(self, code="", *flags, **how):
        (self.folder / "pages.fs").write_text(PAGES)
        self.serve(*flags, "pages.fs", "-e", f"{code} main", **how)

    def ask(self, method, path, body=None, **headers):
        self.client.request(method, path, body, headers)
        self.answer = self.client.getresponse()
        return self.answer.status, self.answer.read().decode()

    def connect(self, data=b""):
        client = self.enterContext(socket.create_connection(("127.0.0.1", self.port), PATIENCE_SECONDS))
        client.sendall(data)
        return client

    def rest(self, client):
        with client, client.makefile("rb") as stream:
            return stream.read()


class Service(Served):
    def test_notes_are_added_listed_fetched_and_deleted(self):
        self.serve("--check", "--check-memory", SERVICE, "--port=0", "notes.db")
        awkward = {"id": 2, "text": "it's '); drop table notes; -- \0 100% é"}
        self.assertEqual(self.ask("POST", "/notes", '{"text": "milk"}'), (201, '{"id":1,"text":"milk"}'))
        self.assertEqual(self.answer.headers["Content-Type"], "application/json")
        self.ask("POST", "/notes", json.dumps(awkward))
        self.assertEqual(self.ask("GET", "/notes/1"), (200, '{"id":1,"text":"milk"}'))
        self.assertEqual(self.ask("DELETE", "/notes/1"), (204, ""))
        self.assertEqual(json.loads(self.ask("GET", "/notes")[1]), [awkward])
        for method, path in (("GET", "/notes/1"), ("DELETE", "/notes/1"), ("GET", "/notes/2%20or%201")):
            self.assertEqual(self.ask(method, path), (404, "there is no such note\n"))
        for body, cause in (("{", "line 1, column 2"), ("{}", "missing"), ('{"text":1}', "is number")):
            status, text = self.ask("POST", "/notes", body)
            self.assertEqual(status, 400)
            self.assertIn(cause, text)
        self.server.terminate()
        self.assertEqual(self.finish(self.server), (0, b"", b""))
        with closing(sqlite3.connect(self.folder / "notes.db")) as database:
            self.assertEqual(database.execute("select * from notes").fetchall(), [(2, awkward["text"])])


class Requests(Served):
    def test_paths_queries_and_bodies_at_every_level(self):
        for level in ("-O0", "-O1", "--translate-all"):
            with self.subTest(level):
                self.pages("", level)
                self.assertEqual(self.ask("GET", "/show/x%2F+y?b=%C3%A9+1&a=no"),
                                 (200, "GET/show/x/+yx/+y|é 1|"))
                self.assertEqual(self.ask("POST", "/echo", "a" * 100000, X="b"), (200, "a" * 100000 + "b"))
                self.assertEqual(self.ask("POST", "/echo", iter([b"ab", b"c" * 20000])),
                                 (200, "ab" + "c" * 20000))
                self.assertEqual(self.ask("HEAD", "/"), (200, ""))
                self.assertEqual(self.answer.headers["Content-Length"], "5")
                self.assertEqual(self.ask("GET", "/show/")[0], 404)
                self.assertEqual((self.ask("PUT", "/kept")[0], self.answer.headers["Allow"]),
                                 (405, "POST, GET"))

    def test_what_a_route_keeps_stays(self):
        self.pages()
        for body in ('["one"]', '["two"]'):
            self.ask("POST", "/kept", body)
            self.client.close()
        self.assertEqual(self.ask("GET", "/kept"), (200, '["one"]["two"]'))

    def test_errors_of_a_route(self):
        self.pages()
        self.assertEqual((self.ask("GET", "/go?to=/a")[0], self.answer.headers["Location"]), (303, "/a"))
        self.assertEqual((self.ask("GET", "/go?to=%0D%0AEvil:1")[0], self.answer.headers["Evil"]),
                         (400, None))
        self.assertEqual((self.ask("GET", "/busy"), self.answer.headers["Retry-After"]),
                         ((503, "busy\n"), "1"))
        for path, logged in (("/fail", b"GET /fail: secret\n"), ("/untidy", b"must leave the stacks")):
            self.assertEqual(self.ask("GET", path), (500, "the server has failed\n"))
            self.assertIn(logged, self.server.stderr.readline())

    def test_requests_in_one_packet_and_a_client_that_asks_first(self):
        self.pages()
        client = self.connect(POST + b"Expect: 100-continue\r\nTransfer-Encoding: chunked\r\n\r\n")
        self.assertEqual(client.recv(100), b"HTTP/1.1 100 Continue\r\n\r\n")
        client.sendall(b"2;x=y\r\nab\r\n0\r\nLate: 1\r\n\r\nGET / HTTP/1.0\n\n")
        self.assertRegex(self.rest(client),
                         rb"(?s)\AHTTP/1.1 200 .*\r\n\r\nabHTTP/1.1 200 .*close\r\n\r\nhello\Z")


CHUNKED = POST + b"Transfer-Encoding: chunked\r\n\r\n"
WRONG = {
    b"\xff\0 nonsense\r\n\r\n": 400,
    b"GET / HTTP/2.0\r\n\r\n": 505,
    b"GET /" + b"x" * 20000: 414,
    b"GET /?%zz HTTP/1.0\r\n\r\n": 400,
    POST + b"Long: " + b"x" * 60000: 431,
    POST + b"A: b\r\n" * 101: 431,
    POST + b"A : b\r\n\r\n": 400,
    POST + b"A: b\rc\r\n\r\n": 400,
    POST + b"Content-Length: -1\r\n\r\n": 400,
    POST + b"Content-Length: 1\r\nContent-Length: 2\r\n\r\nab": 400,
    POST + b"Content-Length: 1\r\nTransfer-Encoding: chunked\r\n\r\n": 400,
    POST + b"Content-Length: 101\r\n\r\n": 413,
    POST + b"Transfer-Encoding: gzip\r\n\r\n": 501,
    CHUNKED + b"1\r\nab\r\n": 400,
    CHUNKED + b"0x1\r\n": 400,
    CHUNKED + (b"40\r\n" + b"x" * 64 + b"\r\n") * 2: 413,
}


class Limits(Served):
    def test_wrong_requests_are_refused_and_memory_stays_flat(self):
        self.pages("100 to http-body-limit")
        used = []
        for _ in range(12):
            for request, status in WRONG.items():
                self.assertEqual(int(self.rest(self.connect(request))[9:12]), status, request[:80])
            self.connect(POST + b"Content-Length: 9\r\n\r\nab").close()
            self.assertEqual([self.ask("POST", "/json", body)[0] for body in ("[1]", "[1")], [200, 400])
            used.append(int(self.ask("GET", "/heap")[1]))
        # One more worker may have been needed, but nothing grows with each round.
        self.assertLess(len(set(used)), 8, used)

    def test_slow_clients_run_out_of_time_and_hold_up_no_other(self):
        self.pages("500 to http-time-limit")
        silent, slow = self.connect(), self.connect(b"GET / HT")
        deaf = self.connect(b"GET /large HTTP/1.1\r\n\r\n")
        self.assertEqual(self.rest(silent), b"")
        self.assertRegex(self.rest(slow), rb"\AHTTP/1.1 408 ")
        self.server.terminate()
        self.assertEqual(self.finish(self.server), (0, b"", b""))
        self.assertLess(len(self.rest(deaf)), 50_000_000)

    def test_requests_that_have_begun_are_finished_after_a_stop(self):
        self.pages(f"{PATIENCE_SECONDS * 2000} to http-time-limit")
        self.ask("GET", "/")
        half = self.connect(POST + b"Content-Length: 2\r\n\r\na")
        waiting = self.connect(b"GET /slow HTTP/1.1\r\n\r\n")
        self.ready(self.server).send_signal(signal.SIGTERM)
        self.assertEqual(self.client.sock.recv(1), b"")
        half.sendall(b"b")
        self.assertRegex(self.rest(half), rb"close\r\n\r\nab\Z")
        self.server.stdin.write(b"k")
        self.assertRegex(self.rest(waiting), rb"close\r\n\r\nk\Z")
        self.assertEqual(self.finish(self.server), (0, b"", b""))

    def test_ctrl_c_ends_the_service_without_a_message(self):
        self.serve(SERVICE, "--port=0", ":memory:")
        self.ask("GET", "/notes")
        self.asleep(self.server).send_signal(signal.SIGINT)
        self.assertEqual(self.finish(self.server), (130, b"", b""))

    def test_it_outlasts_a_lack_of_descriptors(self):
        self.pages(preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_NOFILE, (16, 16)))
        for client in [self.connect() for _ in range(20)]:
            client.sendall(b"GET / HTTP/1.0\r\n\r\n")
            self.assertRegex(self.rest(client), rb"\AHTTP/1.1 200")
