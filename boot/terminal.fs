\ Words for a person at the terminal.

\ Write the stack, the top item last, and leave it as it is. [tools]
: .S ( -- )  '<' EMIT DEPTH 0 .R ." > "  DEPTH 0 ?DO  DEPTH I - 1- PICK .  LOOP ;
