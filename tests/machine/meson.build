# Tests: machine.
