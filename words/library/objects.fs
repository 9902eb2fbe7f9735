\ Gforth's objects.fs: classes with one parent, interfaces, and instance variables that only their class sees.
\
\ All selectors are numbered in one series, and a class has a table of methods by those numbers. So a selector
\ of an interface is as quick as any other, and one that an object does not know is an error.

BEGIN-LIBRARY
PRIVATE

\ A class, or an interface. An object starts with its class.
BEGIN-STRUCTURE /class
  FIELD: >methods   \ a string variable that holds xts, with 0 for none
  FIELD: >parent
  FIELD: >wordlist
  2FIELD: >instance
END-STRUCTURE

\ A selector's body holds its offset in the tables, and its own xt.
VARIABLE next-offset
: selector-offset ( selector-xt -- u )  >BODY @ ;

: method@ ( class offset -- xt|0 )  SWAP >methods $@ THIRD U> IF + @ ELSE 2DROP 0 THEN ;

: method! ( xt class offset -- )
  {: class offset :}  offset CELL+ class >methods $@LEN - 0 MAX  DUP class >methods $+!LEN SWAP ERASE
  class >methods $@ DROP offset + ! ;

: no-method ( body -- )  CELL+ @ [: ." this class has no method for " NAME>STRING TYPE ;] $TMP -2 FAIL ;
: look-up ( class body -- xt )  TUCK @ method@ ?DUP IF NIP ELSE no-method THEN ;

\ Give class2 each method of class1 that it lacks.
: inherit ( class1 class2 -- )
  {: from to :}  from >methods $@LEN 0 ?DO
    to I method@ 0= IF  from I method@ to I method!  THEN
  CELL +LOOP ;

: new-class ( parent|0 -- class )  ALIGN HERE  0 , SWAP , WORDLIST , CELL CELL 2, ;

\ While PROTECTED is in force, this holds the wordlist that was current before.
VARIABLE unprotected

: unprotect ( -- )  0 unprotected !@ ?DUP IF SET-CURRENT THEN ;

USER receiver
CREATE receiver-storers  :NONAME ( object body -- )  DROP receiver ! ; ,  0 ,

: enter, ( -- )  ]] receiver !@ >R [[ ;

PUBLIC

\ Holds the class or interface that is being defined.
VARIABLE CURRENT-INTERFACE ( -- a-addr )

PRIVATE

: this-class ( -- class )  CURRENT-INTERFACE @ DUP 0= IF "no class is being defined" -21 FAIL THEN ;

\ Define a word that only the current class and its descendants see. Its body holds the offset.
: instance-field ( align1 size1 align2 size2 "name" -- align3 size3 )
  {: align size :}  align NALIGNED  GET-CURRENT >R  this-class >wordlist @ SET-CURRENT
  ['] CREATE CATCH  R> SET-CURRENT THROW  DUP , size +  SWAP align MAX SWAP ;

PUBLIC

\ Holds the alignment and size of a class's objects, for 2@.
: CLASS-INST-SIZE ( class -- a-addr )  >instance ;

\ Holds a class's parent, or 0.
: CLASS-PARENT ( class -- a-addr )  >parent ;

\ Holds the wordlist of a class's instance variables and protected words.
: CLASS-WORDLIST ( class -- a-addr )  >wordlist ;

\ What the first cell of a class's objects holds.
: CLASS->MAP ( class -- map )  ;

\ Holds the map of an object's class.
: OBJECT-MAP ( object -- a-addr )  ;

\ Make xt the method for a selector, in the class of this map.
: CLASS-OVERRIDE! ( xt selector-xt map -- )  SWAP selector-offset method! ;

\ Make xt the current class's method for a selector.
: OVERRIDES ( xt "selector" -- )  ' this-class CLASS-OVERRIDE! ;

\ Define a selector ( i*x object -- j*x ), for which the current class has no method yet.
: SELECTOR ( "name" -- )  CREATE  CELL next-offset +!@ ,  LATESTXT ,  DOES> OVER @ SWAP look-up EXECUTE ;

\ Define a selector, with xt as the current class's method for it.
: METHOD ( xt "name" -- )  this-class SELECTOR LATESTXT SWAP CLASS-OVERRIDE! ;

\ Add the wordlists of a class and its ancestors to the search order.
: CLASS>ORDER ( class -- )  DUP >parent @ ?DUP IF RECURSE THEN  >wordlist @ >ORDER ;

\ Take as many wordlists out of the search order as CLASS>ORDER added.
: CLASS-PREVIOUS ( class -- )  BEGIN  PREVIOUS >parent @ ?DUP 0= UNTIL ;

\ The older name of CLASS>ORDER.
' CLASS>ORDER ALIAS PUSH-ORDER ( class -- )

\ The older name of CLASS-PREVIOUS.
' CLASS-PREVIOUS ALIAS DROP-ORDER ( class -- )

\ Make a class the current one again, to give it more methods.
: METHODS ( class -- )  DUP CURRENT-INTERFACE !  CLASS>ORDER ;

\ End what METHODS started.
: END-METHODS ( -- )  unprotect  this-class CLASS-PREVIOUS ;

\ Start a child of a class. The alignment and size are for FIELD, INST-VAR and INST-VALUE.
: CLASS ( parent -- align size )  DUP DUP new-class  DUP METHODS  inherit  >instance 2@ ;

\ End a class, and leave it.
: END-CLASS-NONAME ( align size -- class )  this-class >instance 2!  END-METHODS this-class ;

\ End a class, and define name to push it.
: END-CLASS ( align size "name" -- )  END-CLASS-NONAME CONSTANT ;

\ Start an interface: selectors that classes may have without a common ancestor.
: INTERFACE ( -- )  0 new-class CURRENT-INTERFACE ! ;

\ End an interface, and leave it.
: END-INTERFACE-NONAME ( -- interface )  this-class ;

\ End an interface, and define name to push it.
: END-INTERFACE ( "name" -- )  END-INTERFACE-NONAME CONSTANT ;

\ Give the current class the selectors of an interface.
: IMPLEMENTATION ( interface -- )  this-class inherit ;

\ The object whose method is running.
: THIS ( -- object )  receiver @ ;  receiver-storers SET-STORERS

\ Set THIS.
: TO-THIS ( object -- )  receiver ! ;

\ Start a nameless method, which takes an object from the stack as THIS.
: M: ( -- xt )  :NONAME enter, ;

\ Start a named method, which takes an object from the stack as THIS.
: :M ( "name" -- )  : enter, ;

\ Leave a method. EXIT would not restore THIS.
: EXITM ( -- )  ]] R> TO-THIS EXIT [[ ; IMMEDIATE COMPILE-ONLY

\ End a method.
: ;M ( -- )  ]] R> TO-THIS ; [[ ; IMMEDIATE COMPILE-ONLY

\ As the standard's CATCH, but also restore THIS.
: CATCH ( i*x xt -- j*x n )  THIS >R CATCH R> TO-THIS ;

\ Define an instance variable ( -- addr ) of THIS.
: INST-VAR ( align1 size1 align2 size2 "name" -- align3 size3 )  instance-field DOES> @ THIS + ;

\ Define an instance value ( -- x ) of THIS.
: INST-VALUE ( align1 size1 "name" -- align2 size2 )  CELL% instance-field DOES> @ THIS + @ ;

\ Store into the instance value xt of THIS.
: <TO-INST> ( x xt -- )  >BODY @ THIS + ! ;

\ Compile a store into an instance value of THIS.
: [TO-INST] ( "name" -- ) ( x -- )  ' >BODY @ ]] LITERAL THIS + ! [[ ; IMMEDIATE COMPILE-ONLY

\ A class's method for a selector.
: <BIND> ( class selector-xt -- xt )  >BODY look-up ;

\ A class's method for a selector, by their names.
: BIND' ( "class" "selector" -- xt )  ' EXECUTE ' <BIND> ;

\ Run a class's method for a selector.
: BIND ( i*x object "class" "selector" -- j*x )  BIND' EXECUTE ;

\ Compile a call to a class's method for a selector.
: [BIND] ( "class" "selector" -- )  BIND' COMPILE, ; IMMEDIATE COMPILE-ONLY

\ The current class's method for a selector.
: CURRENT' ( "selector" -- xt )  this-class ' <BIND> ;

\ Compile a call to the current class's method for a selector.
: [CURRENT] ( "selector" -- )  CURRENT' COMPILE, ; IMMEDIATE COMPILE-ONLY

\ Compile a call to the method that the current class's parent has for a selector.
: [PARENT] ( "selector" -- )  this-class >parent @ ' <BIND> COMPILE, ; IMMEDIATE COMPILE-ONLY

\ The class that all others descend from.
0 new-class CONSTANT OBJECT ( -- class )

OBJECT CURRENT-INTERFACE !

\ The selector that sets a new object up. OBJECT's method does nothing.
' DROP METHOD CONSTRUCT ( i*x object -- )

\ The selector that writes an object. OBJECT's method writes its address and its class's.
SELECTOR PRINT ( object -- )
:NONAME ( object -- )  ." object:" DUP . ." class:" @ . ; OVERRIDES PRINT

\ The selector that compares objects. OBJECT has no method for it.
SELECTOR EQUAL ( object1 object2 -- flag )

\ Make the memory at addr an object of a class, and run CONSTRUCT.
: INIT-OBJECT ( i*x class addr -- )  TUCK ! CONSTRUCT ;

\ Make an object in the memory that xt ( align size -- addr ) gives. Its fields start as zero.
: XT-NEW ( i*x class xt -- object )
  {: class XT: memory :}  class >instance 2@ memory {: object :}
  object class >instance 2@ %SIZE ERASE  class object INIT-OBJECT  object ;

\ Make an object in data space.
: DICT-NEW ( i*x class -- object )  ['] %ALLOT XT-NEW ;

\ Make an object on the heap. FREE gives it back.
: HEAP-NEW ( i*x class -- object )
  DUP >instance 2@ %ALLOC {: class object :}  object class >instance 2@ %SIZE ERASE
  class object ['] INIT-OBJECT CATCH  ?DUP IF  object FREE DROP THROW  THEN  object ;

\ Let only the current class and its descendants see the words that follow.
: PROTECTED ( -- )  unprotected @ 0= IF GET-CURRENT unprotected ! THEN  this-class >wordlist @ SET-CURRENT ;

\ End what PROTECTED started.
: PUBLIC ( -- )  unprotect ;

END-LIBRARY
