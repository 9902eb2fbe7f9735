\ Files: the words that build on the system's calls.

\ The access method for bytes that are not text. It works just as fam1 does. [file]
: BIN ( fam1 -- fam2 )  1 OR ;

\ Write a string and a line feed to a file. [file]
: WRITE-LINE ( c-addr u fileid -- ior )  DUP >R WRITE-FILE ?DUP 0= IF 10 R@ EMIT-FILE THEN RDROP ;
