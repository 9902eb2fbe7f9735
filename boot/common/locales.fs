\ Texts in several languages. A text's id is its index in the array of strings that each locale has.

\ The vocabulary of the locales, in which case matters. Running one makes it the current locale. [gforth]
CS-VOCABULARY LOCALES ( -- )

PRIVATE

' LOCALES >BODY @ CONSTANT locales-wordlist

\ A locale is its array, and the locale to ask for the texts that it lacks.
: locale>fallback ( locale -- a-addr )  CELL+ ;
VARIABLE current-locale

: find-locale ( c-addr u -- locale|0 )  locales-wordlist FIND-NAME-IN DUP IF >BODY THEN ;

: locale ( fallback "name" -- locale )
  GET-CURRENT >R  locales-wordlist SET-CURRENT  CREATE  R> SET-CURRENT
  HERE 0 , SWAP ,  DOES> current-locale ! ;

\ The locale of the texts as the program has them. [gforth]
0 locale program ( -- )
CONSTANT program-locale

\ The locale at the start, and the one that the others fall back on. [gforth]
program-locale locale default ( -- )
DUP current-locale !  CONSTANT default-locale

\ de_AT falls back on de.
: add-locale ( c-addr u -- locale )
  2DUP '_' $SPLIT 2DROP find-locale DUP 0= default-locale AND OR  -ROT NEXTNAME locale ;

: text>id ( c-addr u -- lsid )
  program-locale $[]# 0 ?DO  2DUP I program-locale $[]@ STR= IF 2DROP I UNLOOP EXIT THEN  LOOP
  program-locale $+[]!  program-locale $[]# 1- ;

: ?id ( lsid -- lsid )  DUP program-locale $[]# U>= IF "this is not the id of a text" -24 FAIL THEN ;

\ While a table is read: the locale of each column, and the id of the row.
VARIABLE column-locales
VARIABLE row-id

: table-field ( c-addr u field line -- )
  1 = IF  >R 2DUP find-locale ?DUP IF NIP NIP ELSE add-locale THEN  R> column-locales $[] ! EXIT  THEN
  DUP 0= IF  DROP text>id row-id ! EXIT  THEN
  DUP column-locales $[]# < THIRD AND IF  row-id @ SWAP column-locales $[] @ $[]!  ELSE DROP 2DROP THEN ;

\ Write a field for this locale and each older one, the oldest first. xt gives a field from a name token.
: .fields ( nt xt -- )
  OVER NAME>LINK ?DUP IF  OVER RECURSE CSV-SEPARATOR EMIT  THEN  EXECUTE .QUOTED-CSV ;
: .row ( xt -- )  locales-wordlist NEWEST-IN SWAP .fields CR ;

PUBLIC

\ The id of the text up to the next quote. The same text always has the same id. [gforth]
: L" ( "text<quote>" -- lsid )  '"' PARSE text>id ;
COMPSEM: '"' PARSE text>id LIT, ;

\ The text as the program has it. [gforth]
: NATIVE@ ( lsid -- c-addr u )  ?id program-locale $[]@ ;

\ The text in the current locale, or else in the one that it falls back on. [gforth]
: LOCALE@ ( lsid -- c-addr u )
  ?id current-locale @ BEGIN  2DUP $[]@ NIP 0=  OVER locale>fallback @ AND ?DUP WHILE  NIP  REPEAT $[]@ ;

\ Give a text its form in the current locale. [gforth]
: LOCALE! ( c-addr u lsid -- )  ?id current-locale @ $[]! ;

\ Define a locale in LOCALES. One called de_AT falls back on de, and any on default and then program. [gforth]
: LOCALE: ( "name" -- )  PARSE-NAME DUP 0= -16 AND THROW  add-locale DROP ;

\ Read texts from a CSV file. Its first line names the locales, and its first column is the program's. [gforth]
: LOCALE-CSV ( "name" -- )  column-locales $FREE  PARSE-NAME FILE>FPATH ['] table-field READ-CSV ;

\ Write all texts in the form that LOCALE-CSV reads. [gforth]
: .LOCALE-CSV ( -- )
  ['] NAME>STRING .row  program-locale $[]# 0 ?DO  I row-id !  [: row-id @ SWAP >BODY $[]@ ;] .row  LOOP ;

\ As .LOCALE-CSV, into a new file. [gforth]
: LOCALE-CSV-OUT ( "name" -- )
  PARSE-NAME W/O CREATE-FILE THROW >R  ['] .LOCALE-CSV R@ OUTFILE-EXECUTE  R> CLOSE-FILE THROW ;
