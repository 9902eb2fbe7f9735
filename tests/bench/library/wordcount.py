"""The twin of wordcount.fs."""

import sys
from collections import Counter

counts = Counter(sys.stdin.buffer.read().split())
print(len(counts), sum(counts.values()), max(counts.values()))
