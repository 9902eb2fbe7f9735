"""The twin of read_json.fs."""

import json
import sys

records = json.loads(sys.stdin.buffer.read())
print(len(records), records[-1]["id"])
