\ Taking the text of one pasted declaration from Forth's input.

BEGIN-LIBRARY
REQUIRE phrases.fs
REQUIRE reading.fs
PRIVATE

\ The declaration, without its comments and its semicolon, and where it began.
$VARIABLE declaration
VARIABLE declaration-position

: unclosed-declaration ( -- )
  declaration-position @ "unclosed C declaration: the semicolon is missing" -39 FAIL-FROM ;

: input-char ( "char" -- char )
  rest-of-line IF C@ 1 >IN +! EXIT THEN  DROP REFILL 0= IF unclosed-declaration THEN  #LF ;

: input-skip? ( c-addr u -- flag )  TUCK rest-of-line 2SWAP STRING-PREFIX? TUCK AND >IN +! ;

\ A comment reads as a space.
: source-char ( "char" -- char )
  "/*" input-skip? IF  BEGIN "*/" input-skip? 0= WHILE input-char DROP REPEAT  BL EXIT  THEN
  "//" input-skip? "\\ " input-skip? OR IF  BEGIN input-char #LF = UNTIL  BL EXIT  THEN
  input-char BL MAX ;

: after-blank? ( -- flag )  declaration $@LEN 0=  declaration $@ " " STRING-SUFFIX? OR ;
: keep-char ( char -- )  DUP BL = after-blank? AND IF DROP ELSE declaration C$+! THEN ;

\ After a quote, keep all up to its partner as it stands.
: keep-quoted ( "text<quote>" -- )
  rest-of-line OVER SWAP -1 /STRING quoted-length 1-  DUP >IN +!  declaration $+! ;

\ Take the input up to the first semicolon outside braces, and start to read it. The string is put in front.
\ Outside all brackets, a quote is part of a Forth name.
: take-declaration ( c-addr u "declaration<semicolon>" -- )
  declaration $!  KEPT-POSITION declaration-position !  0 0 {: braces brackets :}
  BEGIN  source-char {: char :}  char ';' <> braces 0> OR WHILE
    char keep-char  char nesting +TO brackets
    char "{}" one-of? IF char nesting +TO braces THEN
    char quote? brackets 0> AND IF keep-quoted THEN
  REPEAT  declaration $@ -TRAILING 0 read-from ;

END-LIBRARY
