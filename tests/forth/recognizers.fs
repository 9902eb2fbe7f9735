\ Recognizers: the ones that are there, and ones of your own.

5 VALUE v  DEFER d  CREATE table 1 , 2 ,
VOCABULARY outer  ALSO outer DEFINITIONS  VOCABULARY inner  : a:b 6 ;  inner DEFINITIONS  7 VALUE deep
PREVIOUS DEFINITIONS
"BOREAL_TEST" "x y" TRUE SETENV

T{ 7 ->v v  2 +>v v  '>v @  `DUP =>d @>d -> 7 9 9 ' DUP }T
T{ : t ->v 1 +>v =>d @>d '>v @ ;  `DROP 3 t -> ' DROP 4 }T
T{ : t {: x XT: y :} 2 ->x 3 +>x x '>x @  `DUP =>y @>y ;  0 0 t -> 5 5 ' DUP }T
T{ `DUP ``ENDIF : t `DUP ``ENDIF ; t -> ' DUP "ENDIF" FIND-NAME 2DUP }T
T{ <table> @ <table+8> @ -> 1 2 }T
T{ ${BOREAL_TEST} -> "x y" }T$
T{ : t ${BOREAL_TEST} ;  "BOREAL_TEST" "z" TRUE SETENV  t -> "z" }T$
T{ outer:inner:deep outer:a:b ENVIRONMENT:MAX-CHAR  8 TO outer:inner:deep `outer:inner:deep EXECUTE -> 7 6 255 8 }T
T{ 1e+2ei -1e-1-2.5ei : t 3e+4ei ; t -> 1e 2e -0.1e -2.5e 3e 4e }T
T{ float?1. : face 0 ; HEX number?face DECIMAL -> 1e $FACE }T

: unknown? ( c-addr u -- flag )  THROWS -13 = ;
T{ "`" unknown? "`nothing" unknown? "`5" unknown? "+>" unknown? "->DUP" unknown? "<x>" unknown? -> -1 -1 -1 -1 -1 -1 }T
T{ "${}" unknown? "DUP:DUP" unknown? "outer:" unknown? "<table+x>" unknown? "what?1" unknown? -> -1 -1 -1 -1 -1 }T
T{ "1e+i" unknown? "float?" unknown? "' 5" unknown? "' 1e" unknown? FDEPTH -> -1 -1 -1 -1 0 }T

\ POSTPONE takes whatever a recognizer does.
: p POSTPONE 5 POSTPONE 6. POSTPONE 7e POSTPONE `DUP POSTPONE ->v POSTPONE 1e+2ei ; IMMEDIATE
T{ : t p ;  t v -> 5 6. 7e 1e 2e ' DUP }T
T{ : p POSTPONE "a b" ; IMMEDIATE  : t p ;  t -> "a b" }T$
T{ : p ]] ${BOREAL_TEST} [[ ; IMMEDIATE  : t p ;  t -> "z" }T$

T{ "DUP" REC-NAME "5" REC-NUMBER "5." REC-NUMBER -> ``DUP TRANSLATE-NAME 5 TRANSLATE-CELL 5. TRANSLATE-DCELL }T
T{ "1e" REC-FLOAT "1e+2ei" REC-COMPLEX -> 1e TRANSLATE-FLOAT 1e 2e TRANSLATE-COMPLEX }T
T{ "->v" REC-TO "`DUP" REC-TICK "``DUP" REC-DTICK NIP -> 0 ' v TRANSLATE-TO ' DUP TRANSLATE-CELL DUP }T
T{ "${A}" REC-ENV NIP NIP "\"a\"" REC-STRING NIP NIP -> TRANSLATE-ENV SCAN-TRANSLATE-STRING }T
T{ "x" REC-NONE "x" REC-LOCAL "x" REC-SCOPE "x" REC-BODY "x" REC-META "x" REC-FORTH -> TRANSLATE-NONE 0 0 0 0 0 }T
T{ "a\\tb" TRANSLATE-STRING INTERPRETING -> "a\\tb" }T$
T{ "\"a" REC-STRING DROP -> "\"a" }T$
T{ : t [ "5" REC-FORTH COMPILING ] ;  : p [ "6" REC-FORTH POSTPONING ] ;  : u [ p ] ;  t u -> 5 6 }T
T{ "0 ?REC-FOUND" THROWS "0 INTERPRETING" THROWS -> -13 -13 }T
T{ "DUP" REC-FORTH-NT? "1e" REC-FORTH-NT? -> ``DUP 0 }T
T{ "5" [: TRUE ;] ' REC-NUMBER REC-FILTER "5." [: FALSE ;] ' REC-NUMBER REC-FILTER -> 5 TRANSLATE-CELL 0 }T
T{ "RECS" OUTPUT "REC-NAME REC-NUMBER REC-FLOAT REC-STRING REC-SCOPE" STRING-PREFIX? -> TRUE }T

: twice ( x -- x x )  DUP ;
: twice, ( x -- )  LIT, POSTPONE twice ;
' twice  ' twice,  :NONAME LIT, POSTPONE twice, ;  TRANSLATE: translate-twice
: rec-twice ( c-addr u -- x token | 0 )
  2DUP "^" STRING-PREFIX? 0= IF REC-NONE EXIT THEN  1 /STRING S>NUMBER DROP translate-twice ;

' rec-twice ' REC-NUMBER 2 REC-SEQUENCE: numbers
T{ ' numbers GET-RECS "^4" numbers INTERPRETING "x" numbers -> ' rec-twice ' REC-NUMBER 2 4 4 0 }T
T{ "' DUP GET-RECS" THROWS -> -32 }T

\ One that comes first sees the tokens that are words too.
: rec-loud ( c-addr u -- i*x token )  2DUP "v" STR= IF 2DROP 99 TRANSLATE-CELL ELSE REC-NONE THEN ;
3 TO v
' rec-loud ACTION-OF REC-FORTH >BODY >STACK
T{ v  : t v ; t -> 99 99 }T
T{ ACTION-OF REC-FORTH >BODY STACK> v -> ' rec-loud 3 }T

\ With another one in front, everything else still works.
' REC-NONE ACTION-OF REC-FORTH >STACK
' numbers ACTION-OF REC-FORTH GET-RECS 1+ ACTION-OF REC-FORTH SET-RECS
T{ ^1  : t ^2 ; t  : p POSTPONE ^3 ; IMMEDIATE  : t p ; t -> 1 1 2 2 3 3 }T
T{ : t {: x :} 3 0 DO x I + LOOP 1.5e 2. ;  10 t -> 10 11 12 1.5e 2. }T
T{ : t "a  b" ; t -> "a  b" }T$
T{ " a" -> S"  a" }T$
T{ : p {: x :} POSTPONE x POSTPONE S" ;  : t [ 4 p a" ] NIP ;  t -> 4 1 }T
T{ "DROP" THROWS ">R" THROWS ": t {: x :} [ x ] ;" THROWS "99999999999999999999" THROWS -> -4 -14 -14 -11 }T

\ A recognizer gets the numbers that are too large for the usual one.
: rec-long ( c-addr u -- i*x token )  NIP DUP 25 > IF TRANSLATE-CELL ELSE DROP 0 THEN ;
' rec-long ACTION-OF REC-FORTH >BACK
T{ 123456789012345678901234567890 -> 30 }T

\ The older names.
' NOOP ' LIT, ' DROP RECTYPE: old  ' NOOP DUP DUP RECOGNIZER: older
T{ old RECTYPE>INT old RECTYPE>COMP old RECTYPE>POST 5 older ?FOUND INTERPRETING -> ' NOOP ' LIT, ' DROP 5 }T
T{ "x" REC-NUM "x" REC-NT "5" FORTH-RECOGNIZE "5." REC-NUM -> RECTYPE-NULL NOTFOUND 5 RECTYPE-NUM 5. RECTYPE-DNUM }T
T{ TRANSLATE-NT TRANSLATE-NUM TRANSLATE-DNUM TRANSLATE-FLOAT TRANSLATE-STRING
   -> RECTYPE-NT RECTYPE-NUM RECTYPE-DNUM RECTYPE-FLOAT RECTYPE-STRING }T
: rec-seven ( c-addr u -- i*x xt )  "seven" STR= IF 7 ['] TRANSLATE-NUM ELSE ['] NOTFOUND THEN ;
' rec-seven ' outer >BODY @ 2 RECOGNIZER-SEQUENCE: mixed
T{ "seven" ' mixed RECOGNIZE "a:b" ' mixed >BODY RECOGNIZE INTERPRETING "x" mixed -> 7 TRANSLATE-CELL 6 0 }T
T{ ' mixed GET-RECOGNIZERS 1+ SET-RECOGNIZERS seven -> 7 }T
FORTH-RECOGNIZER CONSTANT usual  2 STACK: few  ' REC-NAME few >STACK
T{ few TO FORTH-RECOGNIZER  S" 5" THROWS  usual TO FORTH-RECOGNIZER  5 -> -13 5 }T

:NONAME ( c-addr u -- u xt )  DUP 3 <> IF NO.EXTENSIONS THEN NIP ['] NOOP ;  IS INTERPRETER-NOTFOUND1
:NONAME ( c-addr u -- u xt )  NIP ['] LIT, ;  IS COMPILER-NOTFOUND1
T{ xyz  : t wxyz ; t  "wxyz" THROWS -> 3 4 -13 }T
