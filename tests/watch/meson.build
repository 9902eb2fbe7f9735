# Tests: watch.
