\ Scopes, which free what was made in them, also when a THROW passes.
\
\ The open scopes of a task form a chain. What is made outside any goes into a scope that lasts.

BEGIN-LIBRARY
PRIVATE

BEGIN-STRUCTURE /scope
  FIELD: >outer       \ for one that lasts, the next of that kind
  FIELD: >clean-ups
  FIELD: >blocks      \ freed last, so that any clean-up can use any block
  FIELD: >chunk       \ the block from which small pieces are carved
  FIELD: >chunk-size
  FIELD: >room
END-STRUCTURE

BEGIN-STRUCTURE /duty
  FIELD: >older
  FIELD: >subject
  FIELD: >action
END-STRUCTURE

: zeroed ( u -- addr )  DUP ALLOCATE THROW  DUP ROT ERASE ;

\ ---- Which scope is in force

USER owner  USER open-scopes  USER lasting
VARIABLE all-lasting

\ A new task has a copy of its maker's user variables, and must not take the scopes for its own.
: settle-in ( -- )  owner @ UP@ <> IF  UP@ owner !  open-scopes OFF  lasting OFF  THEN ;

: innermost ( -- a-addr )  settle-in open-scopes ;

: lasting-scope ( -- scope )
  settle-in  lasting @ 0= IF
    /scope zeroed lasting !  lasting @ all-lasting (ATOMIC!@)  lasting @ >outer !
  THEN  lasting @ ;

: this-scope ( -- scope )  innermost @ DUP 0= IF DROP lasting-scope THEN ;

\ Run xt as if this scope, or with 0 none, were the innermost.
: in-scope ( i*x xt scope -- j*x )  innermost !@ {: before :}  CATCH  before innermost !  THROW ;

\ ---- Filling a scope

: add-duty ( x xt list -- )
  /duty ALLOCATE THROW {: x xt list duty :}
  x duty >subject !  xt duty >action !  list @ duty >older !  duty list ! ;

: take-duty ( list -- x xt )
  DUP @ {: list duty :}  duty >older @ list !  duty >subject @  duty >action @  duty FREE THROW ;

\ Have the scope free a block of the heap.
: adopt ( addr scope -- addr )  {: addr scope :}  addr 0 scope >blocks add-duty  addr ;

: new-chunk ( u scope -- )
  {: u scope :}  scope >chunk-size @ 2* 512 MAX 262144 MIN {: usual :}
  usual u MAX {: size :}  size ALLOCATE THROW scope adopt scope >chunk !
  usual scope >chunk-size !  size scope >room ! ;

\ Quicker than TEMP for many small pieces. They are not cleared, and u is a multiple of a cell.
: carve ( u scope -- a-addr )
  {: u scope :}  u scope >room @ > IF u scope new-chunk THEN
  u NEGATE scope >room +!  scope >chunk @ scope >room @ + ;

: copy-into ( c-addr1 u scope -- c-addr2 u )
  {: text u scope :}  u ALIGNED scope carve {: copy :}  text copy u MOVE  copy u ;

\ ---- Ending a scope

: message ( n -- c-addr u )  ['] .MESSAGE >STRING-EXECUTE ;
: next-clean-up ( scope -- n )  >clean-ups take-duty CATCH  DUP IF NIP THEN ;

\ The first error is the one to report, so a later one must not replace its message.
: clean-up-behind ( n scope -- )
  {: code scope :}  code message {: text u :}
  scope next-clean-up IF text u code (MESSAGE) THEN  text FREE THROW ;

\ n1 is the error that ends the scope, or 0. n2 is that, or else the first error of a clean-up.
: run-clean-ups ( n1 scope -- n2 )
  {: code scope :}  BEGIN scope >clean-ups @ WHILE
    code IF code scope clean-up-behind ELSE scope next-clean-up TO code THEN
  REPEAT code ;

: free-scope ( scope -- )
  {: scope :}  BEGIN scope >blocks @ WHILE  scope >blocks take-duty DROP FREE THROW  REPEAT
  scope FREE THROW ;

: open-scope ( -- )  /scope zeroed  DUP innermost !@  SWAP >outer ! ;

\ End the scopes that lie inside this one. There is more than one only if Ctrl-C has cut an ending short.
: end-scopes ( n1 scope|0 -- n2 )
  {: outer :}  BEGIN innermost @ outer <> WHILE
    innermost @ {: scope :}  scope run-clean-ups  scope >outer @ innermost !  scope free-scope
  REPEAT ;

: last-clean-ups ( -- )
  0 0 end-scopes all-lasting @ {: code scope :}
  BEGIN scope WHILE  code scope run-clean-ups TO code  scope >outer @ TO scope  REPEAT  code THROW ;

\ The boot dictionary looks for this name when the program ends. An older one does not.
[DEFINED] watch-exit [IF]
  INTERNALS-WORDLIST SET-CURRENT  ' last-clean-ups ALIAS (last-clean-ups)  watch-exit
[THEN]

PUBLIC

\ Run xt in a new scope, and then that scope's clean-ups, the newest first. They also run after a THROW.
: SCOPED ( i*x xt -- j*x )
  innermost @ {: outer :}  open-scope CATCH {: code :}  code outer end-scopes {: later :}
  code THROW  later THROW ;

\ Have xt ( x -- ) run on x when the innermost scope ends, or outside any when the program does.
: CLEAN-UP ( x xt -- )  this-scope >clean-ups add-duty ;

\ Get u bytes of zeros, which the innermost scope frees.
: TEMP ( u -- addr )  zeroed this-scope adopt ;

\ A copy of a string, which the innermost scope frees.
: >TEMP ( c-addr1 u -- c-addr2 u )  SAVE-MEM SWAP this-scope adopt SWAP ;

\ Run xt, and leave what it wrote as a string, which the innermost scope frees.
: CAPTURED ( i*x xt -- j*x c-addr u )  >STRING-EXECUTE SWAP this-scope adopt SWAP ;

\ The message of the error that CATCH has just caught, from its code.
: ERROR-MESSAGE ( n -- c-addr u )  ['] .MESSAGE CAPTURED ;

\ The code that the library throws for data that it cannot read, such as wrong JSON or an impossible date.
-4000 CONSTANT BAD-INPUT ( -- n )

END-LIBRARY
