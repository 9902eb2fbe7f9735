\ Gforth's words for a program's own errors and warnings.

\ Faster ways to throw and to catch in Gforth. Here they are the usual ones. [gforth]
' THROW ALIAS FAST-THROW  ' CATCH ALIAS CATCH-NOBT

\ Give out n1 new THROW codes, from n2 down. xt ( u -- c-addr u ) gives the message of code n2 - u. [gforth]
: EXCEPTIONS ( xt n1 -- n2 )
  {: XT: message count :}  0  count 0 +DO  I message EXCEPTION  I IF DROP ELSE NIP THEN  LOOP ;

\ Write the message of a THROW code. [gforth]
: .ERROR ( n -- )  ERROR$ TYPE ;

\ The system's message for a value of errno. [gforth]
: STRERROR ( n -- c-addr u )  -512 SWAP - ERROR$ ;

\ The current line, the last token in it, the line's number and the file's name. [gforth]
: INPUT-ERROR-DATA ( -- c-addr1 u1 c-addr2 u2 n c-addr3 u3 )  SOURCE LAST-TOKEN SOURCELINE# SOURCEFILENAME ;

\ Write a line, with >>> and <<< round the second string, which lies in it. [gforth]
: .ERROR-LINE ( c-addr1 u1 c-addr2 u2 -- )
  {: line length token u :}  token line - 0 MAX length MIN {: before :}
  line before TYPE  ." >>>" token u TYPE ." <<<"  line length before u + SAFE/STRING TYPE ;

\ If flag is not zero, warn with the message that xt writes. [gforth]
: ?WARNING ( i*x flag xt -- j*x )  SWAP IF WARNINGS @ IF  $TMP POSITION -ROT WARN-AT EXIT  THEN THEN DROP ;

PRIVATE

\ Run the rest of the caller from here, so that it comes back here when it ends.
: resume-at ( i*x return-address -- j*x ) ( R: -- return-address )  >R ;
: rest-to-stderr ( i*x -- j*x ) ( R: addr -- addr | )
  OUTFILE-ID STDERR <> IF  R> ['] resume-at STDERR OUTFILE-EXECUTE  THEN ;

\ What the open definition has on the return stack so far. A DO directly in a WHEN is no loop.
: loop-frame? ( u -- flag )  DUP class-at do-kind =  SWAP 1+ class-at when-kind <>  AND ;
: cells-pushed ( slot -- n )
  CASE
    ['] >R OF 1 ENDOF   ['] R> OF -1 ENDOF   ['] RDROP OF -1 ENDOF
    ['] 2>R OF 2 ENDOF  ['] 2R> OF -2 ENDOF  ['] 2RDROP OF -2 ENDOF
  0 SWAP ENDCASE ;
: return-cells ( -- n )
  0  #FRAMES 0 ?DO  I loop-frame? IF 2 + THEN  LOOP
  NEXT-SLOT 0 ?DO  :S DROP I TH@ cells-pushed +  LOOP  0 MAX ;

: stderr, ( -- )
  return-cells {: n :}  n 0 ?DO POSTPONE R> LOOP  POSTPONE rest-to-stderr  n 0 ?DO POSTPONE >R LOOP ;

PUBLIC

\ Make EMIT and TYPE write to standard error until the definition returns. Outside one, it holds on. [gforth]
: >STDERR ( -- )  STDERR OUTFILE-ID! ;  ' stderr, SET-COMPSEM

PRIVATE

VARIABLE included-names

PUBLIC

\ An array of strings: the names of the files that have been read from disk, as they are now. [gforth]
: INCLUDED-FILES ( -- a-addr )
  included-names $[]FREE
  BEGIN  included-names $[]# INCLUDED-FILE DUP WHILE  included-names $+[]!  REPEAT 2DROP  included-names ;

\ Write the names of the files that have been read from disk. [gforth]
: .INCLUDED ( -- )  INCLUDED-FILES [: CR TYPE ;] $[]MAP ;

\ Throw -21: this place should never be reached. [gforth]
: !!FIXME!! ( -- )  "FIXME: this code should not have been reached" -21 FAIL ;

\ Throw -4 if more has been taken from the stack than was on it. [gforth]
: ?STACK ( i*x -- i*x )  DEPTH 0< -4 AND THROW ;

\ Holds what SP@ gave at the latest !CSP. [gforth]
VARIABLE CSP ( -- a-addr )

\ Note the depth of the stack for ?CSP. [gforth]
: !CSP ( i*x -- i*x )  SP@ CSP ! ;

\ Throw -22 unless the stack is as deep as at the latest !CSP. [gforth]
: ?CSP ( i*x -- i*x )  SP@ CSP @ <> IF "the depth of the stack has changed since !CSP" mismatch THEN ;
