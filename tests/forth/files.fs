\ Files.
\ stdin: a line for READ-LINE
\ stdin: k
\ stderr: for STDERR

REQUIRE included/freed.fs

0 VALUE file
: put ( c-addr1 u1 c-addr2 u2 -- )  W/O CREATE-FILE THROW >R  R@ WRITE-FILE THROW  R> CLOSE-FILE THROW ;
: reopen ( fam -- )  file CLOSE-FILE DROP  "data" ROT OPEN-FILE THROW TO file ;
: holding ( c-addr u -- )  "data" put  R/O reopen ;
: line ( u -- flag c-addr u2 )  PAD SWAP file READ-LINE THROW PAD ROT ;

\ Opening
T{ "missing" R/O OPEN-FILE  "missing" FILE-STATUS NIP  "missing" DELETE-FILE -> 0 -514 -514 -514 }T
T{ "no/folder" W/O CREATE-FILE NIP  "" R/O OPEN-FILE NIP  "." W/O OPEN-FILE NIP -> -514 -514 -533 }T
T{ "abc" holding  "data\zx" R/O OPEN-FILE NIP  "data" 6 OPEN-FILE NIP  "data" -1 OPEN-FILE NIP -> -514 -534 -534 }T
T{ "data" FILE-STATUS -> R/W 0 }T
T{ W/O reopen  "X" file WRITE-FILE  file CLOSE-FILE  "data" SLURP-FILE freed -> 0 0 "Xbc" }T$
T{ "data" R/W BIN CREATE-FILE SWAP TO file  file FILE-SIZE -> 0 0. 0 }T
T{ "secret" W/O CREATE-FILE THROW CLOSE-FILE -> 0 }T
T{ "secret" "moved" RENAME-FILE  "secret" "moved" RENAME-FILE  "moved" DELETE-FILE -> 0 -514 0 }T
T{ "HOME" "." TRUE SETENV  "~/data" FILE-STATUS NIP -> 0 }T

\ Reading and writing may take turns with no seek between them.
T{ "one" file WRITE-LINE  't' file EMIT-FILE  "wo" file WRITE-FILE  file FILE-SIZE -> 0 0 0 7. 0 }T
T{ 1. file REPOSITION-FILE  file KEY-FILE  "E" file WRITE-FILE  file KEY-FILE  file FILE-POSITION -> 0 'n' 0 10 4. 0 }T
T{ file FLUSH-FILE  file SYNC-FILE  "data" SLURP-FILE freed -> 0 0 "onE\ntwo" }T$
T{ file KEY?-FILE  file FILE-EOF?  PAD 10 file READ-FILE  file FILE-EOF? -> TRUE FALSE 3 0 TRUE }T
T{ PAD 10 file READ-FILE  file KEY-FILE  file KEY?-FILE -> 0 0 -1 FALSE }T
T{ 0. file REPOSITION-FILE  file KEY-FILE  2. file RESIZE-FILE  file SLURP-FID freed -> 0 'o' 0 "n" }T$
T{ 4. file RESIZE-FILE  "data" SLURP-FILE freed -> 0 "on\z\z" }T$
T{ -1. file REPOSITION-FILE  0 1 file RESIZE-FILE -> -534 -534 }T
T{ 5000000000. file REPOSITION-FILE  file FILE-POSITION -> 0 5000000000. 0 }T

\ Lines
"lf\ncrlf\r\ncr\r\nlast" holding
T{ 80 line -> TRUE "lf" }T$
T{ 80 line -> TRUE "crlf" }T$
"cr\r\rlast" holding
T{ 80 line -> TRUE "cr" }T$
T{ 80 line -> TRUE "" }T$
T{ 80 line -> TRUE "last" }T$
T{ 80 line -> FALSE "" }T$
"abcd\n" holding
T{ 0 line -> TRUE "" }T$
T{ 2 line -> TRUE "ab" }T$
T{ 2 line -> TRUE "cd" }T$
T{ 2 line -> TRUE "" }T$
T{ 0 line -> FALSE "" }T$

\ Mistakes give an ior, and a bad buffer throws.
T{ "x" file WRITE-FILE  "x" file WRITE-LINE  0. file RESIZE-FILE 0<> -> -521 -521 TRUE }T
T{ "0 5 file READ-FILE" THROWS  "PAD -1 file READ-LINE" THROWS  "0 5 STDOUT WRITE-FILE" THROWS -> -9 -9 -9 }T
T{ W/O reopen  PAD 1 file READ-FILE  PAD 1 file READ-LINE  "file KEY-FILE" THROWS -> 0 -521  0 FALSE -521  -521 }T
T{ file CLOSE-FILE  file CLOSE-FILE  file FLUSH-FILE  file FILE-SIZE  0 FILE-POSITION -> 0 -521 -521 0. -521 0. -521 }T
T{ S\" \".\" SLURP-FILE" THROWS  S\" \"missing\" SLURP-FILE" THROWS -> -533 -514 }T
T{ "/dev/full" W/O OPEN-FILE THROW TO file  "x" file WRITE-FILE  file FLUSH-FILE -> 0 -540 }T
T{ "x" file WRITE-FILE  file CLOSE-FILE -> 0 -540 }T

\ A file that just fills SLURP-FILE's first block, and one that is far larger.
T{ PAD 4096 2DUP 'x' FILL "big" put  "big" SLURP-FILE freed PAD 4096 COMPARE -> 0 }T
T{ PAD 50000 2DUP 'y' FILL "big" put  "big" SLURP-FILE OVER FREE ROT DROP -> 50000 0 }T

\ The standard streams
T{ PAD 80 STDIN READ-LINE ROT PAD SWAP -> TRUE 0 "a line for READ-LINE" }T$
T{ STDIN KEY?-FILE  STDIN KEY-FILE -> TRUE 'k' }T
T{ "for STDERR" STDERR WRITE-LINE  OUTFILE-ID -> 0 STDOUT }T
T{ "out" W/O CREATE-FILE THROW TO file  42 ' . file OUTFILE-EXECUTE  file CLOSE-FILE  "out" SLURP-FILE freed -> 0 "42 " }T$
T{ "' ABORT STDERR OUTFILE-EXECUTE" THROWS  OUTFILE-ID -> -1 STDOUT }T
T{ "1 ' . file OUTFILE-EXECUTE" THROWS -> -57 }T

: ask ( -- fileid char flag c-addr u )  INFILE-ID KEY KEY?  PAD DUP 80 ACCEPT ;
T{ "xline\nmore" holding  ' ask file INFILE-EXECUTE  INFILE-ID -ROT -> file 'x' TRUE STDIN "line" }T$
T{ file CLOSE-FILE  "' KEY file INFILE-EXECUTE" THROWS  "file KEY?-FILE" THROWS  INFILE-ID -> 0 -57 -57 STDIN }T

\ Source files
VARIABLE loads
"1 loads +!\nSOURCEFILENAME SOURCELINE# 2DROP DROP \\\\\\ not this\nnor this" "once.fs" put
T{ "once.fs" INCLUDED?  REQUIRE once.fs  NEEDS once.fs  "./once.fs" REQUIRED  loads @  "once.fs" INCLUDED? -> FALSE 1 TRUE }T
T{ INCLUDE once.fs  "once.fs" INCLUDED  "once.fs" R/O OPEN-FILE THROW INCLUDE-FILE  loads @ -> 4 }T
: count-tokens ( -- n )  0 BEGIN REFILL WHILE  BEGIN PARSE-NAME NIP WHILE 1+ REPEAT  REPEAT ;
T{ "a b\n\nc" holding  file ' count-tokens EXECUTE-PARSING-FILE  file CLOSE-FILE -> 3 -521 }T
T{ "file ' count-tokens EXECUTE-PARSING-FILE" THROWS -> -37 }T
T{ "\nSOURCELINE# SOURCEFILENAME" "where.fs" put  INCLUDE where.fs -> 2 "where.fs" }T$

\ Native code reads straight from a file's buffer where it can.
CREATE piece 8 ALLOT
: line-sizes ( -- i*u )  BEGIN  piece 4 file READ-LINE THROW  WHILE REPEAT DROP ;
: pieces ( -- u )  0 BEGIN  piece 4 file READ-FILE THROW  ?DUP WHILE + REPEAT ;
: bytes ( -- u )  0 BEGIN  file KEY-FILE  DUP 0>= WHILE + REPEAT DROP ;
T{ "a\nbc\r\n\nd\re\nfghi\nj" holding  line-sizes  file FILE-EOF?  file CLOSE-FILE -> 1 2 0 1 1 4 0 1 TRUE 0 }T
T{ "0123456789" holding  pieces  piece C@  file CLOSE-FILE  ' pieces CATCH -> 10 '8' 0 -521 }T
T{ "\x01\x02\xFF" holding  bytes  file CLOSE-FILE -> 258 0 }T
