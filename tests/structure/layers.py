"""The rules for includes: none runs up from one layer to a later one, and no folders form a circle.

And those for the system: only kernel/host/ knows it, and only the build chooses between Linux and the web.
"""

import re
from collections.abc import Iterator, Mapping
from graphlib import CycleError, TopologicalSorter
from pathlib import Path, PurePosixPath

LAYERS = ("kernel/", "words/engine/", "words/host/", "words/tools/", "frontends/")
INCLUDE = re.compile(r'^\s*#\s*include\s*"([^"]+)"', re.MULTILINE)

#: These are left out of the web's module, so they may use Linux as they like.
ONLY_ON_LINUX = (
    "words/host/c/",
    "frontends/c/",
    "frontends/lsp/",
    "frontends/child/child.cpp",
    "frontends/terminal/libedit",
)
#: The parts outside kernel/host/web/ that are only for the web.
ONLY_ON_THE_WEB = ("frontends/web/surroundings.cpp", "frontends/child/in_process.cpp")

ANGLED = re.compile(r"^\s*#\s*include\s*<([^>]+)>", re.MULTILINE)
#: A header of C++ itself has no dot. Those for signals and threads count as the system's.
PORTABLE = re.compile(r"(?!csignal$|thread$|filesystem$|fstream$)\w+"
                      r"|(boost|fmt|nlohmann|asmjit)/.*|xxhash\.h|cpuid\.h")
#: kernel/host/calls.hpp declares these too, along with the types and constants that it is included for.
SYSTEM_CALL = re.compile(r"(?<![\w.>])(f?stat|lseek|fcntl|getpid|getcwd|chdir|mkdir|unlink|isatty|ppoll"
                         r"|pipe2|(?:open|read|close)dir|realpath|sigaction|_exit|dup2|fsync|ftruncate)\(")
WEB_CONDITION = re.compile(r"^\s*#\s*(?:if|elif).*(?:EMSCRIPTEN|__wasm)", re.MULTILINE)

Includes = Mapping[str, list[str]]


def read_sources(root: Path) -> dict[str, str]:
    paths = (path for layer in LAYERS for path in sorted((root / layer).rglob("*")))
    return {
        path.relative_to(root).as_posix(): path.read_text("utf-8")
        for path in paths
        if path.suffix in (".cpp", ".hpp", ".h", ".inc") and "node_modules" not in path.parts
    }


def read_includes(root: Path) -> Includes:
    """The project's own headers that each source file names."""
    return {source: INCLUDE.findall(text) for source, text in read_sources(root).items()}


def uses_of_the_system(sources: Mapping[str, str]) -> Iterator[str]:
    for source, text in sources.items():
        on_the_web = source.startswith(("kernel/host/web/", *ONLY_ON_THE_WEB))
        if WEB_CONDITION.search(text) and not source.startswith("kernel/host/web/"):
            yield f"{source} asks whether it is compiled for the web"
        for header in INCLUDE.findall(text):
            if (header.startswith("kernel/host/web/") and not on_the_web
                    or header.startswith("kernel/host/linux/") and "/host/linux/" not in source):
                yield f"{source} includes {header}, which is for one system alone"
        if not source.startswith(("kernel/host/", *ONLY_ON_LINUX)):
            yield from (f"{source} includes <{header}>, which belongs in kernel/host/"
                        for header in ANGLED.findall(text) if not PORTABLE.fullmatch(header))
            yield from (f"{source} calls {name}, which belongs in kernel/host/"
                        for name in SYSTEM_CALL.findall(re.sub("//.*", "", text)))


def _layer(path: str) -> int | None:
    return next((number for number, layer in enumerate(LAYERS) if path.startswith(layer)), None)


def _edges(includes: Includes) -> Iterator[tuple[str, str]]:
    """The engine includes the tables of its primitives, which is the one exception to the order."""
    for source, headers in includes.items():
        for header in headers:
            if not (source.startswith("kernel/") and re.fullmatch(r"words/engine/\w+\.inc", header)):
                yield source, header


def complaints(includes: Includes) -> list[str]:
    found = []
    uses: dict[str, set[str]] = {}
    for source, header in _edges(includes):
        own, other = _layer(source), _layer(header)
        if own is None or other is None or ".." in header:
            found.append(f"{source} includes {header}, which is not a path from the root into a layer")
        elif other > own:
            found.append(f"{source} includes {header}, which lies in a later layer")
        elif (folder := str(PurePosixPath(source).parent)) != (used := str(PurePosixPath(header).parent)):
            uses.setdefault(folder, set()).add(used)
    try:
        TopologicalSorter(uses).prepare()
    except CycleError as error:
        found.append("these folders include each other: " + " < ".join(error.args[1]))
    return found
