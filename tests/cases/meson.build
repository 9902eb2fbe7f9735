# Tests: cases.
