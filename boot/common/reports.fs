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

\ Make EMIT and TYPE write to standard error. [gforth]
: >STDERR ( -- )  STDERR OUTFILE-ID! ;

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
