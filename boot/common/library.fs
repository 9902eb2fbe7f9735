\ The frame of a library file, which makes it mean the same in every program that loads it:
\
\   BEGIN-LIBRARY     decimal numbers, the boot words as they were at the start, and INTERNALS
\   REQUIRE other.fs  loads another library file, and lets this one see its words and its helpers
\   PRIVATE           helpers follow
\   PUBLIC            the user's words follow, as they do at first
\   END-LIBRARY       puts those into FORTH, and restores BASE, the search order and the current wordlist

PRIVATE

\ The words of FORTH from this one back are the boot dictionary's.
VARIABLE last-boot-word

: boot-word ( c-addr u -- nt|0 )
  2>R  last-boot-word @
  BEGIN DUP WHILE  DUP NAME>STRING 2R@ CAPSCOMPARE WHILE  NAME>LINK  REPEAT THEN  2RDROP ;

: in-forth ( nt1 -- nt2|0 )  NAME>STRING FORTH-WORDLIST FIND-NAME-IN ;

\ Copy to the current wordlist each boot word that has been redefined.
: copy-redefined ( -- )
  last-boot-word @ BEGIN ?DUP WHILE
    DUP in-forth OVER <> IF  DUP NAME>STRING boot-word COPY-WORD  THEN  NAME>LINK
  REPEAT ;

\ Each library file has a word of its name here. The body is a record, and the user's search order follows it.
TABLE CONSTANT library-files

0 FIELD: library>public  FIELD: library>private  FIELD: library>nested  FIELD: library>base
  FIELD: library>current  FIELD: library>order  DROP

\ As much of the end of a file's path as a name can hold.
: file-key ( c-addr1 u1 -- c-addr2 u2 )  FILE-IDENTITY DUP 255 - SAFE/STRING ;

\ The record of the file that is loading. It is kept in the search order, so that it nests with that.
: this-library ( -- library|0 )  "(library)" FIND-NAME DUP IF NAME>XT >BODY THEN ;

: new-library ( -- library )
  GET-CURRENT  library-files SET-CURRENT  "" file-key NEXTNAME CREATE
  HERE SWAP  WORDLIST , WORDLIST ,  this-library ,  BASE @ ,  ,  GET-ORDER DUP , 0 ?DO , LOOP ;

: also-library ( library -- )  DUP library>private @ >ORDER  library>public @ >ORDER ;

: restore-order ( a-addr -- )
  DUP @ {: start count :}  count 0 ?DO  start count I - TH@  LOOP  count SET-ORDER ;

: users-word? ( nt -- flag )  DUP in-forth DUP IF  SWAP NAME>STRING boot-word <>  ELSE NIP THEN ;

\ A file that only another file asked for hides no word of the user's.
: export ( nt|0 nested -- )
  {: word nested :}  word IF
    word NAME>LINK nested RECURSE  nested IF word users-word? ?EXIT THEN  word COPY-WORD
  THEN ;

WORDLIST CONSTANT library-frame

: finish-library ( library -- )
  {: library :}  FORTH-WORDLIST SET-CURRENT
  library library>public @ NEWEST-IN  library library>nested @ export
  library library>base @ BASE !  library library>current @ SET-CURRENT  library library>order restore-order ;

: import ( c-addr u -- )
  2DUP REQUIRED  file-key library-files FIND-NAME-IN ?DUP IF
    PREVIOUS PREVIOUS  >BODY also-library  this-library also-library
  THEN ;

library-frame SET-CURRENT

: REQUIRE ( "name" -- )  PARSE-NAME import ;
: PRIVATE ( -- )  this-library library>private @ SET-CURRENT ;
: PUBLIC ( -- )  this-library library>public @ SET-CURRENT ;
: END-LIBRARY ( -- )  this-library finish-library ;

PUBLIC

\ Start a library file. Up to END-LIBRARY, nothing that the program has set or redefined affects it, and the
\ words between PRIVATE and PUBLIC stay its own.
: BEGIN-LIBRARY ( -- )
  new-library LATESTXT WORDLIST {: library name originals :}
  originals SET-CURRENT  copy-redefined  name "(library)" NEXTNAME ALIAS
  FORTH-WORDLIST INTERNALS-WORDLIST originals library-frame 4 SET-ORDER
  library also-library  DEFINITIONS DECIMAL ;
