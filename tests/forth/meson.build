# Tests: forth.
