\ Gforth's words for errors, debugging and the terminal.
\ stdin: 1 2 +
\ stdin: nonsense
\ stdin:
\ stdin: 1+
\ stdin:
\ stdin:
\ stdin: cd
\ stdin: k
\ stderr: warning: too 5
\ stderr: to the side

: has ( c-addr1 u1 c-addr2 u2 -- flag )  SEARCH NIP NIP ;

T{ 7 ' FAST-THROW CATCH-NOBT NIP -> 7 }T
T{ -13 ERROR$ -> "undefined word" }T$
T{ [: IF "one" ELSE "zero" THEN ;] 2 EXCEPTIONS 1- ' .ERROR $TMP -> "one" }T$
T{ 2 STRERROR "No such file" has -> TRUE }T
T{ "a b c" 2DUP 2 /STRING 1- 1- ' .ERROR-LINE $TMP -> "a >>>b<<< c" }T$
: place ( -- )  INPUT-ERROR-DATA 2DROP DROP .ERROR-LINE ;
T{ "1 place DROP" OUTPUT -> "1 >>>place<<< DROP" }T$
T{ 5 TRUE [: ." too " . ;] ?WARNING  FALSE ' ABORT ?WARNING -> }T
T{ >STDERR ." to the side" OUTFILE-ID STDOUT TO OUTFILE-ID DEBUG-FID -> STDERR STDERR }T
T{ "!!FIXME!!" THROWS ?STACK -> -21 }T
T{ !CSP ?CSP  "!CSP 1 ?CSP" THROWS  CSP @ 0<> -> -22 TRUE }T

T{ "1 \"ab\" ' DUP 2e ... FDROP 2DROP 2DROP" OUTPUT -> "<4> #1 \"ab\" `DUP \nF:<1> 2e " }T$
T{ "2 MAXDEPTH-.S ! 1 2 3 .S MAXDEPTH-.S ON 2DROP DROP" OUTPUT -> "<3> 2 3 " }T$
T{ "??? ." OUTPUT -> "\ndbg> \ndbg>  undefined word\ndbg> 3 " }T$
: t BREAK" here" ;
T{ "4 t ." OUTPUT -> "here <1> 4 \ndbg> \ndbg> 5 " }T$
T{ ' NOOP IS PRINTDEBUGDATA "BREAK:" OUTPUT -> "\ndbg> " }T$
T{ MARKER done  : t ONCE 1 THEN ;  t t t  done -> 1 }T
~~VARIABLE watched  1 ~~VALUE traced
T{ "5 watched !" OUTPUT "watched" has  "2 TO traced" OUTPUT "traced" has  traced -> TRUE TRUE 2 }T
T{ ": zebra1 ; : a-Zebra2 ; MWORDS zebra" OUTPUT -> "\nzebra1 a-Zebra2 " }T$
T{ FORWARD one FORWARD two  : one ;  ".UNRESOLVED" OUTPUT -> "two " }T$
T{ "SIMPLE-SEE t" OUTPUT -> "' t XT-SIMPLE-SEE" OUTPUT }T$
T{ "SEE-CODE DUP" OUTPUT -> "' DUP XT-SEE-CODE" OUTPUT }T$
T{ !TIME 2 MS @TIME 0.002e F>=  ".TIME" OUTPUT "s " has  ``DUP OBSOLETE? -> TRUE TRUE FALSE }T

T{ ROWS COLS -> FORM }T
T{ "-1 2 AT-DELTAXY 3 0 AT-DELTAXY BELL 2 BACKSPACES" OUTPUT -> "\e[1D\e[2B\e[3C\a\b\b" }T$
T{ CR ." abc" OUT @ CR -> 3 }T
T{ CTRL a  : t CTRL [ ; t -> 1 27 }T
T{ "ab" PAD SWAP MOVE  "PAD 9 2 EDIT-LINE PAD SWAP TYPE" OUTPUT -> "ababcd" }T$
T{ KEY-IOR KEY-IOR KEY-IOR -> 'k' 10 -39 }T
T{ K1 K2 K3 K4 K5 K6 K7 K8 K9 K10 K11 K12 -> K-F1 K-F2 K-F3 K-F4 K-F5 K-F6 K-F7 K-F8 K-F9 K-F10 K-F11 K-F12 }T
: .keys ( u ... u -- )  9 0 DO SIMPLE-FKEY-STRING TYPE LOOP ;
T{ "K-ENTER K-TAB K-BACKSPACE K-WINCH K-PAUSE K-SEL K-MUTE K-VOLUP K-VOLDOWN .keys" OUTPUT
   -> "K-VOLDOWNK-VOLUPK-MUTEK-SELK-PAUSEK-WINCHK-BACKSPACEK-TABK-ENTER" }T$
T{ "K-LEFT K-CTRL-MASK OR FKEY." OUTPUT -> "K-LEFT K-CTRL-MASK OR" }T$
T{ "65 FKEY." THROWS -> -24 }T

\ Colours go only to a terminal.
T{ "DEFAULT-COLOR ERROR-COLOR ERROR-HL-INV ERROR-HL-UL WARNING-COLOR INFO-COLOR SUCCESS-COLOR" OUTPUT -> "" }T$
T{ "INPUT-COLOR STATUS-COLOR COMPILE-COLOR POSTPONE-COLOR" OUTPUT -> "" }T$

: refused ( "names" -- n )  0 BEGIN PARSE-NAME DUP WHILE THROWS -21 = - REPEAT 2DROP ;
T{ refused CODE ;CODE END-CODE ABI-CODE ;ABI-CODE INIT-ASM DISCODE FLUSH-ICACHE
   -> 8 }T
T{ refused NEXT-SECTION PREVIOUS-SECTION EXTRA-SECTION LP@ LP! >L F>L BEFORE-LINE BEFORE-WORD LINE-END-HOOK
   -> 10 }T
T{ refused SET-EXECUTE SET->INT SET->COMP SET-NAME>STRING SET-NAME>LINK CODE-ADDRESS!
   -> 6 }T
T{ ALSO ASSEMBLER CONTEXT @ EDITOR CONTEXT @ PREVIOUS = -> FALSE }T

T{ "ESC[" OUTPUT -> "\e[" }T$
: twice ( n -- n )  2 * ;
T{ "\"twice\" FIND-NAME NAME-SEE" OUTPUT -> "SEE twice" OUTPUT }T$
CREATE spot 0 ,
T{ "' DUP .ADDR. spot .ADDR. 255 .ADDR." OUTPUT -> "`DUP <spot> $FF " }T$
T{ -1 spot !  spot SC@ spot SX@ spot UX@ -> -1 -1 -1 }T

?: twice
  3 * ;
?: thrice 3 * ;
T{ 1 twice 1 thrice  "?: twice 4 *" THROWS -> 2 3 -39 }T

: last-included ( -- c-addr u )  INCLUDED-FILES DUP $[]# 1- SWAP $[]@ ;
T{ INCLUDED-FILES $[]#  MARKER gone  0 INCLUDE included/increment.fs DROP  INCLUDED-FILES $[]# SWAP - -> 1 }T
T{ last-included "increment.fs" has  ".INCLUDED" OUTPUT "increment.fs" has -> TRUE TRUE }T
T{ gone  last-included "increment.fs" has -> FALSE }T
