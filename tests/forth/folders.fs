\ Folders, the names of files, and search paths.

T{ "a/b/c.fs" DIRNAME -> "a/b/" }T$
T{ "a/b/c.fs" BASENAME -> "c.fs" }T$
T{ "c.fs" DIRNAME NIP  "a/" BASENAME NIP -> 0 0 }T
T{ "/a" ABSOLUTE-FILE?  "~/a" ABSOLUTE-FILE?  "./a" ABSOLUTE-FILE?  ".a" ABSOLUTE-FILE?  "" ABSOLUTE-FILE? -> -1 -1 -1 0 0 }T
T{ "a.fs" "*.fs" FILENAME-MATCH  "a.fs" "[b-z].?s" FILENAME-MATCH -> TRUE FALSE }T

\ Making folders, and moving among them
T{ "top" $1FF =MKDIR  "top" $1FF =MKDIR  "x/y" $1FF =MKDIR -> 0 -529 -514 }T
T{ "top/middle/bottom/" $1FF MKDIR-PARENTS  "top/middle" $1FF MKDIR-PARENTS -> 0 -529 }T
T{ "top/middle" SET-DIR  PAD 1000 GET-DIR BASENAME -> 0 "middle" }T$
T{ PAD 1000 GET-DIR 2DUP GET-DIR NIP OVER = -ROT 1- GET-DIR -> TRUE 0 0 }T
T{ "missing" SET-DIR  "../.." SET-DIR -> -514 0 }T

\ Reading a folder
0 VALUE folder
: name-lengths ( -- n )  0 BEGIN  PAD 80 folder READ-DIR THROW WHILE +  REPEAT DROP ;
: short-reads ( -- ior )  0 BEGIN  PAD 2 folder READ-DIR SWAP WHILE NIP OR  REPEAT 2DROP ;
T{ "top" OPEN-DIR SWAP TO folder  name-lengths  folder CLOSE-DIR -> 0  ". .. middle" NIP 2 -  0 }T
T{ "top" OPEN-DIR SWAP TO folder  short-reads  folder CLOSE-DIR -> 0 -548 0 }T
T{ folder CLOSE-DIR  PAD 80 folder READ-DIR  "missing" OPEN-DIR -> -521  0 FALSE -521  0 -514 }T

\ Search paths
"top/middle/seven.fs" W/O CREATE-FILE THROW  "7" 2 PICK WRITE-LINE THROW  CLOSE-FILE THROW
VARIABLE places
T{ places PATH= x|top/middle/  places PATH+ y  "z" places ALSO-PATH  "places .PATH" OUTPUT -> "x top/middle/ y z " }T$
T{ "seven.fs" places FILE>PATH -> "top/middle/seven.fs" }T$
T{ "seven.fs" places OPEN-PATH-FILE 2SWAP SWAP CLOSE-FILE NIP ROT -> 0 0 19 }T
T{ "./seven.fs" places OPEN-PATH-FILE  places CLEAR-PATH  "seven.fs" places OPEN-PATH-FILE -> -514 -514 }T
T{ "INCLUDE seven.fs" THROWS  S\" \"seven.fs\" FILE>FPATH" THROWS -> -38 -514 }T
T{ FPATH PATH+ top/middle  INCLUDE seven.fs  ".FPATH" OUTPUT -> 7 "top/middle " }T$
T{ "seven.fs" FILE>FPATH -> "top/middle/seven.fs" }T$
