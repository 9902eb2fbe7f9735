\ Gforth's meanings where Boreal has others. The flag --gforth loads this file.

BEGIN-LIBRARY
REQUIRE support/gforth-names.fs

ENVIRONMENT-WORDLIST IN-WORDLIST : GFORTH ( -- c-addr u )  "0.7.3" ;
WRAP-NUMBERS ON
9 MAXDEPTH-.S !

PRIVATE

\ A word that Gforth 0.7.3 lacks can still be used, but a program that looks for it does not find it.
: known ( nt1|0 -- nt2|0 )  DUP IF DUP YIELDS? 0= AND THEN ;
: known-word ( nt|0 -- xt n | 0 )  known DUP IF found THEN ;
: defined? ( "name" -- flag )  PARSE-NAME 2DUP FIND-LOCAL NIP -ROT FIND-NAME known OR 0<> ;

substitutes SET-CURRENT

: DOES>  ( -- )  ['] SET-DOES> noname-for ;

PRIVATE

\ What goes on the return stack outside a definition may stay there from line to line.
' substitute-for 'COMPILE-ONLY !

\ In Gforth an orig lies on the data stack and is not zero, and programs close all the origs above a zero.
\ So each leaves a mark there, unless a semicolon might close it.
$0816_0816_0816 CONSTANT orig-mark

: marking? ( -- flag )  AT-PROMPT? in-family? OR 0= ;
: mark ( i*x -- j*x )  marking? IF orig-mark THEN ;
: unmark ( i*x -- j*x )  DEPTH IF  DUP orig-mark = 0 class-at if-kind = AND marking? AND IF DROP THEN  THEN ;

\ Run xt on a finite float. Of any other, Gforth 0.7.3 writes the first three characters of its name in C.
: write-float ( xt -- ) ( F: r -- )
  FDUP FDUP F- F0= IF EXECUTE EXIT THEN DROP
  FDUP f>bits 0<  FDUP F= IF "-inf" ELSE "-nan" THEN DROP  SWAP 1+ + 3 TYPE ;

: key-or-eof ( -- char )  KEY DUP 0< IF DROP #EOF THEN ;

\ Gforth edits the line even if it comes from a pipe, and so echoes it.
: echoed-line ( c-addr n1 -- n2 )
  {: buffer room :}  0 BEGIN
    KEY  DUP 0< IF OVER 0= IF BYE THEN DROP #LF THEN
  DUP #LF <> WHILE
    OVER room < OVER #CR <> AND IF  OVER buffer + C! 1+  ELSE DROP THEN
  REPEAT DROP  buffer OVER TYPE SPACE ;

2VARIABLE included-table
VARIABLE included-texts
VARIABLE included-pairs

: add-included ( c-addr u -- )
  included-texts $+[]!  included-texts DUP $[]# 1- SWAP $[]@  included-pairs >STACK included-pairs >STACK ;

PUBLIC

\ For 2@: a table with a pair for 2@ that names each file read from disk, and how many there are. [gforth]
: INCLUDED-FILES ( -- a-addr )
  included-texts $[]FREE  included-pairs $FREE
  BEGIN  included-texts $[]# INCLUDED-FILE DUP WHILE  add-included  REPEAT 2DROP
  included-pairs $@ DROP included-texts $[]# included-table 2!  included-table ;

\ The version of Gforth that Boreal stands in for. [gforth]
: VERSION-STRING ( -- c-addr u )  "0.7.3" ;

\ Look a name up in the search order, but not among the words that Gforth 0.7.3 lacks. [gforth]
: FIND-NAME ( c-addr u -- nt|0 )  FIND-NAME known ;

\ Look a name up in one wordlist, but not among the words that Gforth 0.7.3 lacks. [gforth]
: SEARCH-WORDLIST ( c-addr u wid -- xt n | 0 )  FIND-NAME-IN known-word ;

\ As FIND, for a string. [gforth]
: SFIND ( c-addr u -- xt n | 0 )  FIND-NAME known-word ;

\ Look up a counted string, as FIND-NAME does. [gforth]
: FIND ( c-addr -- c-addr|xt n )  DUP COUNT SFIND DUP IF ROT DROP THEN ;

\ True if FIND-NAME finds name. It parses when it runs. [gforth]
: DEFINED ( "name" -- flag )  defined? ;

\ True if FIND-NAME finds name. [gforth]
: [DEFINED] ( "name" -- flag )  defined? ; IMMEDIATE

\ True unless FIND-NAME finds name. [gforth]
: [UNDEFINED] ( "name" -- flag )  defined? 0= ; IMMEDIATE

\ As [IF], on whether FIND-NAME finds name. [gforth]
: [IFDEF] ( "name" -- )  defined? POSTPONE [IF] ; IMMEDIATE

\ As [IF], on whether FIND-NAME does not find name. [gforth]
: [IFUNDEF] ( "name" -- )  defined? 0= POSTPONE [IF] ; IMMEDIATE

\ Interpret the rest of the line. [gforth]
: INTERPRET ( i*x "text" -- j*x )  BEGIN PARSE-NAME DUP WHILE 'PARSE PERFORM REPEAT 2DROP ;

\ The next text between chars, as a counted string at HERE. [gforth]
: WORD ( char "text<char>" -- c-addr )  WORD HERE OVER C@ 2 + MOVE  HERE ;

\ Append the text up to the next quote to data space, as a counted string, and align HERE. [gforth]
: ," ( "text<quote>" -- )  '"' PARSE S, ;

\ The remainder of r1 divided by r2, with the sign of r1. [gforth]
: FMOD ( F: r1 r2 -- r3 )  FREM ;

\ As without the flag, but write an infinity or a NaN in three characters. [gforth]
: F. ( F: r -- )  ['] F. write-float ;

\ As without the flag, but write an infinity or a NaN in three characters. [gforth]
: FS. ( F: r -- )  ['] FS. write-float ;

\ As without the flag, but write an infinity or a NaN in three characters. [gforth]
: FE. ( F: r -- )  ['] FE. write-float ;

\ Divide a double by an unsigned number, rounding down. [gforth]
: DU/MOD ( d u -- remainder quotient )  DU/MOD SWAP ;

\ A variable of the compiler of Gforth 0.7.3. Programs reset it, and Boreal's compiler does not read it. [gforth]
VARIABLE LEAVE-SP ( -- a-addr )

\ Another such variable. [gforth]
VARIABLE DEAD-CODE ( -- a-addr )

\ Read a line. Away from a terminal, echo it, and leave the program at the end of the input. [gforth]
: ACCEPT ( c-addr n1 -- n2 )  TO-TERMINAL? IF ACCEPT ELSE echoed-line THEN ;

\ Read a byte, or #EOF at the end of the input. IS changes it. [gforth]
DEFER KEY ( -- char )  ' key-or-eof IS KEY

' KEY? ' CR

\ Start a new line. IS changes it. [gforth]
DEFER CR ( -- )  IS CR

\ True if KEY would not wait. IS changes it. [gforth]
DEFER KEY? ( -- flag )  IS KEY?

\ As without the flag, and leave a cell that is not zero while compiling. [gforth]
: IF ( C: -- orig ) ( flag -- )  POSTPONE IF mark ; IMMEDIATE

\ As without the flag, and leave a cell that is not zero while compiling. [gforth]
: ?DUP-IF ( C: -- orig ) ( x -- x | )  POSTPONE ?DUP-IF mark ; IMMEDIATE

\ As without the flag, and leave a cell that is not zero while compiling. [gforth]
: ?DUP-0=-IF ( C: -- orig ) ( x -- | x )  POSTPONE ?DUP-0=-IF mark ; IMMEDIATE

\ As without the flag, and leave a cell that is not zero while compiling. [gforth]
: AHEAD ( C: -- orig ) ( -- )  POSTPONE AHEAD mark ; IMMEDIATE

\ As without the flag, and leave a cell that is not zero while compiling. [gforth]
: WHILE ( C: dest -- orig dest ) ( flag -- )  POSTPONE WHILE mark ; IMMEDIATE

\ As without the flag, and take the cell that WHILE has left. [gforth]
: REPEAT ( C: orig dest -- ) ( -- )  POSTPONE AGAIN unmark POSTPONE THEN ; IMMEDIATE

\ As without the flag, and take the cell that IF has left. [gforth]
: THEN ( C: orig -- ) ( -- )  unmark POSTPONE THEN ; IMMEDIATE

\ Another name for THEN. [gforth]
' THEN ALIAS ENDIF ( C: orig -- ) ( -- ) IMMEDIATE

\ As without the flag, and take the cell of an orig. [gforth]
: CS-DROP ( C: item -- ) ( -- )  unmark CS-DROP ;

END-LIBRARY
