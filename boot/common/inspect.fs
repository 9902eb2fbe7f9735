\ Looking into words that have been linked.

\ Show name as Forth that could be typed in again. [tools]
: SEE ( "name" -- )  (') XT-SEE ;

\ As SEE, for a name token. [gforth]
' XT-SEE ALIAS NAME-SEE ( nt -- )

\ List the linked cells of name, with an arrow for each jump.
: SEE-THREADED ( "name" -- )  ' XT-SEE-THREADED ;

\ Show the machine code of name, or why it has none.
: SEE-NATIVE ( "name" -- )  ' (SEE-NATIVE) ;

\ Run name one word at a time, with the stacks in view. [gforth]
: DBG ( i*x "name" -- j*x )  ' XT-DBG ;
