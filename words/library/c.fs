\ Calling C, by its headers or its prototypes. docs/c.md describes these words.

BEGIN-LIBRARY
"call C" REQUIRE-SYSTEM
REQUIRE c/phrases.fs
REQUIRE c/reading.fs
REQUIRE c/pasting.fs
REQUIRE c/types.fs
REQUIRE c/attributes.fs
REQUIRE c/members.fs
REQUIRE c/grammar.fs
REQUIRE c/records.fs
PRIVATE

\ A name without a slash is left to the system to find.
: add-library ( c-addr u -- )
  DUP 0= IF "the name of a library must follow on the same line" -16 FAIL THEN
  /shared new-shared {: shared :}  newest-library shared shared>older !
  2DUP "/" contains? REACHES-HOST? AND IF located THEN  shared shared>name $!  shared open-shared
  shared "library" libraries constant-in ;

\ A name with spaces stands between quotes.
: parse-file-name ( "name" -- c-addr u )
  rest-of-line BL SKIP "\"" STRING-PREFIX? IF '"' PARSE 2DROP '"' PARSE ELSE PARSE-NAME THEN ;

\ Start on the next declaration in the input. The string is put in front of it.
: start-declaration ( c-addr u "declaration<semicolon>" -- base traits )
  GET-CURRENT NEWEST-IN older-word !  take-declaration
  next-word "typedef" STR= IF unexpected THEN  specifiers ;

\ The name after AS is all that is left, so it may have any character but the semicolon.
: word-name ( base c-addr1 u1 -- c-addr2 u2 )
  next-name "as" CAPSCOMPARE 0= IF
    2DROP  2 advance  unread 2@ BL $SPLIT unread 2!  DUP 0= IF unexpected THEN  plain-qualifiers
  THEN  ROT at-end? expect-after ;

\ Read a declaration of one thing: its type, its symbol and its name in Forth.
: prototype ( "prototype<semicolon>" -- type c-addr1 u1 c-addr2 u2 )
  "" start-declaration {: base traits :}  base traits declared {: type D: name D: symbol :}
  type without-names symbol base name word-name ;

: declare ( kind subject c-addr1 u1 c-addr2 u2 c-addr3 u3 -- )
  NEXTNAME  declaration $@ -TRAILING ";" joined  declaration-position @ (DECLARE) ;

: declare-function ( kind subject type c-addr1 u1 c-addr2 u2 -- )  2>R 2>R signature 2R> 2R> declare ;

: declare-type ( c-addr u "declaration<semicolon>" -- )  start-declaration no-layout  at-end? expect-after ;

\ An unknown name is a mistake here, but a structure may be described later.
: typedef ( base traits -- )
  typedef-declarator {: D: name :}  DUP unknown is? OVER by-tag? 0= AND IF without-names THEN {: type :}
  type unknown is? type by-tag? 0= AND IF type known DROP THEN  type name name-type
  type described-here? name type text-of STR= 0= AND IF type name define-structure THEN ;

: z-literal ( c-addr u -- z-addr | )  "\0" joined  STATE @ IF POSTPONE SLITERAL POSTPONE DROP ELSE DROP THEN ;

PUBLIC

\ Open a shared library for the declarations that follow. A name with spaces stands between quotes.
: LIBRARY: ( "name" -- )  parse-file-name add-library ;

\ Make all that a C header declares known behind the prefix c:, as in c:sqlite3_open.
: HEADER: ( "name" -- )  parse-file-name "c/header.fs" "use-header" run-private ;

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
  "" start-declaration  BEGIN 2DUP typedef "," takes? 0= UNTIL  DROP at-end? expect-after ;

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
