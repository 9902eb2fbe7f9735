\ Stacks of your own, open at both ends. One is a string variable of cells, the top one last.

PRIVATE

\ In Gforth a word's xt is the address of its body, and programs give either for a recognizer sequence.
: stack-variable ( stack -- a-addr )  DUP XT? IF >BODY THEN ;

\ The items of a stack may start out right behind its variable. They move to the heap before they change.
: growable ( stack -- a-addr )
  stack-variable  DUP @ OVER CELL+ = IF  DUP $@ THIRD OFF THIRD $!  THEN ;

: stack-items ( stack -- a-addr u )  stack-variable $@ ;
: some-items ( stack -- a-addr )  growable DUP $@LEN 0= IF "this stack is empty" -4 FAIL THEN ;
: insert-item ( x a-addr offset -- )  ROT {: W^ x :}  x CELL 2SWAP $INS ;

PUBLIC

\ Make an empty stack, which grows by itself whatever u is. [gforth]
: STACK ( u -- stack )  DROP 2 CELLS ALLOCATE THROW DUP OFF ;

\ Define name to push an empty stack, which grows by itself whatever u is. [gforth]
: STACK: ( u "name" -- )  DROP VARIABLE ;

\ How many items a stack has. [gforth]
: STACK# ( stack -- u )  stack-items NIP CELL/ ;

\ Put x on top of a stack. [gforth]
: >STACK ( x stack -- )  CELL SWAP growable $+!LEN ! ;

\ Take the top item from a stack. [gforth]
: STACK> ( stack -- x )  some-items DUP $@ CELL- TUCK + @ -ROT SWAP $!LEN ;

\ Put x at the bottom of a stack. [gforth]
: >BACK ( x stack -- )  growable 0 insert-item ;

\ Take the bottom item from a stack. [gforth]
: BACK> ( stack -- x )  some-items DUP $@ DROP @ SWAP 0 CELL $DEL ;

\ Copy the items of a stack to the data stack. xu is the top one. [gforth]
: GET-STACK ( stack -- x1 ... xu u )  stack-items DUP >R BOUNDS ?DO I @ CELL +LOOP  R> CELL/ ;

\ Make these the items of a stack. xu is the top one. [gforth]
: SET-STACK ( x1 ... xu u stack -- )
  growable {: u items :}  u DEPTH 1- U> -4 AND THROW
  u CELLS items $!LEN  u 0 ?DO  items $@ + I 1+ CELLS - !  LOOP ;

\ Remove every x from a stack. [gforth]
: -STACK ( x stack -- )
  growable {: x items :}  items $@LEN BEGIN DUP WHILE
    CELL-  items $@ DROP OVER + @ x = IF items OVER CELL $DEL THEN
  REPEAT DROP ;

\ Put x1 beneath every x2 in a stack. [gforth]
: +AFTER ( x1 x2 stack -- )
  growable {: x1 x2 items :}  items $@LEN BEGIN DUP WHILE
    CELL-  items $@ DROP OVER + @ x2 = IF x1 items THIRD insert-item THEN
  REPEAT DROP ;
