"""Every word of Forth 2012 is there, and every public word is described."""

import re
from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path

from process import Case

HERE = Path(__file__).resolve().parent


def standard_words() -> dict[str, set[str]]:
    """Each line of words.txt is the tag of a word set, and then names. A word is in its first set only."""
    sets = defaultdict(set)
    for line in (HERE / "words.txt").read_text().splitlines():
        tag, *names = line.split()
        sets[tag].update(names)
    return sets


def titles() -> dict[str, str]:
    header = (HERE.parents[1] / "words/tools/help/word_sets.hpp").read_text()
    return dict(re.findall(r'\{"(.*?)", "(.*?)"\}', header))


class Words(Case):
    def undefined(self, names: Iterable[str]) -> list[str]:
        check = ": check parse-name 2dup find-name if 2drop else type cr then ;\n"
        return self.output_of(check + "".join(f"check {name}\n" for name in names)).split()

    def glossary(self) -> list[tuple[str, str, str, str]]:
        """The title of its word set, the name, the stack effect and the help of each public word."""
        rows = []
        for section in self.output_of("internals .glossary").split("\n## ")[1:]:
            title, _, _, _, *lines = section.splitlines()
            for line in lines:
                word, stack, meaning = (cell.strip() for cell in re.split(r"(?<!\\)\|", line)[1:-1])
                name = re.match(r"`` (\S+) ``|`(\S+)`", word)
                assert name, line
                rows.append((title, (name[1] or name[2]).replace("\\|", "|"), stack.strip("` "), meaning))
        return rows

    def test_no_standard_word_is_missing(self):
        self.assertEqual(self.undefined(sorted(set().union(*standard_words().values()))), [])

    def test_each_word_set_holds_just_the_words_of_the_standard(self):
        rows = self.glossary()
        for tag, names in standard_words().items():
            with self.subTest(tag):
                wanted = titles()[tag]
                self.assertEqual({name.upper() for title, name, _, _ in rows if title == wanted}, names)

    def test_every_word_of_the_vocabulary_forth_is_in_the_glossary(self):
        listed = {name for _, name, _, _ in self.glossary()}
        self.assertEqual(set(self.output_of("words").split()) - listed, set())

    def test_every_public_word_has_a_stack_effect(self):
        self.assertEqual([name for _, name, stack, _ in self.glossary()
                          if not re.fullmatch(r"\( .*--.* \)", stack)], [])

    def test_every_public_word_has_a_sentence_of_help(self):
        self.assertEqual([name for _, name, _, meaning in self.glossary()
                          if len(meaning) < 4 or not meaning.endswith((".", "?"))], [])
