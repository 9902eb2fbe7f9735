\ Gforth's smallest object model: one parent, late binding, and objects in data space.
\
\ A class holds the size of its objects, its own size, and then an xt for each selector. An object starts with
\ its class.

BEGIN-LIBRARY
PRIVATE

: >object-size ( class -- a-addr )  ;
: >class-size ( class -- a-addr )  CELL+ ;
: method-cell ( class "selector" -- a-addr )  ' >BODY @ + ;

PUBLIC

\ The class that all others descend from.
CREATE OBJECT ( -- class )  CELL ,  2 CELLS ,

\ Start a child of a class. m and v are the sizes that it and its objects have so far.
: CLASS ( class -- class m v )  DUP >class-size @  OVER >object-size @ ;

\ Define a selector ( i*x object -- j*x ). Its method gets the object too, and at first does nothing.
: METHOD ( m1 v "name" -- m2 v )  SWAP CREATE DUP , CELL+ SWAP  DOES> @ OVER @ + PERFORM ;

\ Define an instance variable ( object -- addr ) of u bytes. This hides Boreal's own VAR.
' +FIELD ALIAS VAR ( m v1 u "name" -- m v2 )

\ End a class, and define name to push it.
: END-CLASS ( class m v "name" -- )
  {: parent m v :}  CREATE  v , m ,
  m 2 CELLS ?DO  I parent >class-size @ < IF parent I + @ ELSE ['] NOOP THEN ,  CELL +LOOP ;

\ Make xt the class's method for a selector.
: DEFINES ( xt class "selector" -- )  method-cell ! ;

\ Make an object in data space. Its variables start as zero.
: NEW ( class -- object )  ALIGN HERE {: class object :}
  class >object-size @ DUP ALLOT object SWAP ERASE  class object !  object ;

\ The class's method for a selector.
: BIND ( class "selector" -- xt )  method-cell @ ;

\ Compile a call to the class's method for a selector. It is written between [ and ].
: :: ( class "selector" -- )  BIND COMPILE, ;

END-LIBRARY
