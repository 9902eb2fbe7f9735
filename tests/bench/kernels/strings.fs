\ Strings: split a text into words, count them in a hash table, search it and change its case.

include support/checksum.fs
include support/random.fs

30000 constant /text
/text allocate throw constant text
/text allocate throw constant copy

: letter ( -- char )  6 below  dup 0= if  drop bl  else  [char] ` +  then ;
: compose ( -- )  /text 0 do  letter text i + c!  loop ;

: skip-blanks ( c-addr u -- c-addr' u' )
  begin  dup while  over c@ bl = while  1 /string  repeat then ;
: skip-letters ( c-addr u -- c-addr' u' )
  begin  dup while  over c@ bl <> while  1 /string  repeat then ;
: split ( c-addr u -- rest-addr rest-u word-addr word-u )
  2dup skip-letters  2swap 2 pick - ;

\ An entry is a string and a count, which is zero while the entry is free.
8192 constant #entries
3 cells constant /entry
#entries /entry * allocate throw constant entries

: entry ( hash -- entry )  #entries 1- and /entry * entries + ;
: >count ( entry -- a-addr )  2 cells + ;
: hash ( c-addr u -- hash )  5381 rot rot  over + swap ?do  33 * i c@ xor  loop ;
: lookup ( c-addr u -- entry )
  2dup hash >r
  begin  r@ entry >count @ while
    2dup r@ entry 2@ compare while
    r> 1+ >r
  repeat then  2drop  r> entry ;
: tally ( c-addr u -- )  2dup lookup >r  r@ 2!  1 r@ >count +!  r> >count @ mix ;
: tally-words ( c-addr u -- )
  entries #entries /entry * erase
  begin  skip-blanks dup while  split tally  repeat  2drop ;

: upper ( char -- char' )  dup [char] a [char] z 1+ within if  32 -  then ;
: capitalise ( c-addr u -- )  over + swap ?do  i c@ upper i c!  loop ;
: reverse ( c-addr u -- )
  over + 1-  begin  2dup < while
    over c@ over c@  3 pick c!  over c!  swap 1+ swap 1-
  repeat  2drop ;
: occurrences ( c-addr u -- n )
  0 >r  begin  s" ABC" search while  r> 1+ >r  1 /string  repeat  2drop  r> ;

: main ( -- )
  400 0 do
    compose  text /text tally-words
    text copy /text move  copy /text capitalise  copy /text reverse
    copy /text occurrences mix  copy /text hash mix
  loop  .checksum ;
