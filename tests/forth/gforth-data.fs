\ Gforth's seldom-used words for numbers, memory, strings and files.

REQUIRE included/freed.fs

CREATE b 16 ALLOT
T{ -5 SGN 0 SGN 9 SGN 1 1 U= 1 1 U<> 1. 1. DU= 1. 1. DU<> 1. -1 ?DNEGATE -> -1 0 1 -1 0 -1 0 -1. }T
T{ $F0 b ! 3 b OR! $7E b AND! 1 b C+! 4 b CSET $10 b CRESET $81 b CTOGGLE b C@+ -> b 1+ $E6 }T
T{ 1. b 2! 2. b 2+! b 2@  1e b F! 2e b F+! b F@  17 SFLOAT/ 17 DFLOAT/ -> 3. 3e 4 2 }T
T{ 0 b A! HERE b LINKED HERE b LINKED b @ = b @ @ ROT =  3 CFALIGNED -> TRUE TRUE 8 }T

T{ $0102 b BE-W! b C@ b BE-UW@ b LE-UW@  $01020304 b BE-L! b BE-UL@ b LE-UL@ -> 1 $102 $201 $1020304 $4030201 }T
T{ 1 b BE-X! b BE-UX@ b LE-UX@ X><  2 b LE-X! 3 b LE-L! 4 b LE-W! b @  1 W>< 1 L>< -> 1 1 4 256 1 24 LSHIFT }T
T{ -2. b XD! b XD@ 2DUP XD>S -3 X>S 1. XDBE 1. XDLE  HERE 5. XD, @ -> -2 0 -2. -3 1 56 LSHIFT 0 1. 5 }T

T{ STAGED/-SIZE 16 <=  7 b /F-STAGE1M  b STAGED/-DIVISOR @ -> TRUE 7 }T
T{ -8 b /F-STAGE2M -8 b MODF-STAGE2M -8 b /MODF-STAGE2M -> -2 6 6 -2 }T
T{ 2 b U/-STAGE1M  -1 b U/-STAGE2M -1 b UMOD-STAGE2M 5 b U/MOD-STAGE2M -> -1 1 RSHIFT 1 1 2 }T
T{ "0 b /F-STAGE1M" THROWS "1 b U/-STAGE1M" THROWS -> -24 -24 }T

T{ 7e 4e FMOD -7e 4e FMOD 7e -4e FMOD 8e 4e FMOD -7e 4e FREM 1e300 7e FMOD -> 3e 1e -1e 0e -3e 1e }T
T{ 3e F**2 3e 2 FM* 3e 2 FM/ 3e 2 4 FM*/ -> 9e 6e 1.5e 1.5e }T
T{ "1,5" ',' >FLOAT1 "1.5" ',' >FLOAT1 "2e" SFNUMBER "x" SFNUMBER NIP NIP -> 1.5e TRUE FALSE 2e TRUE FALSE }T
T{ "1e 3e F/ 4 E.P SPACE 12345678e 3 E.P SPACE 0e 3 E.P SPACE 999.9e 3 E.P" OUTPUT -> ".3333e 1.23e7 0e 1000e" }T$
T{ "0.1e E.EXACT" OUTPUT -> ".1000000000000000055511151231257827021181583404541015625e" }T$
T{ "4 SET-PRECISION 1234.5e FP. 1e-7 FP. 1e40 FP. 15 SET-PRECISION" OUTPUT -> "1.234k 100.0n 10.00E39 " }T$
T{ "3 TO F.S-PRECISION PI F.S FDROP" OUTPUT -> "<1> 3.14e " }T$

T{ ALIGN HERE "ab" S, HERE OVER - SWAP C@  HERE "abc" LONGSTRING, HERE OVER - SWAP @ -> 8 2 11 3 }T
T{ \"-PARSE a\tb" -> "a\tb" }T$
T{ ',' SWORD ,,a b, -> "a b" }T$
T{ "DUP" SFIND "no such word" SFIND -> ' DUP -1 0 }T
BUFFER% %ALLOT CONSTANT buffer
T{ buffer INIT-BUFFER  100 buffer ADJUST-BUFFER buffer 2@ DROP  3 buffer ADJUST-BUFFER buffer 2@ -ROT = -> 3 TRUE }T

REPLACER: who "you" ;
T{ "%who% 5%%" $SUBSTITUTE DROP freed -> "you 5%" }T$
T{ "\"a %who%\" .SUBSTITUTE ." OUTPUT -> "a you1 " }T$
T{ "%who%" b 16 SUBSTITUTE DROP -> "you" }T$
T{ "5%" $UNESCAPE -> "5%%" }T$
T{ "who" MACROS-WORDLIST FIND-NAME-IN 0<> "who" FIND-NAME -> TRUE 0 }T

: save ( c-addr1 u1 c-addr2 u2 -- )  W/O CREATE-FILE THROW DUP >R WRITE-FILE THROW R> CLOSE-FILE THROW ;
: opened ( -- fileid )  "lines" R/O OPEN-FILE THROW ;
"a\r\n\nb" "lines" save
$VARIABLE s  $[]VARIABLE lines
T{ "x" s $! "lines" s $SLURP-FILE "lines" s $+SLURP-FILE s $@ -> "a\r\n\nba\r\n\nb" }T$
T{ opened s $SLURP opened s $+SLURP  "\"none\" s $SLURP-FILE" THROWS s $@LEN -> -514 10 }T
T{ "lines" lines $[]SLURP-FILE opened lines $[]SLURP "lines $[]." OUTPUT -> "a\n\nb\n" }T$
T{ lines $[]OFF lines $[]# -> 0 }T
T{ "lines" OPEN-FPATH-FILE NIP NIP SWAP CLOSE-FILE  "/x" ABSOLUT-PATH? -> 0 0 TRUE }T
T{ "here" FPATH ONLY-PATH "FPATH .PATH" OUTPUT -TRAILING -> "here" }T$

: .field ( c-addr u field line -- )  . . TYPE ." |" ;
: fields ( c-addr1 u1 -- c-addr2 u2 )  "t.csv" save  [: "t.csv" ['] .field READ-CSV ;] >STRING-EXECUTE freed ;
T{ "a,\"b,\"\"\n\"\r\n,c,\n" fields -> "1 0 a|1 1 b,\"\n|2 0 |2 1 c|2 2 |" }T$
T{ ';' TO CSV-SEPARATOR "'a;';b" ''' TO CSV-QUOTE fields -> "1 0 a;|1 1 b|" }T$
',' TO CSV-SEPARATOR '"' TO CSV-QUOTE
T{ "a\"b" ' .QUOTED-CSV $TMP -> "\"a\"\"b\"" }T$

: greeting L" hello" ;
LOCALE: de  LOCALE: de_AT
T{ L" hello" greeting = L" bye" greeting = "99 LOCALE@" THROWS -> TRUE FALSE -24 }T
T{ LOCALES:de "hallo" greeting LOCALE!  LOCALES:de_AT greeting LOCALE@ -> "hallo" }T$
T{ L" bye" LOCALE@ -> "bye" }T$
T{ greeting NATIVE@ -> "hello" }T$
T{ ALSO LOCALES default PREVIOUS greeting LOCALE@ -> "hello" }T$
T{ "program,fr\nbye,salut\n" "fr.csv" save  LOCALE-CSV fr.csv  LOCALES:fr L" bye" LOCALE@ -> "salut" }T$
T{ LOCALE-CSV-OUT all.csv  "all.csv" SLURP-FILE freed -> ".LOCALE-CSV" OUTPUT }T$
T{ "all.csv" SLURP-FILE freed "\"hello\",\"\",\"hallo\",\"\",\"\"\n" SEARCH NIP NIP -> TRUE }T

T{ 1 VARUE v 2. 2VARUE w 3e FVARUE x  ADDR v @ w x  AUSER u u @ -> 1 2. 3e 0 }T
T{ C/L L/S * CS-ITEM-SIZE E? MAX-CHAR HAS? nothing -> CHARS/BLOCK 0 255 FALSE }T
T{ : t EXECUTE-EXIT 2 ;  1 ' 1+ t -> 2 }T
T{ WORDLIST DUP IN-WORDLIST : a 1 ;  DUP IN-WORDLIST : b 2 ;  ' EXECUTE MAP-WORDLIST -> 2 1 }T
