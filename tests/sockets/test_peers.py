"""Sockets whose other end is not Boreal's. Everything is on the loopback interface."""

import signal
import socket
import struct

from children import PATIENCE_SECONDS, READY, Case

SOCKETS = "require unix/socket.fs "


class Peers(Case):
    def connected(self, code, host="127.0.0.1", family=socket.AF_INET):
        """Boreal with a connection in s, and the other end of it."""
        server = self.enterContext(socket.create_server((host, 0), family=family))
        server.settimeout(PATIENCE_SECONDS)
        port = server.getsockname()[1]
        child = self.start("-e", f'{SOCKETS} "{host}" {port} OPEN-SOCKET CONSTANT s {code}')
        peer = self.enterContext(server.accept()[0])
        peer.settimeout(PATIENCE_SECONDS)
        return child, peer

    def test_ipv6(self):
        try:
            socket.create_server(("::1", 0), family=socket.AF_INET6).close()
        except OSError:
            self.skipTest("this machine has no IPv6")
        child, peer = self.connected('"six" s WRITE-SOCKET  "::1" 0 LISTEN-ON SOCKET-PORT 0> . BYE', "::1",
                                     socket.AF_INET6)
        self.assertEqual(peer.recv(9), b"six")
        self.assertEqual(self.finish(child), (0, b"-1 ", b""))

    def test_a_reset_gives_iors_and_no_signal(self):
        code = 'PAD 9 s READ-LINE . 2DROP  "x" s WRITE-FILE DROP  s CLOSE-FILE . BYE'
        child, peer = self.connected(READY + code)
        self.ready(child)
        peer.setsockopt(socket.SOL_SOCKET, socket.SO_LINGER, struct.pack("ii", 1, 0))
        peer.close()
        self.assertEqual(self.finish(child), (0, b"-616 -544 ", b""))

    def test_what_is_buffered_is_sent_at_the_end(self):
        child, peer = self.connected('"last" s WRITE-FILE THROW BYE')
        self.assertEqual(peer.recv(9), b"last")
        self.assertEqual(self.finish(child)[0], 0)

    def test_ctrl_c_ends_a_wait_for_a_connection(self):
        code = f'"127.0.0.1" 0 LISTEN-ON :NONAME {READY} ACCEPT-SOCKET ; CATCH . BYE'
        child = self.start("-e", SOCKETS + code)
        self.asleep(self.ready(child)).send_signal(signal.SIGINT)
        self.assertEqual(self.finish(child), (0, b"-28 ", b""))

    def test_a_message_names_the_address_and_the_reason(self):
        with socket.socket() as unused:
            unused.bind(("127.0.0.1", 0))
            port = unused.getsockname()[1]
            errors = self.finish(self.start("-e", f'{SOCKETS} "127.0.0.1" {port} OPEN-SOCKET'))[2]
            self.assertIn(b"cannot connect to 127.0.0.1 port %d: Connection refused" % port, errors)
            errors = self.finish(self.start("-e", f'{SOCKETS} "127.0.0.1" {port} LISTEN-ON'))[2]
            self.assertIn(b"cannot listen on 127.0.0.1 port %d: Address already in use" % port, errors)
