"""Write the text files of a folder out as a C++ table: embed.py OUTPUT DEPFILE FUNCTION FOLDER PATTERN..."""

import sys
from pathlib import Path


def literal(line: bytes) -> str:
    plain = (chr(b) if 32 <= b < 127 and chr(b) not in '"\\?' else f"\\{b:03o}" for b in line)
    return '"' + "".join(plain) + '"'


def entry(folder: str, path: Path) -> str:
    text = path.read_bytes()
    lines = "\n".join(literal(line) for line in text.splitlines(keepends=True) or [b""])
    return f'{{"{path.relative_to(folder)}", {{\n{lines}, {len(text)}}}}},\n'


def main() -> None:
    output, depfile, function, folder, *patterns = sys.argv[1:]
    paths = sorted(path for pattern in patterns for path in Path(folder).glob(pattern))
    entries = "".join(entry(folder, path) for path in paths)
    Path(output).write_text(
        '#include "kernel/base/embedded.hpp"\n\nnamespace boreal {\n\n'
        f"std::span<const EmbeddedFile> {function}() {{\n"
        f"static constexpr EmbeddedFile files[] = {{\n{entries}}};\n"
        "return files;\n}\n\n}\n",
        encoding="ascii",
    )
    # The folders are dependencies too, so that a new file is noticed.
    folders = sorted({path.parent for path in paths})
    inputs = " ".join(str(path).replace(" ", "\\ ") for path in [*folders, *paths])
    Path(depfile).write_text(f"{output}: {inputs}\n", encoding="utf-8")


if __name__ == "__main__":
    main()
