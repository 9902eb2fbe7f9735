\ Words from older Forths that programs still use, and that Gforth keeps.

PRIVATE

\ The machine checks each change to these pointers, so they are no cells that a program could store into.
\ Such a word reads the access that follows it. Its body holds the xts that fetch, store and add.
: next-access ( a-addr "access" -- xt )
  PARSE-NAME {: token u :}  CASE
    token u "@" STR= ?OF @ ENDOF  token u "!" STR= ?OF CELL+ @ ENDOF  token u "+!" STR= ?OF 2 CELLS + @ ENDOF
    DROP 0 0
  ENDCASE
  DUP 0= IF "this word is not a variable: @ must follow at once, or ! where its help allows that" -21 FAIL THEN ;

: register ( xt1 xt2 xt3 "name" -- )
  CREATE HERE >R  ROT , SWAP , ,
  R> [: next-access COMPILE, ;] CLOSURE-AT SET-COMPSEM  DOES> next-access EXECUTE ;

: move-here ( addr -- )  HERE - ALLOT ;

PUBLIC

\ Stands for the variable that holds HERE. @, ! or +! must follow. [gforth]
' HERE ' move-here ' ALLOT register DP ( "access" -- )

\ Stands for the variable that holds the wordlist for new words. @ or ! must follow. [gforth]
' GET-CURRENT ' SET-CURRENT 0 register CURRENT ( "access" -- )

\ Stands for the variable that holds the first wordlist of the search order. @ or ! must follow. [gforth]
' first-wordlist ' replace-top 0 register CONTEXT ( "access" -- )

\ Stands for the variable that holds the latest word's name token. @ must follow. [gforth]
' LATEST 0 0 register LAST ( "access" -- )

\ Stands for the variable that holds the latest word's xt. @ must follow. [gforth]
' LATESTXT 0 0 register LASTCFA ( "access" -- )

\ The older name of >NAME. [gforth]
' >NAME ALIAS >HEAD ( xt -- nt|0 )

\ The name token of xt and true, or else 0 and false. [gforth]
: LOOK ( xt -- nt flag )  >NAME DUP 0<> ;

\ End a counted loop as +LOOP does, but leave the limit out when counting down too. [gforth]
: S+LOOP ( C: do-sys -- ) ( n -- )  ]] DUP 0< OVER I + I' = AND IF DROP LEAVE THEN +LOOP [[ ; IMMEDIATE

\ The address that is none. [gforth]
0 CONSTANT NIL ( -- 0 )

\ True if name can be found. Unlike [DEFINED], it parses when it runs. [gforth]
: DEFINED ( "name" -- flag )  POSTPONE [DEFINED] ;

\ Read a counted string as SNUMBER? does, but leave the string under the 0 if it is no number. [gforth]
: NUMBER? ( c-addr -- c-addr 0 | n -1 | d n )  DUP >R COUNT SNUMBER? ?DUP 0= IF R@ 0 THEN RDROP ;

\ Read a counted string as a number, or throw. [gforth]
: NUMBER ( c-addr -- d )
  DUP COUNT S>NUMBER? 0= IF  2DROP COUNT >message " is not a number" +message  message> (abort")  THEN  ROT DROP ;

\ Add a string to the counted string at c-addr2. [gforth]
: +PLACE ( c-addr1 u c-addr2 -- )  2DUP 2>R COUNT + SWAP MOVE  2R> TUCK C@ + SWAP C! ;

\ The rest of the line is a comment, meant for a glossary. [gforth]
' \ ALIAS \G ( "text" -- ) IMMEDIATE

\ The rest of the line is a comment, which names a script's interpreter. [gforth]
' \ ALIAS #! ( "text" -- ) IMMEDIATE

\ Add the folder of this name to FPATH. [gforth]
: FPATH+ ( "folder" -- )  FPATH PATH+ ;

\ Make FPATH hold these folders, which bars separate. [gforth]
: FPATH= ( "folders" -- )  FPATH PATH= ;

\ The older name of LATESTXT. [gforth]
' LATESTXT ALIAS LASTXT ( -- xt )

\ The older name of ACTION-OF. [gforth]
' ACTION-OF ALIAS WHAT'S ( "name" -- xt ) IMMEDIATE

\ Make the deferred word of this name run xt. Unlike IS, it parses when it runs. [gforth]
: <IS> ( xt "name" -- )  ' DEFER! ;

\ Compile what IS does. [gforth]
' IS ALIAS [IS] ( "name" -- ) IMMEDIATE COMPILE-ONLY

\ Exchange the top two frames of CS. [gforth]
: BUT ( C: a b -- b a ) ( -- )  1 CS-ROLL ; IMMEDIATE COMPILE-ONLY

\ Copy the top frame of CS. [gforth]
: YET ( C: dest -- dest dest ) ( -- )  0 CS-PICK ; IMMEDIATE COMPILE-ONLY

\ Align HERE for a word's header, which is as ALIGN does. [gforth]
' ALIGN ALIAS CFALIGN ( -- )

\ As VARIABLE, for an address. [gforth]
' VARIABLE ALIAS AVARIABLE ( "name" -- )

\ As CONSTANT, for an address. [gforth]
' CONSTANT ALIAS ACONSTANT ( addr "name" -- )

\ As VALUE, for an address. [gforth]
' VALUE ALIAS AVALUE ( addr "name" -- )

\ As LITERAL, for an address. [gforth]
' LITERAL ALIAS ALITERAL ( addr -- ) IMMEDIATE COMPILE-ONLY

\ As the comma, for an address. [gforth]
' , ALIAS A, ( addr -- )

\ As the store, for an address. [gforth]
' ! ALIAS A! ( addr a-addr -- )

\ As USER, for an address. [gforth]
' USER ALIAS AUSER ( "name" -- )

\ Round up to an address that suits a word's header, which is as ALIGNED does. [gforth]
' ALIGNED ALIAS CFALIGNED ( addr -- a-addr )

\ As VALUE, 2VALUE and FVALUE, for a value that ADDR is used on. [gforth]
' VALUE ALIAS VARUE  ' 2VALUE ALIAS 2VARUE  ' FVALUE ALIAS FVARUE

\ As FIND, for a string. [gforth]
: SFIND ( c-addr u -- xt n | 0 )  FIND-NAME DUP IF found THEN ;

\ As WORD, but leave the string where it is in the line. [gforth]
: SWORD ( char "text<char>" -- c-addr u )  parse-delimited ;

\ How many cells of the data stack a control-flow item takes: none, as they have a stack of their own. [gforth]
0 CONSTANT CS-ITEM-SIZE ( -- u )

\ The characters in a line of a block, the lines in a block, and the characters in a block. [gforth]
64 CONSTANT C/L ( -- u )  16 CONSTANT L/S ( -- u )  1024 CONSTANT CHARS/BLOCK ( -- u )

\ The answer to a query of ENVIRONMENT?, or false. [gforth]
: E? ( "name" -- i*x )  PARSE-NAME ENVIRONMENT? 0= IF FALSE THEN ;

\ Another name of E?. [gforth]
' E? ALIAS HAS? ( "name" -- i*x )

\ As OPEN-PATH-FILE, for the places that INCLUDED searches. [gforth]
: OPEN-FPATH-FILE ( c-addr1 u1 -- fileid c-addr2 u2 0 | ior )  FPATH OPEN-PATH-FILE ;

\ Make a search path hold just this folder. [gforth]
: ONLY-PATH ( c-addr u path -- )  DUP CLEAR-PATH ALSO-PATH ;

\ The older name of ABSOLUTE-FILE?. [gforth]
' ABSOLUTE-FILE? ALIAS ABSOLUT-PATH? ( c-addr u -- flag )
