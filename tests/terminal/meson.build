# Tests: terminal.
