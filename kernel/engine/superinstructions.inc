// Rows of primitives that share one dispatch. Only the last of a row may jump, call or be Raw.

SUPER(Literal, Add)
