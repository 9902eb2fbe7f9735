\ Locals. A local is an offset in the definition's frame, and a type that compiles its uses.
\ A type is four xts, which take the offset and compile the local's fetch, TO, +TO and POSTPONE.

PRIVATE

: cell-fetch, ( offset -- )  POSTPONE LITERAL POSTPONE (LOCAL@) ;
: cell-store, ( offset -- )  POSTPONE LITERAL POSTPONE (LOCAL!) ;
: cell-add,   ( offset -- )  DUP cell-fetch, POSTPONE + cell-store, ;
: cell-later, ( offset -- )  cell-fetch, ['] LITERAL COMPILE, ;
CREATE cell-local  ' cell-fetch, ,  ' cell-store, ,  ' cell-add, ,  ' cell-later, ,

PUBLIC

\ Declare a local of this name that starts as the top of the stack. An empty name ends a list. [locals]
: (LOCAL) ( c-addr u -- )  DUP IF  1 cell-local DECLARE-LOCAL cell-store,  ELSE 2DROP THEN ;

\ Give x a name: a local inside a definition, a VALUE outside one.
: VAR ( x "name" -- )  VALUE ;
COMPSEM: PARSE-NAME 1 cell-local DECLARE-LOCAL cell-store, ;
