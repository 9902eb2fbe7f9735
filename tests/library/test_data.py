"""The words for JSON, CSV, patterns, dates, amounts and hashes, with Python's modules as their judges."""

import csv
import hashlib
import io
import json
import random
import re
from datetime import datetime, timedelta, timezone
from decimal import Decimal
from typing import Any

from case import Case

PRELUDE = """require json.fs  require text.fs
: .text ( c-addr u -- )  text>json .json cr ;
: field {: json u -- c-addr u :}  u json json-nth json>text ;
: each-case {: xt: action :}
  "cases.json" slurp-file over >r >json r> free throw {: cases :}
  cases json-length 0 ?do  i cases json-nth action  loop ;
"""
CHARACTERS = 'abc xyz019,;\t"\'\n\r\\/=é€😀\x01'


class Judged(Case):
    def setUp(self):
        super().setUp()
        self.dice = random.Random(28)

    def answers(self, code, cases=()):
        """The code writes one JSON value on each line."""
        self.write("cases.json", json.dumps(cases))
        self.write("test.fs", PRELUDE + code)
        return [json.loads(line) for line in self.output("test.fs", "-e", "bye").split("\n")[:-1]]

    def text(self, characters=CHARACTERS):
        return "".join(self.dice.choices(characters, k=self.dice.randrange(8)))


class Json(Judged):
    READ = ":noname json>text ['] >json catch if 2drop \"refused\" .text else .json cr then ; each-case"

    def value(self, depth):
        dice = self.dice
        kinds: list[Any] = [
            self.text, lambda: dice.randrange(-2**70, 2**70) >> dice.randrange(70),
            lambda: dice.uniform(-1, 1) * 10.0 ** dice.randint(-30, 30),
            lambda: dice.choice([True, False, None]),
            lambda: [self.value(depth - 1) for _ in range(dice.randrange(7))],
            lambda: {self.text(): self.value(depth - 1) for _ in range(dice.randrange(7))}]
        return dice.choice(kinds if depth else kinds[:4])()

    def dump(self, value):
        return json.dumps(value, ensure_ascii=self.dice.random() < 0.5, indent=self.dice.choice([None, 1]))

    def test_values_come_back_in_their_order(self):
        values = [self.value(4) for _ in range(300)]
        answers = self.answers(self.READ, [self.dump(value) for value in values])
        self.assertEqual(json.dumps(answers), json.dumps(values))

    def test_a_large_object_with_keys_that_repeat(self):
        text = "{" + ",".join(f'"k{self.dice.randrange(500)}":{i}' for i in range(1000)) + "}"
        code = ":noname json>text >json dup json-length . cr .json cr ; each-case"
        length, value = self.answers(code, [text])
        self.assertEqual((length, list(value.items())), (len(value), list(json.loads(text).items())))

    def test_damaged_texts(self):
        def judge(text):
            try:
                value = json.loads(text)
                json.dumps(value, ensure_ascii=False).encode()
            except ValueError:
                return "refused"
            return value

        texts = []
        for _ in range(1500):
            text = self.dump(self.value(2))
            at = self.dice.randrange(len(text))
            texts.append(text[:at] + self.dice.choice(["", *'[]{},:"\\-+.eE0 \0tu']) + text[at + 1:])
        self.assertEqual(self.answers(self.READ, texts), [judge(text) for text in texts])

    def test_floats_keep_every_bit(self):
        floats = [self.dice.uniform(-1, 1) * 10.0 ** self.dice.randint(-25, 25) for _ in range(300)]
        floats += [0.0, 5e-324, 1.7976931348623157e308, 1e22, 123456789.0]
        self.assertEqual(self.answers(":noname json>float float>json .json cr ; each-case", floats), floats)


class Csv(Judged):
    READ = """require csv.fs
        : .row  json-array  csv-width 0 do  i csv-heading column text>json over json-push  loop  .json cr ;
        : .rows ( c-addr u -- )  [: ['] .row scoped ;] each-row ; """

    def table(self, count, characters=CHARACTERS):
        return [[f"r{i}", self.text(characters), self.text(characters)] for i in range(count)]

    def save(self, name, rows, encoding="utf-8", above="", **dialect):
        text = io.StringIO()
        for row in [["id", "Größe", "note"], *rows]:
            line = io.StringIO()
            options: Any = {**dialect, "lineterminator": "\r\n"}
            csv.writer(line, **options).writerow(row)
            text.write(line.getvalue()[:-2] + dialect.get("lineterminator", "\n"))
        (self.home / name).write_bytes((above + text.getvalue()).encode(encoding))

    def test_every_way_to_save_gives_the_same_rows(self):
        names: list[str] = []
        expected = []
        for encoding, mark in (("utf-8", ""), ("utf-8", "\ufeff"), ("utf-16-le", "\ufeff"),
                               ("utf-16-be", "\ufeff"), ("utf-16-le", "")):
            for separator in ",;\t":
                for end in ("\n", "\r\n", "\r"):
                    for above in ("", f"sep={separator}{end}", f"Sales{end}{end}", f"# a, b; c{end}",
                                  f"Sales{separator * 2}{end}"):
                        names.append(f"{len(names)}.csv")
                        expected += (rows := self.table(self.dice.randint(1, 5)))
                        quoting = self.dice.choice([csv.QUOTE_MINIMAL, csv.QUOTE_ALL])
                        self.save(names[-1], rows, encoding, mark + above, delimiter=separator,
                                  lineterminator=end, quoting=quoting)
        self.assertEqual(self.answers(self.READ + ":noname json>text .rows ; each-case", names), expected)

    def test_rows_and_characters_may_cross_the_readers_blocks(self):
        rows = self.table(15000) + [["long", '"😀\r\n' * 50000, ""], ["last", "", ""]]
        for encoding in ("utf-8", "utf-16", "gb18030"):
            self.save("t.csv", rows, encoding, lineterminator="\r\n")
            code = f""""{encoding}" csv-encoding!  "t.csv" .rows
                       0 "t.csv" :noname drop csv-line ; each-row . cr"""
            text = (self.home / "t.csv").read_bytes().decode(encoding)
            self.assertEqual(self.answers(self.READ + code), [*rows, len(re.findall(r"\r\n|\r|\n", text))])

    def test_a_named_encoding(self):
        rows = self.table(20, "aé€ß")
        self.save("t.csv", rows, "cp1252")
        self.assertEqual(self.answers(self.READ + '"windows-1252" csv-encoding!  "t.csv" .rows'), rows)
        for encoding, message in (("", "line 1: the text is not UTF-8"), ("klingon", "no encoding"),
                                  ("ascii", "line 1: the text is not in the encoding")):
            code = f'require csv.fs  "{encoding}" csv-encoding!  "t.csv" \' noop each-row'
            self.assertIn(message, self.pipe("boreal", "-e", code)[2])

    def test_python_reads_what_is_written(self):
        rows = self.table(300)
        code = """require csv.fs  : .row {: row :}  3 0 do row i field .csv loop csv-cr ;
                  :noname ['] .row each-case ; captured .text"""
        (text,) = self.answers(code, rows)
        guarded = [["'" + field if field.startswith(("=", "\t", "\r")) else field for field in row]
                   for row in rows]
        self.assertEqual(list(csv.reader(io.StringIO(text, newline=""))), guarded)


class Patterns(Judged):
    PATTERNS = [r"(\w+) ?(\d)?", r"(a*)(b*)", r"(?i)(É|c)(.)", r"(^|,)([^,]*)", r"\b()(\w)", r"(x)|(\s+)"]

    def test_matches_groups_and_replacing(self):
        cases = [[pattern, self.text("abcxé1, ") + self.text()]
                 for pattern in self.PATTERNS for _ in range(40)]
        code = """require regex.fs
            : add-groups ( array c-addr u -- array )
              text>json over json-push  3 1 do  i regex-group text>json over json-push  loop ;
            :noname  dup 0 field regex swap 1 field {: re d: text :}
              text re regex-match? flag>json .json cr  json-array text re ['] add-groups each-match .json cr
              text re "<$2$$$1>" regex-replace .text ; each-case"""
        expected = []
        for pattern, text in cases:
            groups = [match[i] or "" for match in re.finditer(pattern, text) for i in range(3)]
            expected += [bool(groups), groups, re.sub(pattern, r"<\2$\1>", text)]
        self.assertEqual(self.answers(code, cases), expected)

    def test_a_match_that_needs_a_deep_stack(self):
        code = """require regex.fs  "(a|b)*c" regex constant re
            :noname json>text 2dup re regex-match? . cr  re "" regex-replace .text ; each-case"""
        self.assertEqual(self.answers(code, ["ab" * 20000 + "c!"]), [-1, "!"])

    def test_mistakes(self):
        for code, message in {'"a(" regex': "wrong at byte 2: missing closing parenthesis",
                              '"\\xFF" "a" regex regex-match?': "text in UTF-8",
                              '"é\\xE9!" "a" regex regex-match?': 'at byte 2 of "é\\xe9!"',
                              '"b" "a" regex regex-match? 0 regex-group': "has not matched",
                              '"a" "a" regex regex-match? 1 regex-group': "no group 1",
                              '"a" "a" regex "$3" regex-replace': "unknown substring",
                              '"a" 0 regex-match?': "not a pattern"}.items():
            self.assertIn(message, self.pipe("boreal", "-e", f"require regex.fs {code}")[2])


class Numbers(Judged):
    def test_dates(self):
        first, span = datetime(1, 1, 3, tzinfo=timezone.utc), timedelta(days=3652050).total_seconds()
        times = [first + timedelta(seconds=self.dice.randrange(int(span))) for _ in range(1000)]
        times += [datetime(year, month, day, tzinfo=timezone.utc) for year in (1900, 2000, 2024, 9999)
                  for month, day in ((1, 1), (2, 28), (3, 1), (12, 30))]
        zones = [timezone(timedelta(minutes=minutes)) for minutes in (0, 330, -480)]
        texts = [time.astimezone(self.dice.choice(zones)).isoformat(self.dice.choice("T ")) for time in times]
        code = "require dates.fs  :noname json>text >date dup . cr date-time>text .text ; each-case"
        self.assertEqual(self.answers(code, texts),
                         [part for time in times for part in (time.timestamp(), time.isoformat()[:19] + "Z")])

    def test_amounts(self):
        numbers = [self.dice.randrange(-2**63, 2**63) >> self.dice.randrange(63) for _ in range(1000)]
        amounts = [Decimal(number).scaleb(-2) for number in numbers]
        styles: list[Any] = [str, "{:,}".format, "{:e}".format,
                             lambda amount: f"{amount:,}".translate({44: ".", 46: ","})]
        code = "require format.fs  :noname json>text 2 >amount dup . cr 2 amount>text .text ; each-case"
        self.assertEqual(self.answers(code, [self.dice.choice(styles)(amount) for amount in amounts]),
                         [part for pair in zip(numbers, map(str, amounts)) for part in pair])

    def test_hashes(self):
        texts = ["", "abc", "é" * 100000]
        code = """require digest.fs  require folders.fs
            :noname json>text 2dup sha256 .text  "file" save-file  "file" file-sha256 .text ; each-case"""
        self.assertEqual(self.answers(code, texts),
                         [hashlib.sha256(text.encode()).hexdigest() for text in texts for _ in range(2)])
