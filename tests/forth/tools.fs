\ Name tokens, and the rest of Programming-Tools.

: plain 1 ;
: urgent 2 ; IMMEDIATE
: token ( "name" -- nt )  PARSE-NAME FIND-NAME ;

T{ token PLAIN NAME>STRING -> "plain" }T$
T{ token no-such-word -> 0 }T
T{ token plain NAME>INTERPRET  token urgent NAME>INT -> ' plain ' urgent }T
T{ token plain NAME>COMPILE -> ' plain ' COMPILE, }T
T{ token urgent NAME>COMP -> ' urgent ' EXECUTE }T
T{ token plain IMMEDIATE?  token urgent IMMEDIATE? -> FALSE TRUE }T
T{ token urgent NAME>LINK -> token plain }T
T{ ' plain >NAME  ' plain XT>NAME  12345 >NAME -> token plain DUP 0 }T
T{ ' plain XT?  HERE XT? -> TRUE FALSE }T
T{ "token plain DUP .NAME DUP ID. .ID" OUTPUT -> "plain plain plain " }T$
CREATE with-data 5 ,
T{ with-data BODY>  "12 BODY>" THROWS -> ' with-data -31 }T
T{ ' DUP >BODY 2@  ' EMIT >BODY @ -> 0 0 0 }T
T{ "5 NAME>STRING" THROWS 0<> -> TRUE }T

T{ : newest ; LATEST LATESTNT LATESTXT -> token newest DUP ' newest }T
T{ :NONAME ; LATESTXT = LATEST -> TRUE 0 }T

T{ COMP' plain -> ' plain ' COMPILE, }T
: by-token [COMP'] plain EXECUTE [COMP'] urgent EXECUTE POSTPONE LITERAL ; IMMEDIATE
T{ :NONAME by-token ; EXECUTE -> 1 2 }T
: postponed [ COMP' plain POSTPONE, COMP' urgent POSTPONE, ] POSTPONE LITERAL ; IMMEDIATE
T{ :NONAME postponed ; EXECUTE -> 1 2 }T

SYNONYM simple plain
SYNONYM hasty urgent
SYNONYM push >R
T{ simple :NONAME simple hasty LITERAL 3 push R> ; EXECUTE -> 1 1 2 3 }T
T{ token simple NAME>STRING -> "simple" }T$
T{ "1 push" THROWS -> -14 }T
5 VALUE five  SYNONYM cinq five
T{ 6 TO cinq five -> 6 }T
SYNONYM plain plain
T{ plain -> 1 }T
T{ "SYNONYM new no-such-word" THROWS  [DEFINED] new -> -13 FALSE }T
T{ "SYNONYM" THROWS -> -16 }T

WORDLIST CONSTANT three-words
GET-CURRENT three-words SET-CURRENT  1 CONSTANT a  2 CONSTANT b  3 CONSTANT a  SET-CURRENT
: run-each NAME>INTERPRET EXECUTE TRUE ;
: run-to-two NAME>INTERPRET EXECUTE DUP 2 <> ;
T{ ' run-each three-words TRAVERSE-WORDLIST -> 3 2 1 }T
T{ ' run-to-two three-words TRAVERSE-WORDLIST -> 3 2 }T
T{ ' run-each WORDLIST TRAVERSE-WORDLIST -> }T
T{ "B" three-words FIND-NAME-IN NAME>INTERPRET EXECUTE  "c" three-words FIND-NAME-IN -> 2 0 }T

: under-them N>R NEGATE NR> ;
T{ 1 10 20 30 3 under-them -> -1 10 20 30 3 }T
T{ 1 0 under-them -> -1 0 }T
: two-sets N>R N>R 1+ NR> NR> ;
T{ 0 5 1 6 7 2 two-sets -> 1 5 1 6 7 2 }T
: often 0 50000 0 DO  I 1 2 N>R 1+ NR> DROP 2DROP  LOOP ;
T{ often -> 50000 }T

ALIGN HERE  VARIABLE doomed  : also-doomed ;  FORGET doomed
T{ DUP HERE = [DEFINED] doomed [DEFINED] also-doomed -> TRUE FALSE FALSE }T DROP
T{ "FORGET DUP" THROWS  "FORGET no-such-word" THROWS -> -15 -13 }T

: skipping AHEAD 1 THEN 2 ;
T{ skipping -> 2 }T
: crossed IF 1 AHEAD [ 1 CS-ROLL ] THEN 2 THEN ;
T{ TRUE crossed FALSE crossed -> 1 2 }T
: two-ways BEGIN 1- DUP 1 AND 0= [ 0 CS-PICK ] UNTIL DUP DUP 0= [ 0 CS-PICK ] UNTIL [ CS-DROP ] ;
T{ 5 two-ways -> 4 2 0 0 }T
