\ Gforth's second small object model. Selectors and fields work on a current object.
\
\ A class holds the size of its objects, its own size, and then an xt for each selector. The cell before an
\ object holds its class.

BEGIN-LIBRARY
REQUIRE support/recognizers.fs
PRIVATE

USER current-object

\ Outside a definition there is no return stack to keep the objects on, so this string variable has them.
VARIABLE outer-objects

: enter ( object -- )  current-object !@  CELL outer-objects $+!LEN ! ;

: leave-object ( -- )
  outer-objects $@LEN 0= IF "O> without >O" -6 FAIL THEN
  outer-objects $@ CELL- TUCK + @ current-object !  outer-objects $!LEN ;

PUBLIC

\ The current object.
: O ( -- object )  current-object @ ;

\ Make an object the current one, until O>.
: >O ( object -- ) ( R: -- old )  STATE @ IF ]] current-object !@ >R [[ ELSE enter THEN ; IMMEDIATE

\ Go back to the object that was current before >O.
: O> ( -- ) ( R: old -- )  STATE @ IF ]] R> current-object ! [[ ELSE leave-object THEN ; IMMEDIATE

\ As the standard's CATCH, but a THROW also restores the current object.
: CATCH ( i*x xt -- j*x n )  O >R CATCH  DUP IF R@ current-object ! THEN RDROP ;

\ Holds the size of a class's objects.
: >OSIZE ( class -- a-addr )  ;

\ Holds the size of a class.
: >METHODS ( class -- a-addr )  CELL+ ;

\ The class that all others descend from.
CREATE OBJECT ( -- class )  0 ,  2 CELLS ,

PRIVATE

: current-class ( -- class )  O DUP 0= IF "there is no current object: >O sets one" -9 FAIL THEN  CELL- @ ;

\ A selector's body holds the offset of its method in a class.
: method-cell ( class body -- a-addr )
  @ OVER >METHODS @ OVER <= IF "this class does not have that selector" -21 FAIL THEN  + ;

CREATE selector-storers  :NONAME ( xt class body -- )  method-cell ! ; ,  0 ,
: selector? ( xt -- flag )  STORERS selector-storers = ;

\ A field's body holds its offset in an object.
: field-address ( body -- addr )  @ O + ;
: new-field ( v1 size "name" -- v2 )  CREATE OVER , + ;
: aligned-var ( v1 size "name" -- v2 )  TUCK NALIGNED SWAP new-field  DOES> field-address ;

\ The body of a field like VALUE: also holds the built-in defining word's body, which field-kind describes.
: run-value ( i*x body -- j*x )  O SWAP DUP CELL+ @ PERFORM ;
: value-address ( i*x xt -- addr )  O SWAP DUP >BODY CELL+ @ 3 TH PERFORM ;

\ Redefine a word such as VALUE: so that its fields belong to the current object.
: relative ( "name" -- )
  >IN @ ' >BODY SWAP >IN !  CREATE  DUP ,  0 , ['] value-address , 4 TH@ ,
  DOES> ( v1 "name" -- v2 )  DUP CELL+ SWAP @ {: access kind :}
    kind 1 TH@ CELL MIN NALIGNED  kind 1 TH@ new-field kind ,
    ['] run-value SET-DOES>  access SET-STORERS ;

PUBLIC

\ Define an instance variable ( -- addr ) of u bytes. This hides Boreal's own VAR.
: VAR ( m v1 u "name" -- m v2 )  new-field DOES> field-address ;

PRIVATE

\ In a class, these take the place of the usual words for fields.
WORDLIST CONSTANT class-words  class-words DUP >ORDER SET-CURRENT

' VAR ALIAS +FIELD ( v1 u "name" -- v2 )
: CFIELD: ( v1 "name" -- v2 )  1 aligned-var ;
: WFIELD: ( v1 "name" -- v2 )  2 aligned-var ;
: LFIELD: ( v1 "name" -- v2 )  4 aligned-var ;
: FIELD:  ( v1 "name" -- v2 )  CELL aligned-var ;
: 2FIELD: ( v1 "name" -- v2 )  ALIGNED 2 CELLS VAR ;
' FIELD: ALIAS XFIELD:  ' FIELD: ALIAS FFIELD:  ' FIELD: ALIAS DFFIELD:  ' LFIELD: ALIAS SFFIELD:
relative VALUE:  relative DEFER:  relative CVALUE:  relative SCVALUE:  relative WVALUE:  relative SWVALUE:
relative LVALUE:  relative SLVALUE:  relative 2VALUE:  relative FVALUE:  relative DFVALUE:  relative SFVALUE:
relative ZVALUE:  relative $VALUE:  relative VALUE[]:  relative $VALUE[]:

PREVIOUS
PUBLIC

\ Start a child of a class. Until END-CLASS, FIELD:, VALUE: and their kin define fields of the current object.
: CLASS ( class -- class m v )  class-words >ORDER  DUP >METHODS @  OVER >OSIZE @ ;

\ Define a selector, which at first does nothing. xt class IS name gives it a method.
: METHOD ( m1 v "name" -- m2 v )
  SWAP CREATE DUP , CELL+ SWAP  selector-storers SET-STORERS  DOES> current-class SWAP method-cell PERFORM ;

\ End a class, and define name to push it.
: END-CLASS ( class m v "name" -- )
  {: parent m v :}  first-wordlist class-words = IF PREVIOUS THEN  CREATE  v , m ,
  m 2 CELLS ?DO  I parent >METHODS @ < IF parent I + @ ELSE ['] NOOP THEN ,  CELL +LOOP ;

\ Start a class's method for a selector. A semicolon ends it.
: :METHOD ( class "selector" -- )
  ' >BODY method-cell :NONAME  0 FRAME FRAME>SLOT !  0 FRAME FRAME>STATE !
  [: 0 FRAME FRAME>SLOT @  0 FRAME FRAME>STATE @  POSTPONE END-DEFINITION ! ;] 0 FRAME FRAME>CLOSER ! ;

\ As the usual DEFER@, but a selector needs a class beneath it.
: DEFER@ ( [class] xt1 -- xt2 )  DUP selector? IF >BODY method-cell @ ELSE DEFER@ THEN ;

\ As the usual DEFER!, but a selector needs a class beneath it.
: DEFER! ( xt2 [class] xt1 -- )  DUP selector? IF >BODY method-cell ! ELSE DEFER! THEN ;

\ As the usual DEFERS. [ class ] DEFERS selector compiles a call to that class's method.
: DEFERS ( [class] "name" -- )  ' DEFER@ COMPILE, ; IMMEDIATE COMPILE-ONLY

PRIVATE

: from-heap ( u -- addr )  ALLOCATE THROW ;
: from-data-space ( u -- addr )  ALIGN HERE SWAP ALLOT ;

PUBLIC

\ The allocator that uses the heap.
' from-heap CONSTANT DYNAMIC-A ( -- allocator )

\ The allocator that uses data space.
' from-data-space CONSTANT STATIC-A ( -- allocator )

\ The allocator that NEW uses. At first it is DYNAMIC-A.
DYNAMIC-A VALUE ALLOCATER ( -- allocator )

\ Run xt with another allocator.
: WITH-ALLOCATER ( i*x xt allocator -- j*x )  ALLOCATER >R TO ALLOCATER  CATCH  R> TO ALLOCATER THROW ;

\ Make an object. Its fields start as zero.
: NEW ( class -- object )
  {: class :}  class >OSIZE @ CELL+ ALLOCATER EXECUTE  class OVER !  CELL+ DUP class >OSIZE @ ERASE ;

\ Make a copy of the current object.
: CLONE ( -- object )  current-class NEW  O OVER current-class >OSIZE @ MOVE ;

\ Free the current object, if it is on the heap, and leave none current.
: DISPOSE ( -- )  O CELL- FREE DROP  current-object OFF ;

PRIVATE

: interpret-on ( i*x object nt -- j*x )
  O >R SWAP current-object !  ['] INTERPRET-NAME CATCH  R> current-object ! THROW ;
: compile-on ( nt -- )  ]] current-object !@ >R [[ COMPILE-NAME ]] R> current-object ! [[ ;
: postpone-on ( nt -- )  LIT, POSTPONE compile-on ;
' interpret-on ' compile-on ' postpone-on TRANSLATE: translate-on

PUBLIC

\ The recognizer of .name, which runs name with the object on top of the stack as the current one.
: REC-MOOF2 ( c-addr u -- nt token | 0 )
  2DUP "." STRING-PREFIX? IF  1 /STRING FIND-NAME DUP IF translate-on THEN  ELSE REC-NONE THEN ;

' REC-MOOF2 add-recognizer

END-LIBRARY
