\ Defining words, and words that compile for others.

\ What follows is the action of the word that was just made by CREATE. It gets the body's address. [core]
: DOES> ( -- )
  #FRAMES IF unclosed THEN
  HOLE, POSTPONE (DOES>)  POSTPONE SET-DOES>  POSTPONE EXIT  FILL-HOLE ; IMMEDIATE COMPILE-ONLY

\ Define name to push the address of u bytes. [core-ext]
: BUFFER: ( u "name" -- )  DUP 0< IF "the size of a buffer cannot be negative" -8 FAIL THEN  CREATE ALLOT ;

\ Compile a call to name, even if it is immediate. [core-ext]
: [COMPILE] ( "name" -- )  (') COMPILATION COMPILE, ; IMMEDIATE COMPILE-ONLY

PRIVATE

\ While compiling, a word with two semantics gives the xt that compiles it.
: found ( nt -- xt n )
  DUP STATE @ IF COMPILATION ELSE NAME>XT THEN  SWAP IMMEDIATE? IF 1 ELSE -1 THEN ;

PUBLIC

\ Look up a counted string. The flag is 1 for an immediate word, -1 for another, 0 for none. [core]
: FIND ( c-addr -- c-addr|xt n )  DUP COUNT FIND-NAME DUP IF NIP found THEN ;
