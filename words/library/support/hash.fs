\ Hashing bytes, a cell at a time. Every bit of a key affects every bit of its hash.

BEGIN-LIBRARY
PRIVATE

\ No machine has smaller pages.
4096 CONSTANT /page

: low-bytes ( x1 u -- x2 )  8 * 64 SWAP -  -1 SWAP RSHIFT AND ;
: gather ( c-addr u -- x )  0 -ROT  0 ?DO  DUP I + C@ I 8 * LSHIFT UNDER+  LOOP DROP ;

\ Up to eight bytes from the start of a string, padded with zeros. Fetching a whole cell is quickest, and is
\ safe beyond the end of the string if it stays within the page.
: first-cell ( c-addr u -- x )
  CELL UMIN  OVER /page 1- AND /page CELL - <=  OVER 0<> AND IF  SWAP @ SWAP low-bytes  ELSE gather THEN ;

\ Both halves of a product by 2^64 divided by the golden ratio.
: mix ( x1 -- x2 )  $9E3779B97F4A7C15 UM* XOR ;

\ Mix in all but the first cell of a long string. The last cell may overlap the one before.
: mix-rest ( hash1 c-addr u -- hash2 )
  OVER + CELL- {: start last :}  last start CELL+ U+DO  I @ XOR mix  CELL +LOOP  last @ XOR mix ;

\ x is the first cell of the string, and only a longer string is read.
: hash ( x c-addr u seed -- hash )
  {: x key u seed :}  x seed XOR mix  u CELL U> IF key u mix-rest THEN  u + mix ;

END-LIBRARY
