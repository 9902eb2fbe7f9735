"""The twin of read_csv.fs. It uses the quick reader, which makes lists, and not DictReader."""

import csv


def main() -> None:
    with open("/dev/stdin", encoding="latin-1", newline="") as file:
        reader = csv.reader(file)
        header = next(reader)
        city, note = header.index("city"), header.index("note")
        rows = size = 0
        for row in reader:
            rows += 1
            size += len(row[city]) + len(row[note])
    print(rows, size)


main()
