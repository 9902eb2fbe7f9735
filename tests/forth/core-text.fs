\ Characters, strings, and numbers as text.

REQUIRE included/freed.fs

T{ BL  CHAR Abc  'x'  : bracket [CHAR] [x ;  bracket -> 32 65 120 91 }T
T{ S"  two  spaces" -> " two  spaces" }T$
T{ S" " NIP -> 0 }T
T{ S" one" S" two" 2DROP -> "one" }T$
T{ : plain S" a\n" ;  plain -> "a\\n" }T$
T{ : counted C" abc" ;  counted COUNT -> "abc" }T$

: bytes ( c-addr u -- i*x )  BOUNDS ?DO I C@ LOOP ;
T{ S\" \a\b\e\f\l\m\n\q\r\t\v\z" bytes -> 7 8 27 12 10 13 10 10 34 13 9 11 0 }T
T{ : escaped S\" \"\\\x4a0" ;  escaped bytes -> 34 92 74 48 }T
T{ "a \"b\"\t" bytes -> 97 32 34 98 34 9 }T

T{ "65 EMIT SPACE 66 EMIT CR" OUTPUT -> "A B\n" }T$
T{ "3 SPACES 0 SPACES -1 SPACES" OUTPUT -> "   " }T$
T{ "S\" abc\" TYPE 0 0 TYPE" OUTPUT -> "abc" }T$
: hello ( -- )  ." hello,  " ." you" ;
T{ "hello" OUTPUT -> "hello,  you" }T$
T{ ": quiet .( at once) ; quiet" OUTPUT -> "at once" }T$

T{ "0 . -12 . $8000000000000000 ." OUTPUT -> "0 -12 -9223372036854775808 " }T$
T{ "-1 U." OUTPUT -> "18446744073709551615 " }T$
T{ "-12 5 .R 12345 2 .R 7 3 U.R" OUTPUT -> "  -1212345  7" }T$
T{ "-255 HEX . DECIMAL 35 36 BASE ! . DECIMAL" OUTPUT -> "-FF Z " }T$
T{ "BASE ?" OUTPUT -> "10 " }T$
T{ "1 -2 .S" OUTPUT -> 1 -2 "<2> 1 -2 " }T$
T{ HEX BASE @ 1f DECIMAL BASE @ -> 16 31 10 }T
T{ "5 1 BASE ! ." THROWS DECIMAL -> -24 }T

: money ( n -- c-addr u )  DUP ABS 0 <# " EUR" HOLDS # # '.' HOLD #S ROT SIGN #> ;
T{ -12345 money -> "-123.45 EUR" }T$
T{ 5 money -> "0.05 EUR" }T$
T{ -1 -1 <# #S #> -> "340282366920938463463374607431768211455" }T$
T{ 0 0 <# #> NIP -> 0 }T

\ Numbers can still be printed after a picture has failed, however often.
T{ "<# BEGIN BL HOLD AGAIN" THROWS  "5 ." OUTPUT -> -17 "5 " }T$
: bad-bases ( -- flag )  TRUE 1000 0 DO  "5 1 BASE ! ." THROWS DECIMAL -24 = AND  LOOP ;
T{ bad-bases -> TRUE }T

T{ 0. "123x5" >NUMBER -> 123. "x5" }T$
T{ 4. "2" >NUMBER NIP -> 42. 0 }T
T{ 0. "-1" >NUMBER -> 0. "-1" }T$
T{ 0. "18446744073709551617" >NUMBER NIP -> 1 1 0 }T
T{ 0. "fFg" HEX >NUMBER DECIMAL -> 255. "g" }T$
T{ #-12 $-1f %101 'a' -> -12 -31 5 97 }T
T{ 12.34 DPL @ -> 1234 0 2 }T
T{ "-12" S>NUMBER?  "1x" S>NUMBER? NIP NIP -> -12 -1 TRUE FALSE }T

\ A capture nests, and ends when its word throws.
: around ( -- )  ." <"  ['] hello >STRING-EXECUTE  DUP .  DROP FREE THROW  ." >" ;
T{ ' around >STRING-EXECUTE freed -> "<11 >" }T$
: failing ( -- )  ." lost" 5 THROW ;
: survive ( -- )  ['] failing ['] >STRING-EXECUTE CATCH . DROP ;
T{ ' survive >STRING-EXECUTE freed -> "5 " }T$
T{ "" OUTPUT SWAP FREE -> 0 0 }T
