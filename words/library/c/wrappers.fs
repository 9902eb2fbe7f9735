\ The work of C-LIBRARY and its kin. Each C-FUNCTION writes a small C function that takes cells and floats,
\ and leaves the conversions to the C compiler.

BEGIN-LIBRARY
REQUIRE phrases.fs
REQUIRE records.fs
REQUIRE compiling.fs
PRIVATE

\ The settings that come back at END-C-LIBRARY.
0 VALUE outer-settings

\ The unit that takes new functions, or 0.
0 VALUE open-unit

: add-line ( c-addr u unit -- )
  {: D: line unit :}  line unit unit>source $+!  #LF unit unit>source C$+!
  KEPT-POSITION  line BOUNDS ?DO  I C@ #LF = IF DUP CELL unit unit>positions $+!LEN ! THEN  LOOP
  CELL unit unit>positions $+!LEN ! ;

\ No header may come before the program's own lines, which may choose features by macros.
: add-prelude ( unit -- )
  >R "typedef struct { unsigned long first, second; } boreal_pair;\n"
  "static inline boreal_pair boreal_double(__int128 x) {\n" joined
  "  boreal_pair p = {(unsigned long)x, (unsigned long)(x >> 64)}; return p; }\n" joined
  "static inline boreal_pair boreal_counted(const void *s) {\n" joined
  "  boreal_pair p = {(unsigned long)s, s ? __builtin_strlen((const char *)s) : 0}; return p; }\n" joined
  "static inline char *boreal_terminated(void *s, unsigned long n) {\n" joined
  "  static __thread char *ring[32];\n" joined
  "  static __thread unsigned next; char **copy = &ring[next++ % 32];\n" joined
  "  __builtin_free(*copy); *copy = s ? (char *)__builtin_calloc(n + 1, 1) : 0;\n" joined
  "  return *copy ? (char *)__builtin_memcpy(*copy, s, n) : 0; }" joined
  R@ add-line  R> unit>positions $@ ERASE ;

"c" settings unit>title $!  settings add-prelude

: unit-is-open? ( -- flag )  open-unit DUP IF built? 0= THEN ;
: current-unit ( -- unit )  unit-is-open? 0= IF settings copy-unit TO open-unit THEN  open-unit ;

\ Run xt ( c-addr u unit -- ) for the open unit and for those to come.
: for-units ( c-addr u xt -- )
  {: D: text XT: action :}  text settings action  unit-is-open? IF text open-unit action THEN ;

: add-options ( c-addr u -- )  [: unit>options $+! ;] for-units ;
: add-for-linker ( c-addr u -- )  [: unit>libraries $+! ;] for-units ;

: nonempty ( c-addr u -- c-addr u )  DUP 0= IF "the name of a library or folder is empty" -16 FAIL THEN ;
: option ( c-addr1 u1 c-addr2 u2 -- c-addr3 u3 )  2SWAP nonempty joined quoted ;

: each-quoted ( c-addr1 u1 -- c-addr2 u2 )
  "" 2SWAP BEGIN  BL SKIP DUP WHILE  BL $SPLIT 2>R quoted joined 2R>  REPEAT 2DROP ;

\ A header between quotes may lie beside the Forth file. A change to it calls for a new library.
: note-header ( c-addr u -- )
  BL SKIP 2DUP "#" STRING-PREFIX? 0= IF 2DROP EXIT THEN  1 /STRING BL SKIP
  2DUP "include" STRING-PREFIX? 0= IF 2DROP EXIT THEN  '"' $SPLIT 2NIP '"' $SPLIT 2DROP
  DUP 0= IF 2DROP EXIT THEN  2DUP located {: D: name D: path :}  path exists? 0= ?EXIT
  path SLURP-FILE 2DUP [: unit>headers $+! ;] for-units  DROP FREE THROW
  name "/" STRING-PREFIX? ?EXIT  path name NIP - "-iquote" option [: unit>folders $+! ;] for-units ;

\ The parts of the function that is being written.
$VARIABLE signature  $VARIABLE parameters  $VARIABLE arguments

: separated ( c-addr u a-addr -- )  DUP $@LEN IF ", " THIRD $+! THEN  $+! ;

\ Add a parameter of this C type and letter, and leave its name.
: parameter ( c-addr1 u1 char -- c-addr2 u2 )
  signature C$+!  "boreal_" signature $@LEN 10 digits joined
  2SWAP " " joined 2OVER joined parameters separated ;

: cell-parameter ( -- c-addr u )  "unsigned long" 'L' parameter ;

: unknown-type ( c-addr u -- )  "unknown or unsupported type in a C declaration: " 2SWAP -13 complain ;

: double-argument ( c-addr1 u1 -- c-addr2 u2 )
  "(" 2SWAP joined ")(" joined  cell-parameter joined " | (unsigned __int128)" joined
  cell-parameter joined " << 64)" joined ;

\ Add the parameters for one of Gforth's types, and leave the C expression for the argument.
: argument ( c-addr1 u1 -- c-addr2 u2 )
  {: D: type :}  when
    type "n" STR= do "long" 'l' parameter ;
    type "u" STR= do cell-parameter ;
    type "a func" listed? do "void *" 'p' parameter ;
    type "r" STR= do "double" 'd' parameter ;
    type "d" STR= do "__int128" double-argument ;
    type "ud" STR= do "unsigned __int128" double-argument ;
    type "s" STR= do
      "boreal_terminated(" "void *" 'p' parameter joined ", " joined cell-parameter joined ")" joined ;
    type "0" STR= do "(void *)0" ;
    type unknown-type
  ; ;

\ The letter and the C type of a result, and what stands before the bracketed expression.
: result ( c-addr1 u1 -- char c-addr2 u2 c-addr3 u3 )
  {: D: type :}  when
    type "void" STR= do 'v' "void" "" ;
    type "n u" listed? do 'l' "long" "return (long)" ;
    type "a func" listed? do 'p' "void *" "return (void *)" ;
    type "r" STR= do 'd' "double" "return " ;
    type "d ud" listed? do 'w' "boreal_pair" "return boreal_double" ;
    type "s" STR= do 'w' "boreal_pair" "return boreal_counted" ;
    type unknown-type
  ; ;

\ The next token, which goes on to the closing brace if it has an opening one.
: token ( "name" -- c-addr u )
  PARSE-NAME  DUP 0= IF "a C declaration has the form: name c-name types -- type" -16 FAIL THEN
  2DUP "{" contains? IF  2DUP "}" STRING-SUFFIX? 0= IF  DROP '}' PARSE + 1+ SOURCE + UMIN OVER -  THEN THEN ;

\ A type, and the cast in braces that may follow it.
: type-token ( "type" -- c-addr1 u1 c-addr2 u2 )  token '{' $SPLIT  2DUP "}" STRING-SUFFIX? + ;

: start-function ( -- )  signature $FREE  parameters $FREE  arguments $FREE ;

: read-arguments ( "types --" -- )
  BEGIN  type-token 2SWAP 2DUP "--" STR= 0= WHILE  2DUP "void" STR= IF 2DROP 2DROP ELSE
    argument joined arguments separated
  THEN REPEAT 2DROP 2DROP ;

: call-of ( c-addr1 u1 -- c-addr2 u2 )  "(" joined arguments $@ joined ")" joined ;

\ Write the function round a C expression, and define the word. The strings are the word's name, the
\ expression and the type of the result.
: finish-function ( c-addr1 u1 c-addr2 u2 c-addr3 u3 -- )
  result current-unit {: D: name D: expression letter D: c-type D: conversion unit :}
  "boreal_line_" unit unit>positions $@LEN CELL/ 10 digits joined {: D: symbol :}
  unit unit>c++ @ IF "extern \"C\" " ELSE "" THEN  c-type joined " " joined symbol joined "(" joined
  parameters $@ DUP 0= IF 2DROP "void" THEN joined ") { " joined
  conversion joined "(" joined expression joined
  "); }" joined unit add-line
  wrapper-kind unit  letter char>string signature $@ joined  symbol  SOURCE >IN @ UMIN BL SKIP -TRAILING
  name NEXTNAME POSITION (DECLARE) ;

: result-type ( "type" -- c-addr u )  type-token 2DROP ;

: callback-letter ( c-addr u -- char )
  2DUP "n u a func r void" listed? 0= IF unknown-type THEN  result 2DROP 2DROP ;

\ The words that boot/common/c-library.fs runs.

: start-library ( c-addr u c++? -- )
  outer-settings 0= IF settings TO outer-settings THEN  outer-settings copy-unit TO settings  0 TO open-unit
  settings unit>c++ !  nonempty settings unit>title $! ;

: finish-unit ( -- )
  outer-settings 0= IF "END-C-LIBRARY without C-LIBRARY" -22 FAIL THEN
  unit-is-open? open-unit AND  outer-settings TO settings  0 TO outer-settings  0 TO open-unit
  ?DUP IF REACHES-HOST? IF build ELSE DROP THEN THEN ;

: c-line ( c-addr u -- )  REACHES-HOST? IF 2DUP note-header THEN  ['] add-line for-units ;

: function ( "name" "c-name" "types -- type" -- )
  start-function token token read-arguments call-of result-type finish-function ;

\ The linker does not tell of a weak symbol that is missing, so c/compiling.fs can turn that off.
: weak-function ( "name" "c-name" "types -- type" -- )
  >IN @  token 2DROP  "#ifndef boreal_strong\n#pragma weak " token joined "\n#endif" joined
  current-unit add-line  >IN !  function ;

\ The C expression for a name behind a prefix. If no library has it, that calls a function that none has either.
: unless-lacking ( c-addr1 u1 c-addr2 u2 -- c-addr3 u3 )
  {: D: prefix D: name :}  name c-name? 0= IF prefix name joined EXIT THEN
  "\n#ifdef boreal_lacks_" name joined
  "\n({ long address_of_" joined name joined "(void); address_of_" joined name joined "(); })" joined
  "\n#else\n" joined prefix joined name joined "\n#endif\n" joined ;

: c-value ( "name" "c-name" "-- type" -- )
  start-function token "" token unless-lacking  read-arguments
  arguments $@LEN IF "a C-VALUE takes no arguments" -32 FAIL THEN
  result-type finish-function ;

: c-variable ( "name" "c-name" -- )  start-function token  "&" token unless-lacking  "a" finish-function ;

: pointer-function ( "name" "{expression}" "types -- type" -- )
  start-function token  type-token 2NIP  read-arguments call-of
  'p' signature C$+!  "void *ptr" parameters separated  result-type finish-function ;

: callback-maker ( "name" "types -- type" -- )
  token  "" BEGIN  result-type 2DUP "--" STR= 0= WHILE
    callback-letter DUP 'v' = IF DROP ELSE char>string joined THEN
  REPEAT 2DROP  result-type callback-letter char>string 2SWAP joined
  SAVE-MEM 2SWAP NEXTNAME  2 0 ['] (CALLBACK) bind-constants ;

: library ( c-addr u -- )  "-l" option add-for-linker ;

: library-folder ( c-addr u -- )
  nonempty absolute  2DUP "-L" option " -Xlinker -rpath -Xlinker" joined  2SWAP quoted joined add-for-linker ;

: header-folder ( c-addr u -- )  nonempty absolute "-I" option add-options ;
: compiler-options ( c-addr u -- )  each-quoted add-options ;
: linker-options ( c-addr u -- )  each-quoted add-for-linker ;
: no-libraries ( -- )  settings unit>libraries $FREE ;

END-LIBRARY
