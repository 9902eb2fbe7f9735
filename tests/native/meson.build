# Tests: native.
