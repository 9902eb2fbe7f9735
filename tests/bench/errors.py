"""The one error that the runner reports without a traceback."""


class SetupError(Exception):
    """Something that the benchmarks need is missing or broken, so nothing can be concluded."""
