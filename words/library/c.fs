\ Calling C, by its prototypes. docs/c.md describes these words.

BEGIN-LIBRARY
REQUIRE c/phrases.fs
REQUIRE c/reading.fs
REQUIRE c/types.fs
REQUIRE c/grammar.fs
REQUIRE c/records.fs
PRIVATE

\ Each open library has a constant here, so that MARKER takes it out of the search again.
WORDLIST CONSTANT libraries

: newest-library ( -- shared|0 )  libraries NEWEST-IN DUP IF NAME>XT EXECUTE THEN ;

\ A name without a slash is left to the system to find.
: add-library ( c-addr u -- )
  DUP 0= IF "the name of a library must follow on the same line" -16 FAIL THEN
  /shared new-shared {: shared :}  newest-library shared shared>older !
  2DUP "/" contains? REACHES-HOST? AND IF located THEN  shared shared>name $!  shared (OPEN-LIBRARY)
  GET-CURRENT libraries SET-CURRENT  shared "library" NEXTNAME CONSTANT  SET-CURRENT ;

\ The name after AS is all that is left, so it may have any character but the semicolon.
: word-name ( base c-addr1 u1 -- c-addr2 u2 )
  next-name "as" CAPSCOMPARE 0= IF
    2DROP  2 advance  unread 2@ BL $SPLIT unread 2!  DUP 0= IF unexpected THEN
  THEN  ROT at-end? expect-after ;

\ Read a declaration of one thing: its type, its name in C and its name in Forth.
: prototype ( "prototype<semicolon>" -- type c-addr1 u1 c-addr2 u2 )
  "" start-declaration  base-type DUP named-declarator  3 ROLL THIRD THIRD word-name ;

: declare ( kind subject c-addr1 u1 c-addr2 u2 c-addr3 u3 -- )
  NEXTNAME  declaration $@ -TRAILING ";" joined  declaration-position @ (DECLARE) ;

: declare-function ( kind subject type c-addr1 u1 c-addr2 u2 -- )  2>R 2>R signature 2R> 2R> declare ;

: declare-type ( c-addr u "declaration<semicolon>" -- )  start-declaration  base-type at-end? expect-after ;

: z-literal ( c-addr u -- z-addr | )  "\0" joined  STATE @ IF POSTPONE SLITERAL POSTPONE DROP ELSE DROP THEN ;

PUBLIC

\ Open a shared library for the declarations that follow. A name with spaces stands between quotes.
: LIBRARY: ( "name" -- )
  rest-of-line BL SKIP "\"" STRING-PREFIX? IF '"' PARSE 2DROP '"' PARSE ELSE PARSE-NAME THEN  add-library ;

\ Define a word that calls a C function, or gives the address of a C variable. AS gives it another name.
: EXTERN: ( "prototype<semicolon>" -- )
  prototype {: type D: symbol D: name :}
  type function is? IF function-kind newest-library type signature ELSE variable-kind newest-library "p" THEN
  symbol name declare ;

\ Define a word that calls the C function whose address is on top of its arguments.
: FUNPTR: ( "prototype<semicolon>" -- )  indirect-kind 0 prototype declare-function ;

\ Define a word that gives a C function pointer which runs xt.
: CALLBACK: ( xt "prototype<semicolon>" -- )
  prototype 2>R 2>R  callback-kind -ROT  2R> 2R> declare-function ;

\ Describe a C structure, and define /name for its size, and name.member, name.member@ and name.member!.
: STRUCT: ( "name { members }<semicolon>" -- )  "struct " declare-type ;

\ As STRUCT:, for a union.
: UNION: ( "name { members }<semicolon>" -- )  "union " declare-type ;

\ Define a constant for each name in a C enumeration.
: ENUM: ( "{ names }<semicolon>" -- )  "enum " declare-type ;

\ Give a C type a name, for the declarations that follow.
: TYPEDEF: ( "type name<semicolon>" -- )
  "" start-declaration  base-type  BEGIN DUP typedef "," takes? 0= UNTIL  at-end? expect-after ;

\ A transient copy of a string, with a zero byte behind it.
: >Z ( c-addr u -- z-addr )  "\0" joined DROP ;

\ The text before the first zero byte. A null pointer gives an empty string.
: ZCOUNT ( z-addr -- c-addr u )  CSTRING>SSTRING ;

\ The C string up to the next quote.
: Z" ( "text<quote>" -- z-addr | )  '"' PARSE z-literal ; IMMEDIATE

\ The C string up to the next quote, with escapes such as \n and \".
: Z\" ( "text<quote>" -- z-addr | )  PARSE-ESCAPED z-literal ; IMMEDIATE

\ C's errno, as the latest C call of this task left it.
: ERRNO ( -- n )  C-ERRNO@ ;

\ Set what the next C call of this task finds in errno.
: ERRNO! ( n -- )  C-ERRNO! ;

END-LIBRARY
