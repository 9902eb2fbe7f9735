\ Arithmetic, logic and comparison. Each line runs interpreted, and compiled with and without known operands.

$7FFFFFFFFFFFFFFF CONSTANT max-n
$8000000000000000 CONSTANT min-n

\ Run the rest of the line three times. The optimiser cannot see past "|" until the last, when it compiles nothing.
DEFER |  :NONAME ; IS |
CREATE line 300 ALLOT  VARIABLE #line
: +line ( c-addr u -- )  TUCK line #line @ + SWAP MOVE  #line +! ;
: compiled ( c-addr u -- )  #line OFF  ":NONAME " +line +line " ; EXECUTE" +line  line #line @ EVALUATE ;
: thrice ( "text" -- )
  0 PARSE  2DUP EVALUATE  2DUP compiled
  "MARKER unhide  : | ; IMMEDIATE" EVALUATE  compiled  "unhide" EVALUATE ;

thrice T{ 2 3 | + -> 5 }T  T{ max-n 1 | + -> min-n }T  T{ -1 1 | + -> 0 }T
thrice T{ 2 3 | - -> -1 }T  T{ min-n 1 | - -> max-n }T
thrice T{ -4 3 | * -> -12 }T  T{ $100000000 DUP | * -> 0 }T
thrice T{ -1 | 1+ -> 0 }T  T{ 0 | 1- -> -1 }T
thrice T{ 5 | NEGATE -> -5 }T  T{ min-n | NEGATE -> min-n }T
thrice T{ -5 | ABS -> 5 }T  T{ 5 | ABS -> 5 }T  T{ min-n | ABS -> min-n }T
thrice T{ -1 1 | MIN -> -1 }T  T{ max-n min-n | MIN -> min-n }T
thrice T{ -1 1 | MAX -> 1 }T  T{ max-n min-n | MAX -> max-n }T
thrice T{ -1 1 | UMIN -> 1 }T  T{ -1 1 | UMAX -> -1 }T

\ Division is floored.
thrice T{ 7 2 | / -> 3 }T  T{ -7 2 | / -> -4 }T  T{ 7 -2 | / -> -4 }T  T{ -7 -2 | / -> 3 }T
thrice T{ 7 2 | MOD -> 1 }T  T{ -7 2 | MOD -> 1 }T  T{ 7 -2 | MOD -> -1 }T  T{ -7 -2 | MOD -> -1 }T
thrice T{ -7 3 | /MOD -> 2 -3 }T  T{ -6 3 | /MOD -> 0 -2 }T  T{ min-n max-n | /MOD -> max-n 1- -2 }T
thrice T{ -7 | 4 / -> -2 }T  T{ -7 | 4 MOD -> 1 }T  T{ -7 | 10 / -> -1 }T  T{ min-n | 3 MOD -> 1 }T
thrice T{ max-n 6 | 12 */ -> max-n 2/ }T  T{ -5 3 2 | */MOD -> 1 -8 }T
thrice T{ 5 | S>D -> 5 0 }T  T{ -5 | S>D -> -5 -1 }T
thrice T{ -3 4 | M* -> -12 -1 }T  T{ min-n min-n | M* -> 0 $4000000000000000 }T
thrice T{ -1 -1 | UM* -> 1 -2 }T  T{ -1 2 | UM* -> -2 1 }T
thrice T{ 1 -2 -1 | UM/MOD -> 0 -1 }T  T{ 1 1 2 | UM/MOD -> 1 min-n }T
thrice T{ -7. 2 | FM/MOD -> 1 -4 }T  T{ 7. -2 | FM/MOD -> -1 -4 }T  T{ 0 -1 2 | FM/MOD -> 0 min-n }T
thrice T{ -7. 2 | SM/REM -> -1 -3 }T  T{ 7. -2 | SM/REM -> 1 -3 }T

T{ "1 0 /" THROWS  "1 0 MOD" THROWS  "1 0 /MOD" THROWS  "1 1 0 */" THROWS -> -10 -10 -10 -10 }T
T{ "1. 0 UM/MOD" THROWS  "1. 0 FM/MOD" THROWS  "1. 0 SM/REM" THROWS -> -10 -10 -10 }T
T{ "min-n -1 /" THROWS  "0 1 1 UM/MOD" THROWS  "0 1 2 FM/MOD" THROWS  "0 1 2 SM/REM" THROWS -> -11 -11 -11 -11 }T

thrice T{ %1100 %1010 | AND -> %1000 }T  T{ %1100 %1010 | OR -> %1110 }T  T{ %1100 %1010 | XOR -> %0110 }T
thrice T{ 0 | INVERT -> -1 }T  T{ max-n | INVERT -> min-n }T  T{ TRUE FALSE -> -1 0 }T
thrice T{ 3 | 2* -> 6 }T  T{ min-n | 2* -> 0 }T  T{ 7 | 2/ -> 3 }T  T{ -7 | 2/ -> -4 }T
thrice T{ 1 63 | LSHIFT -> min-n }T  T{ 5 0 | LSHIFT -> 5 }T  T{ 1 65 | LSHIFT -> 2 }T
thrice T{ -1 1 | RSHIFT -> max-n }T  T{ min-n 63 | RSHIFT -> 1 }T  T{ min-n 63 | ARSHIFT -> -1 }T

thrice T{ 1 1 | = -> TRUE }T  T{ 1 $100000001 | = -> FALSE }T  T{ 1 1 | <> -> FALSE }T  T{ 1 2 | <> -> TRUE }T
thrice T{ min-n max-n | < -> TRUE }T  T{ 1 1 | < -> FALSE }T  T{ 1 -1 | > -> TRUE }T  T{ 1 1 | > -> FALSE }T
thrice T{ 1 1 | <= -> TRUE }T  T{ 1 -1 | <= -> FALSE }T  T{ 1 1 | >= -> TRUE }T  T{ -1 1 | >= -> FALSE }T
thrice T{ 1 -1 | U< -> TRUE }T  T{ 1 1 | U< -> FALSE }T  T{ -1 1 | U> -> TRUE }T  T{ 1 1 | U> -> FALSE }T
thrice T{ 1 1 | U<= -> TRUE }T  T{ -1 1 | U<= -> FALSE }T  T{ 1 1 | U>= -> TRUE }T  T{ 1 -1 | U>= -> FALSE }T
thrice T{ 0 | 0= -> TRUE }T  T{ min-n | 0= -> FALSE }T  T{ 0 | 0<> -> FALSE }T  T{ 2 | 0<> -> TRUE }T
thrice T{ -1 | 0< -> TRUE }T  T{ 0 | 0< -> FALSE }T  T{ 1 | 0> -> TRUE }T  T{ 0 | 0> min-n | 0> -> 0 0 }T
thrice T{ 1 1 3 | WITHIN -> TRUE }T  T{ 3 1 3 | WITHIN -> FALSE }T  T{ 1 1 1 | WITHIN -> FALSE }T
thrice T{ 0 -1 1 | WITHIN -> TRUE }T  T{ 9 5 2 | WITHIN -> TRUE }T  T{ 3 5 2 | WITHIN -> FALSE }T

: against-2 ( xt -- f1 f2 f3 )  >R  -1 2 R@ EXECUTE  2 2 R@ EXECUTE  3 2 R> EXECUTE ;
T{ ' EQ against-2 ->  0 -1  0 }T
T{ ' NE against-2 -> -1  0 -1 }T
T{ ' LT against-2 -> -1  0  0 }T
T{ ' LE against-2 -> -1 -1  0 }T
T{ ' GT against-2 ->  0  0 -1 }T
T{ ' GE against-2 ->  0 -1 -1 }T
