"""The example server, with curl as its client."""

import resource
import socket
import subprocess
from pathlib import Path

from children import PATIENCE_SECONDS, Case

SERVER = str(Path(__file__).resolve().parents[2] / "tutorials/examples/http-server.fs")
HELLO = "Hello from Boreal\n"


class Server(Case):
    def serve(self, *flags, **how):
        self.server = self.start(*flags, SERVER, "0", **how)
        self.url = self.server.stdout.readline().decode().strip()
        self.assertRegex(self.url, r"^http://127\.0\.0\.1:\d+/$")

    def curl(self, *arguments, path=""):
        command = ["curl", "--disable", "--silent", "--noproxy", "*", "--max-time", str(PATIENCE_SECONDS),
                   "--write-out", "%{http_code}/%{num_connects} ", *arguments, self.url + path]
        return subprocess.run(command, capture_output=True, text=True).stdout

    def connect(self):
        port = int(self.url.split(":")[2].strip("/"))
        return self.enterContext(socket.create_connection(("127.0.0.1", port), PATIENCE_SECONDS))

    def test_pages_share_a_connection_at_every_level(self):
        for level in ("-O0", "-O1", "--translate-all"):
            with self.subTest(level):
                self.serve(level)
                self.assertEqual(self.curl(self.url, self.url + "absent", path="count?x=1"),
                                 f"{HELLO}200/1 No such page\n404/0 2200/0 ")

    def test_methods(self):
        self.serve()
        self.assertRegex(self.curl("--head"), r"Content-Length: 18\n\n200/1 $")
        self.assertEqual(self.curl("--data", "x"), "501/1 ")
        self.assertEqual(self.curl("--http1.0", self.url), f"{HELLO}200/1 " * 2)

    def test_an_overlong_request_is_refused(self):
        self.serve()
        self.assertEqual(self.curl(path="x" * 5000), "431/1 ")
        self.assertEqual(self.curl("--header", "Long: " + "x" * 60000), "431/1 ")
        self.assertEqual(self.curl(*(f"-HName{n}: x" for n in range(101))), "431/1 ")
        self.assertEqual(self.curl(), HELLO + "200/1 ")

    def test_a_client_that_is_silent_or_wrong_holds_up_no_other(self):
        self.serve()
        self.connect()
        self.connect().sendall(b"GET / HT")
        self.connect().close()
        wrong = self.connect()
        wrong.sendall(b"\xff\0 nonsense\r\n\r\n")
        self.assertEqual(wrong.recv(12), b"HTTP/1.1 400")
        self.assertEqual(self.curl(), HELLO + "200/1 ")

    def test_it_outlasts_a_lack_of_descriptors(self):
        self.serve(preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_NOFILE, (16, 16)))
        for client in [self.connect() for _ in range(20)]:
            client.sendall(b"GET / HTTP/1.0\r\n\r\n")
            self.assertEqual(client.recv(12), b"HTTP/1.1 200")
            client.close()
