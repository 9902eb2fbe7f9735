"""The example service's memory stays flat over 100,000 requests, half of them bad."""

import re
from pathlib import Path

from test_http import POST, SERVICE, Served

ROUNDS = 10_000
NOTE = b'{"text": "milk"}'
ADD = b"POST /notes HTTP/1.1\r\nContent-Length: %d\r\n\r\n%b"
# The last one ends its connection.
REQUESTS = [
    (ADD % (len(NOTE), NOTE), b"201"),
    (b"GET /notes HTTP/1.1\r\n\r\n", b"200"),
    (b"GET /notes/1 HTTP/1.1\r\n\r\n", b"200"),
    (b"HEAD /notes?a=b HTTP/1.1\r\n\r\n", b"200"),
    (b"DELETE /notes/1 HTTP/1.1\r\n\r\n", b"204"),
    (b"GET /notes/1 HTTP/1.1\r\n\r\n", b"404"),
    (b"PUT /notes HTTP/1.1\r\n\r\n", b"405"),
    (ADD % (9, NOTE[:9]), b"400"),
    (ADD % (2, b"{}"), b"400"),
    (POST + b"Transfer-Encoding: chunked\r\n\r\n1\r\nab\r\n", b"400"),
]


class Soak(Served):
    def resident_kib_after(self, rounds):
        for _ in range(rounds):
            answers = self.rest(self.connect(b"".join(request for request, _ in REQUESTS)))
            self.assertEqual(re.findall(rb"HTTP/1.1 (\d+) ", answers), [status for _, status in REQUESTS])
        return int(re.findall(r"VmRSS:\s*(\d+)", Path(f"/proc/{self.server.pid}/status").read_text())[0])

    def test_memory_is_flat(self):
        self.serve(SERVICE, "--port=0", ":memory:")
        warm, last = self.resident_kib_after(ROUNDS // 2), self.resident_kib_after(ROUNDS)
        print(f"{warm} KiB when warm, and {last} KiB after {ROUNDS * len(REQUESTS)} more requests")
        self.assertLess(last - warm, 500)
