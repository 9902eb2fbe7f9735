"""The twin of many_keys.fs."""

import sys

count = int(sys.argv[1])
table = {f"key-{i}": i for i in range(count)}
print(len(table), sum(table[f"key-{i}"] for i in range(count)))
