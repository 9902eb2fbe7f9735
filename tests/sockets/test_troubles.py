"""A slow resolver, connections that fail, and a server with no descriptor left. All is on loopback."""

import errno
import os
import re
import resource
import shlex
import signal
import socket
import subprocess
from pathlib import Path
from tempfile import TemporaryDirectory

from children import PATIENCE_SECONDS, READY, Case

HERE = Path(__file__).resolve().parent
SERVER = 'REQUIRE unix/socket.fs  "127.0.0.1" 0 LISTEN-ON CONSTANT server '


class Mocked(Case):
    mock: Path

    @classmethod
    def setUpClass(cls):
        cls.mock = Path(cls.enterClassContext(TemporaryDirectory())) / "mock.so"
        compiler = shlex.split(os.environ.get("CC") or "cc")
        subprocess.run([*compiler, "-shared", "-fPIC", HERE / "mock.c", "-o", cls.mock], check=True)

    def mocked(self, code, *failures):
        more = {"LD_PRELOAD": str(self.mock), "FAILURES": " ".join(map(str, failures))}
        return self.start("-e", SERVER + code, env=os.environ | more)

    def test_tasks_go_on_during_a_lookup(self):
        for kind in ("tasker.fs", "unix/pthread.fs"):
            child = self.mocked(f"""REQUIRE {kind}
                :NONAME "slow" server SOCKET-PORT OPEN-SOCKET DROP ." found" ; EXECUTE-TASK
                20 MS .( first )  "answer" W/O CREATE-FILE 2DROP  JOIN  "answer" DELETE-FILE THROW""")
            self.assertEqual(self.finish(child), (0, b"first found", b""))

    def test_a_lookup_can_be_given_up(self):
        child = self.mocked(f""":NONAME {READY} "slow" 1 OPEN-SOCKET ; CATCH .
            REQUIRE tasker.fs  :NONAME "slow" 1 OPEN-SOCKET ; EXECUTE-TASK PAUSE KILL""")
        self.asleep(self.ready(child)).send_signal(signal.SIGINT)
        self.assertEqual(self.finish(child), (0, b"-28 ", b""))

    def test_a_name_that_is_not_known(self):
        status, _, errors = self.finish(self.mocked('"other" 1 OPEN-SOCKET'))
        self.assertEqual(status, 1)
        self.assertIn(b"cannot find other: Name or service not known", errors)

    def test_accept_passes_over_connections_that_have_failed(self):
        code = """"127.0.0.1" server SOCKET-PORT OPEN-SOCKET DROP  server ' ACCEPT-SOCKET CATCH ."""
        passing = (errno.ENETDOWN, errno.EPROTO, errno.ENOPROTOOPT, errno.EHOSTDOWN, errno.ENONET,
                   errno.EINTR, errno.EHOSTUNREACH, errno.EOPNOTSUPP, errno.ENETUNREACH, errno.ECONNABORTED)
        self.assertEqual(self.finish(self.mocked(code, *passing)), (0, b"0 ", b""))
        self.assertEqual(self.finish(self.mocked(code, errno.EMFILE)), (0, b"-536 ", b""))

    def test_a_server_of_datagrams_accepts_nothing(self):
        code = """"127.0.0.1" 0 LISTEN-ON-UDP ' ACCEPT-SOCKET CATCH ."""
        self.assertEqual(self.finish(self.mocked(code)), (0, b"-607 ", b""))


class ServerOfTheManual(Case):
    def test_it_outlives_a_lack_of_descriptors(self):
        manual = (HERE.parents[1] / "docs/sockets.md").read_text()
        (source,) = re.findall(r"```forth\n(.*?)```", manual, re.DOTALL)
        telling = source.replace("7000 listen-on", "0 listen-on  dup socket-port . cr")
        self.assertNotEqual(telling, source)
        child = self.start("-e", telling, "-e", "serve",
                           preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_NOFILE, (16, 16)))
        address = ("127.0.0.1", int(child.stdout.readline()))
        clients = [self.enterContext(socket.create_connection(address, PATIENCE_SECONDS)) for _ in range(30)]
        self.until(lambda: len(os.listdir(f"/proc/{child.pid}/fd")) == 16)
        for client in clients:
            client.sendall(b"hello")
            self.assertEqual(client.recv(9), b"hello")
            client.close()
