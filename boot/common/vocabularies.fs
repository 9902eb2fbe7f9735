\ Gforth's words for wordlists, beyond those of the standard.

\ Make an empty wordlist in which case matters. [gforth]
' TABLE ALIAS CS-WORDLIST ( -- wid )

\ As VOCABULARY, but case matters in it. [gforth]
: CS-VOCABULARY ( "name" -- )  TABLE names ;

\ Leave only the first wordlist in the search order. [gforth]
: SEAL ( -- )  first-wordlist 1 SET-ORDER ;

\ Run the defining word that follows, so that what it defines goes into this wordlist. [gforth]
: IN-WORDLIST ( i*x wid "name" -- j*x )  ' GET-CURRENT >R  SWAP SET-CURRENT CATCH  R> SET-CURRENT THROW ;

\ As IN-WORDLIST, for the vocabulary that follows. [gforth]
: IN ( i*x "vocabulary" "name" -- j*x )  ' ALSO EXECUTE first-wordlist PREVIOUS IN-WORDLIST ;

\ Run xt on the wid of each wordlist, the oldest first. [gforth]
: MAP-VOCS ( i*x xt -- j*x )
  {: XT: action :}  FORTH-WORDLIST BEGIN  DUP WORDLIST? WHILE  DUP >R action R> 1+  REPEAT DROP ;

\ Write the name of a wordlist, or its number if it has none. [gforth]
' .wordlist ALIAS .VOC ( wid -- )

\ Write the names of all vocabularies. [gforth]
: VOCS ( -- )  [: DUP WORDLIST-NAME IF .VOC ELSE DROP THEN ;] MAP-VOCS ;

\ Write the names in a wordlist, the newest first. [gforth]
: WORDLIST-WORDS ( wid -- )  >ORDER WORDS PREVIOUS ;

\ The older name of WORDS. [gforth]
' WORDS ALIAS VLIST ( -- )

\ Run xt on each name token of a wordlist, the newest first. [gforth]
: MAP-WORDLIST ( i*x wid xt -- j*x )
  {: XT: action :}  NEWEST-IN BEGIN ?DUP WHILE  DUP >R action R> NAME>LINK  REPEAT ;
