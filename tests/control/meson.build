# Tests: control.
