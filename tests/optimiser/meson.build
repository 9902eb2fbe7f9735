# Tests: optimiser.
