\ The last line of this file is skipped, though REFILL fails after reading it.
: skip-rest BEGIN REFILL 0= UNTIL ;
1 skip-rest 2
3
