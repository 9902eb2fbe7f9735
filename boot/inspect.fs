\ Looking into words that have been linked.

\ Show the machine code of name, or why it has none.
: SEE-NATIVE ( "name" -- )  ' (SEE-NATIVE) ;

\ List the linked cells of name, with an arrow for each jump.
: SEE-THREADED ( "name" -- )  ' XT-SEE-THREADED ;
