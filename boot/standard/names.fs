\ Name tokens: what a word is called, and what it does when interpreted or compiled.

\ The xt that runs when the word is interpreted. [tools-ext]
' NAME>XT ALIAS NAME>INTERPRET ( nt -- xt )

\ Running xt2 on xt1 does what the word does when it is compiled. [tools-ext]
: NAME>COMPILE ( nt -- xt1 xt2 )  DUP COMPILATION SWAP IMMEDIATE? IF ['] EXECUTE ELSE ['] COMPILE, THEN ;

\ The older name of NAME>INTERPRET. [gforth]
' NAME>XT ALIAS NAME>INT ( nt -- xt )

\ The older name of NAME>COMPILE. [gforth]
' NAME>COMPILE ALIAS NAME>COMP ( nt -- xt1 xt2 )

\ Run xt on each name token of a wordlist, the newest first, until it leaves false. [tools-ext]
: TRAVERSE-WORDLIST ( i*x xt wid -- j*x )
  NEWEST-IN BEGIN DUP WHILE  2DUP 2>R SWAP EXECUTE  2R> ROT IF NAME>LINK ELSE DROP 0 THEN  REPEAT 2DROP ;

PRIVATE

\ Make the latest word compile as this one does.
: same-flags ( nt -- )
  DUP COMPILE-ONLY? IF COMPILE-ONLY THEN  DUP IMMEDIATE? IF IMMEDIATE THEN
  DUP COMPILATION TUCK SWAP NAME>XT = IF DROP ELSE SET-COMPSEM THEN ;

: same-as ( nt "name" -- )  DUP ALIAS same-flags ;

PUBLIC

\ Define new to do what old does. [tools-ext]
: SYNONYM ( "new" "old" -- )  PARSE-NAME (') -ROT NEXTNAME same-as ;

\ Remove name and every later word. [tools-ext]
: FORGET ( "name" -- )  (') (FORGET) forgotten ;

\ The name token of xt, or 0 if it is no execution token. [gforth]
: XT>NAME ( xt -- nt|0 )  DUP XT? AND ;

\ The name token of xt, or 0 if it has no name or is no execution token. [gforth]
: >NAME ( xt -- nt|0 )  XT>NAME DUP IF DUP NAME>STRING NIP 0<> AND THEN ;

\ The name token of the latest word, or 0 if it has no name. [gforth]
: LATEST ( -- nt|0 )  LATESTNT >NAME ;

\ Write a word's name and a space. [gforth]
: .NAME ( nt -- )  NAME>STRING TYPE SPACE ;

\ Write a word's name and a space. [gforth]
' .NAME ALIAS ID. ( nt -- )

\ Write a word's name and a space. [gforth]
' .NAME ALIAS .ID ( nt -- )

\ Running xt2 on xt1 does what name does when it is compiled. [gforth]
: COMP' ( "name" -- xt1 xt2 )  (') NAME>COMPILE ;

\ Compile what COMP' gives for name, as two numbers. [gforth]
: [COMP'] ( "name" -- )  COMP' SWAP POSTPONE LITERAL POSTPONE LITERAL ; IMMEDIATE COMPILE-ONLY

\ Compile what running xt2 on xt1 does. [gforth]
: POSTPONE, ( xt1 xt2 -- )  DUP ['] EXECUTE = IF DROP ELSE SWAP POSTPONE LITERAL THEN  COMPILE, ;
