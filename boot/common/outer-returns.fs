\ The words for the return stack, outside a definition. The interpreter needs the real one, so they get another.
\ They work only in pairs on one line, as in  >R 1+ R>  . A lone >R is the mistake that it always was.

PRIVATE

0 STACK: outer-returns
\ The line on which they were used last.
VARIABLE outer-line

: push-return ( x -- )  outer-returns >STACK ;
: pop-return ( -- x )  outer-returns STACK# 0= -6 AND THROW  outer-returns STACK> ;

WORDLIST CONSTANT substitutes
substitutes SET-CURRENT

: >R     ( x -- )  push-return ;
: R>     ( -- x )  pop-return ;
: R@     ( -- x )  pop-return DUP push-return ;
: RDROP  ( -- )  pop-return DROP ;
: 2>R    ( x1 x2 -- )  SWAP push-return push-return ;
: 2R>    ( -- x1 x2 )  pop-return pop-return SWAP ;
: 2R@    ( -- x1 x2 )  pop-return pop-return DUP push-return SWAP DUP push-return ;
: 2RDROP ( -- )  pop-return pop-return 2DROP ;
: N>R    ( i*x n -- )  DUP 0 ?DO SWAP push-return LOOP  push-return ;
: NR>    ( -- i*x n )  pop-return DUP 0 ?DO pop-return SWAP LOOP ;

PRIVATE

: substitute-for ( nt -- xt|0 )  NAME>STRING substitutes FIND-NAME-IN ;

: puts? ( c-addr u -- flag )  DUP 2 - SAFE/STRING ">R" CAPSCOMPARE 0= ;
: takes? ( c-addr u -- flag )  2DUP substitutes FIND-NAME-IN 0<> -ROT  2DUP puts? 0= -ROT  + 1- C@ '@' <> AND AND ;

: taken-later? ( -- flag )
  >IN @  BEGIN PARSE-NAME DUP WHILE  takes? IF >IN ! TRUE EXIT THEN  REPEAT 2DROP  >IN ! FALSE ;

: paired ( nt -- xt|0 )
  SOURCELINE# DUP outer-line !@ <> IF outer-returns $FREE THEN
  DUP NAME>STRING puts? IF taken-later? ELSE outer-returns STACK# 0<> THEN  SWAP substitute-for AND ;

' paired 'COMPILE-ONLY !

PUBLIC
