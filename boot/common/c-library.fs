\ Gforth's words for calling C, which need a C compiler. Their work is done by the library file
\ c/wrappers.fs, which the first of them loads.

PRIVATE

\ Holds the record of the first callback. The kernel finds it by this name.
VARIABLE c-callbacks

: in-wrappers ( i*x c-addr u -- j*x )
  "c/wrappers.fs" 2DUP REQUIRED  file-key library-files FIND-NAME-IN >BODY library>private @
  FIND-NAME-IN NAME>XT EXECUTE ;

PUBLIC

\ Start a library of C declarations with this name. [gforth]
: C-LIBRARY-NAME ( c-addr u -- )  FALSE "start-library" in-wrappers ;

\ Start a library of C++ declarations with this name. [gforth]
: C++-LIBRARY-NAME ( c-addr u -- )  TRUE "start-library" in-wrappers ;

\ Start a library of C declarations. END-C-LIBRARY compiles it, unless the cache has it. [gforth]
: C-LIBRARY ( "name" -- )  PARSE-NAME C-LIBRARY-NAME ;

\ As C-LIBRARY, for C++. [gforth]
: C++-LIBRARY ( "name" -- )  PARSE-NAME C++-LIBRARY-NAME ;

\ End a library of C declarations, and load it. [gforth]
: END-C-LIBRARY ( -- )  "finish-unit" in-wrappers ;

\ The rest of the line is C, for the declarations that follow. [gforth]
: \C ( "text" -- )  #LF PARSE "c-line" in-wrappers ;

\ Define name to call a C function or macro. The types are n u d ud a r s func 0 void. [gforth]
: C-FUNCTION ( "name" "c-name" "types" "dashes" "type" -- )  "function" in-wrappers ;

\ As C-FUNCTION, for a function that may be missing as long as it is not called. [gforth]
: C-WEAK-FUNCTION ( "name" "c-name" "types" "dashes" "type" -- )  "weak-function" in-wrappers ;

\ Define name to give the value of a C variable or macro. [gforth]
: C-VALUE ( "name" "c-name" "dashes" "type" -- )  "c-value" in-wrappers ;

\ Define name to give the address of a C variable. [gforth]
: C-VARIABLE ( "name" "c-name" -- )  "c-variable" in-wrappers ;

\ Define name to call a function pointer, which is on top. The C between the braces knows it as ptr. [gforth]
: C-FUNPTR ( "name" "{expression}" "types" "dashes" "type" -- )  "pointer-function" in-wrappers ;

\ Define name to turn an xt into a C function pointer of these types. [gforth]
: C-CALLBACK ( "name" "types" "dashes" "type" -- )  "callback-maker" in-wrappers ;

\ How many pointers the next C-CALLBACK may make. Boreal has no such limit, and ignores it. [gforth]
2 VALUE CALLBACK# ( -- n )

\ Link the library of C declarations with this one, as -l does. [gforth]
: ADD-LIB ( c-addr u -- )  "library" in-wrappers ;

\ Look in this folder for the libraries of ADD-LIB. [gforth]
: ADD-LIBPATH ( c-addr u -- )  "library-folder" in-wrappers ;

\ Look in this folder for C headers. [gforth]
: ADD-INCDIR ( c-addr u -- )  "header-folder" in-wrappers ;

\ Give the C compiler these options, which spaces separate. [gforth]
: ADD-CFLAGS ( c-addr u -- )  "compiler-options" in-wrappers ;

\ Give the linker these options, which spaces separate. [gforth]
: ADD-LDFLAGS ( c-addr u -- )  "linker-options" in-wrappers ;

\ Forget what ADD-LIB, ADD-LIBPATH and ADD-LDFLAGS were told. [gforth]
: CLEAR-LIBS ( -- )  "no-libraries" in-wrappers ;
