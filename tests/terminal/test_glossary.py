"""docs/glossary.md is what the program says about its words today."""

from case import ROOT, Case


class Glossary(Case):
    def setUp(self):
        super().setUp()
        self.page = self.output("-e", "ALSO INTERNALS .GLOSSARY BYE")
        self.rows = [line[2:-2].split(" | ") for line in self.page.splitlines() if line.startswith("| `")]

    def test_the_page_is_current(self):
        kept = (ROOT / "docs/glossary.md").read_text(encoding="utf-8")
        differing = sorted(set(kept.splitlines()) ^ set(self.page.splitlines()))
        self.assertTrue(kept == self.page, "\n".join(["run: ninja -C build glossary", *differing[:20]]))

    def test_every_word_is_listed(self):
        """A word with a misspelt word set would be left out."""
        names = (cells[0].replace("\\|", "|").removeprefix("`` ") for cells in self.rows)
        listed = {name.split()[0].strip("`") for name in names}
        words = {name.strip("`") for name in self.output("-e", "WORDS BYE").split()}
        self.assertGreater(len(words), 500)
        self.assertEqual(words - listed, set())

    def test_every_word_has_a_stack_effect_and_a_meaning(self):
        bare = [name for name, effect, meaning in self.rows if "--" not in effect or not meaning]
        self.assertEqual(bare, [])
