\ Adding a library file's recognizer to those in use.

BEGIN-LIBRARY
PRIVATE

: namesakes? ( xt1 xt2 -- flag )
  OVER XT? IF  NAME>STRING ROT NAME>STRING STR=  ELSE 2DROP FALSE THEN ;

\ Leave out of a list those that have the name of xt.
: without ( xtu ... xt1 u xt -- xtv ... xt1 v )
  {: u xt :}  u 0= IF 0 EXIT THEN
  {: first :}  u 1- xt RECURSE  first xt namesakes? 0= IF first SWAP 1+ THEN ;

\ It is tried last, so no token changes its meaning. It replaces that of an earlier reading of its file.
: add-recognizer ( xt -- )  DUP >R  ['] REC-FORTH GET-RECS R> without 1+  ['] REC-FORTH SET-RECS ;

END-LIBRARY
