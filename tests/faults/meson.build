# Tests: faults.
