# Tests: inspect.
