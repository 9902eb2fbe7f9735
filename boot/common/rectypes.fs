\ The names that recognizers had in earlier proposals and in earlier Gforths.

\ Older names of TRANSLATE:. [gforth]
' TRANSLATE: ALIAS RECTYPE:  ' TRANSLATE: ALIAS RECOGNIZER:

\ Older names of TRANSLATE-NONE. [gforth]
' TRANSLATE-NONE ALIAS RECTYPE-NULL  ' TRANSLATE-NONE ALIAS NOTFOUND

\ Older names of TRANSLATE-NAME. [gforth]
' TRANSLATE-NAME ALIAS RECTYPE-NT  ' TRANSLATE-NAME ALIAS TRANSLATE-NT

\ Older names of TRANSLATE-CELL. [gforth]
' TRANSLATE-CELL ALIAS RECTYPE-NUM  ' TRANSLATE-CELL ALIAS TRANSLATE-NUM

\ Older names of TRANSLATE-DCELL. [gforth]
' TRANSLATE-DCELL ALIAS RECTYPE-DNUM  ' TRANSLATE-DCELL ALIAS TRANSLATE-DNUM

\ The older name of TRANSLATE-FLOAT. [gforth]
' TRANSLATE-FLOAT ALIAS RECTYPE-FLOAT

\ The older name of TRANSLATE-STRING. [gforth]
' TRANSLATE-STRING ALIAS RECTYPE-STRING

\ The older name of ?REC-FOUND. [gforth]
' ?REC-FOUND ALIAS ?FOUND

\ The older name of REC-NAME. [gforth]
' REC-NAME ALIAS REC-NT

\ The older name of REC-NUMBER. [gforth]
' REC-NUMBER ALIAS REC-NUM

\ The older name of REC-FORTH. [gforth]
' REC-FORTH ALIAS FORTH-RECOGNIZE

\ The older name of REC-SEQUENCE:. [gforth]
' REC-SEQUENCE: ALIAS RECOGNIZER-SEQUENCE:

\ The action of a translation token for interpreting. [gforth]
: RECTYPE>INT ( token -- xt )  ?REC-FOUND @ ;

\ The action of a translation token for compiling. [gforth]
: RECTYPE>COMP ( token -- xt )  ?REC-FOUND 1 TH@ ;

\ The action of a translation token for postponing. [gforth]
: RECTYPE>POST ( token -- xt )  ?REC-FOUND 2 TH@ ;

\ Try the recognizers on a stack, the top one first. The xt of a recognizer will do as well. [gforth]
: RECOGNIZE ( c-addr u stack -- i*x token )  DUP XT? IF EXECUTE ELSE try-sequence THEN ;

\ As GET-RECS, for REC-FORTH. [gforth]
: GET-RECOGNIZERS ( -- xtu ... xt1 u )  ['] REC-FORTH GET-RECS ;

\ As SET-RECS, for REC-FORTH. [gforth]
: SET-RECOGNIZERS ( xtu ... xt1 u -- )  ['] REC-FORTH SET-RECS ;

PRIVATE

: use-stack ( stack xt -- )  DROP  DUP XT? 0= IF ['] try-sequence CLOSURE-AT THEN  IS REC-FORTH ;
CREATE recognizer-storers  ' use-stack ,  0 ,

PUBLIC

\ What REC-FORTH runs. TO changes it, and also takes a stack of recognizers. [gforth]
: FORTH-RECOGNIZER ( -- xt )  ACTION-OF REC-FORTH ;  recognizer-storers SET-STORERS
