\ Gforth's other words for the window and the keys.

\ The width of the window. [gforth]
: COLS ( -- u )  FORM NIP ;

\ The height of the window. [gforth]
: ROWS ( -- u )  FORM DROP ;

PRIVATE

VARIABLE last-column

: move-cursor ( n char1 char2 -- )
  THIRD 0< SELECT  OVER IF  "\e[" TYPE SWAP ABS 0 DEC.R EMIT  ELSE 2DROP THEN ;

PUBLIC

\ Holds the column of the cursor. Storing into it changes nothing. [gforth]
: OUT ( -- a-addr )  CURSOR-COLUMN last-column !  last-column ;

\ Move the cursor n1 columns to the right and n2 rows down. [gforth]
: AT-DELTAXY ( n1 n2 -- )  SWAP 'D' 'C' move-cursor  'A' 'B' move-cursor ;

\ Ring the bell. [gforth]
: BELL ( -- )  #BELL EMIT ;

\ Write n backspaces. [gforth]
: BACKSPACES ( n -- )  0 MAX 0 ?DO #BS EMIT LOOP ;

\ The code of Ctrl with the first character of name. [gforth]
: CTRL ( "name" -- char )  CHAR TOUPPER $40 XOR ;
COMPSEM: [ ' CTRL COMPILE, ] LIT, ;

\ As KEY, but leave an error's code, or -39 at the end of the input. [gforth]
: KEY-IOR ( -- char|ior )  ['] KEY CATCH ?DUP 0= IF DUP 0< IF DROP -39 THEN THEN ;

\ As ACCEPT, for a buffer that holds n2 characters already. They are shown, and what is typed follows them. [gforth]
: EDIT-LINE ( c-addr n1 n2 -- n3 )  OVER MIN 0 MAX >R  OVER R@ TYPE  R@ /STRING ACCEPT R> + ;

\ The older name of a function key. [gforth]
' K-F1 ALIAS K1  ' K-F2 ALIAS K2  ' K-F3 ALIAS K3  ' K-F4 ALIAS K4  ' K-F5 ALIAS K5  ' K-F6 ALIAS K6

\ The older name of a function key. [gforth]
' K-F7 ALIAS K7  ' K-F8 ALIAS K8  ' K-F9 ALIAS K9  ' K-F10 ALIAS K10  ' K-F11 ALIAS K11  ' K-F12 ALIAS K12

\ The code of a key for which EKEY gives a character, and never this. [gforth]
$80000030 CONSTANT K-ENTER ( -- u )  $80000031 CONSTANT K-TAB ( -- u )

\ The code of a key for which EKEY gives a character, and never this. [gforth]
$80000032 CONSTANT K-BACKSPACE ( -- u )

\ The code of an event that EKEY never gives. [gforth]
$80000033 CONSTANT K-WINCH ( -- u )  $80000034 CONSTANT K-PAUSE ( -- u )  $80000035 CONSTANT K-SEL ( -- u )

\ The code of a key that EKEY never gives. [gforth]
$80000036 CONSTANT K-MUTE ( -- u )  $80000037 CONSTANT K-VOLUP ( -- u )  $80000038 CONSTANT K-VOLDOWN ( -- u )

PRIVATE

\ The words for keys are those from K-VOLDOWN back whose names start with K-.
: key-word? ( u nt -- flag )  DUP NAME>STRING "K-" STRING-PREFIX? IF NAME>XT EXECUTE = ELSE 2DROP FALSE THEN ;
: .mask ( u xt -- )  TUCK EXECUTE AND IF SPACE .NAME ." OR" ELSE DROP THEN ;

PUBLIC

\ The name of the word for a special key that has no masks. [gforth]
: SIMPLE-FKEY-STRING ( u1 -- c-addr u2 )
  ['] K-VOLDOWN BEGIN  2DUP key-word? 0= WHILE
    NAME>LINK DUP 0= IF "this is not the code of a special key" -24 FAIL THEN
  REPEAT NIP NAME>STRING ;

\ Write the code that gives a special key, with its masks. [gforth]
: FKEY. ( u -- )
  DUP K-SHIFT-MASK K-CTRL-MASK OR K-ALT-MASK OR INVERT AND SIMPLE-FKEY-STRING TYPE
  DUP ['] K-SHIFT-MASK .mask  DUP ['] K-CTRL-MASK .mask  ['] K-ALT-MASK .mask ;
