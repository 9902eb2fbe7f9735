\ Dates and times, as seconds since the start of 1970 in UTC. The calendar is Gregorian, from year 1 to 9999.

BEGIN-LIBRARY
REQUIRE scope.fs
REQUIRE text.fs
REQUIRE support/complaints.fs
REQUIRE support/decimals.fs
PRIVATE

\ ---- The calendar

86400 CONSTANT /day

: leap? ( year -- flag )  DUP 4 MOD 0=  OVER 100 MOD 0<> AND  SWAP 400 MOD 0= OR ;

CREATE month-lengths  31 C, 28 C, 31 C, 30 C, 31 C, 30 C, 31 C, 31 C, 30 C, 31 C, 30 C, 31 C,

: month-length ( month year -- days )
  {: month year :}  month-lengths month + 1- C@  month 2 = year leap? AND IF 1+ THEN ;

\ The days from the start of year 1 to the start of this one.
: days-before ( year -- days )  1- {: years :}  years 365 *  years 4 / +  years 100 / -  years 400 / + ;

1970 days-before CONSTANT epoch
10000 days-before CONSTANT last-day

: date>days ( day month year -- days )
  {: day month year :}  year days-before  month 1 ?DO I year month-length + LOOP  day + 1- epoch - ;

\ No year has more than 366 days, so the guess is never too late.
: days>date ( days -- day month year )
  epoch +  DUP 366 / 1+ 1 {: days year month :}
  days last-day U>= IF "the time lies outside the years 1 to 9999" reject THEN
  BEGIN  year 1+ days-before days <= WHILE  1 +TO year  REPEAT
  days year days-before -
  BEGIN  DUP month year month-length >= WHILE  month year month-length -  1 +TO month  REPEAT
  1+ month year ;

: parts>seconds ( sec min hour day month year -- seconds )
  {: sec min hour day month year :}
  year 1 10000 WITHIN 0= IF "there is no such year" reject THEN
  month 1 13 WITHIN 0= IF "there is no such month" reject THEN
  day 1- month year month-length U>= IF "the month has no such day" reject THEN
  hour 24 U>=  min 60 U>= OR  sec 60 U>= OR IF "there is no such time of day" reject THEN
  day month year date>days 24 * hour + 60 * min + 60 * sec + ;

\ ---- Reading. Each word takes the text that is left, and leaves the rest.

0 CONSTANT unknown-order  1 CONSTANT day-first  2 CONSTANT month-first
unknown-order VALUE named-order

: wrong-form ( -- )  "write it as 2026-12-31 or 2026-12-31T23:59:00Z" reject ;

: next-char ( c-addr u -- c-addr u char|0 )  DUP IF OVER C@ ELSE 0 THEN ;
: take? ( c-addr1 u1 char -- c-addr2 u2 flag )  >R next-char R> = IF 1 /STRING TRUE ELSE FALSE THEN ;
: take ( c-addr1 u1 char -- c-addr2 u2 )  take? 0= IF wrong-form THEN ;

: digits-ahead ( c-addr u -- c-addr u u2 )  2DUP skip-digits NIP OVER SWAP - ;

: take-digits ( c-addr1 u1 count -- c-addr2 u2 n )
  {: text u count :}  text u digits-ahead count < IF wrong-form THEN  count /STRING
  0 text count BOUNDS DO  10 * I C@ '0' - +  LOOP ;

\ A number of one or two digits.
: take-small ( c-addr1 u1 -- c-addr2 u2 n )  digits-ahead 1 MAX 2 MIN take-digits ;

: take-mark ( c-addr1 u1 -- c-addr2 u2 char )
  next-char {: mark :}  "-/." mark SCAN NIP 0= IF wrong-form THEN  1 /STRING mark ;

: day-and-month ( n1 n2 -- day month )
  {: first second :}  WHEN
    named-order day-first = DO first second ;
    named-order month-first = DO second first ;
    first 12 >  first second = OR DO first second ;
    second 12 > DO second first ;
    "it could be read two ways: say if the day or the month comes first" reject
  ; ;

: take-packed-date ( c-addr1 u1 -- c-addr2 u2 day month year )
  4 take-digits {: year :}  2 take-digits {: month :}  2 take-digits month year ;

: take-year-first ( c-addr1 u1 -- c-addr2 u2 day month year )
  4 take-digits {: year :}  take-mark {: mark :}  take-small {: month :}  mark take take-small month year ;

: take-year ( c-addr1 u1 -- c-addr2 u2 year )
  digits-ahead 4 <> IF "the year must have four digits" reject THEN  4 take-digits ;

: take-year-last ( c-addr1 u1 -- c-addr2 u2 day month year )
  take-small {: first :}  take-mark {: mark :}  take-small {: second :}  mark take
  take-year {: year :}  first second day-and-month year ;

: month-name ( month -- c-addr u )  1- 3 *  "JanFebMarAprMayJunJulAugSepOctNovDec" DROP + 3 ;

\ The month whose name stands behind the day and a mark, as in 3 Feb 2026 or 03/Feb/2026.
: named-month ( c-addr u -- month|0 )
  skip-digits DUP 1 MIN /STRING {: D: rest :}
  13 1 DO  rest I month-name CAPSSTRING-PREFIX? IF I UNLOOP EXIT THEN  LOOP 0 ;

: take-named-date ( c-addr1 u1 -- c-addr2 u2 day month year )
  2DUP named-month {: month :}  take-small {: day :}
  BL take? IF BL ELSE take-mark THEN {: mark :}  3 /STRING mark take  take-year {: year :}  day month year ;

: take-date ( c-addr1 u1 -- c-addr2 u2 day month year )
  digits-ahead {: count :}  WHEN
    count 8 = DO take-packed-date ;
    count 4 = DO take-year-first ;
    2DUP named-month DO take-named-date ;
    take-year-last
  ; ;

\ The minutes or seconds, if there are any. They may have a colon before them.
: take-sixtieths ( c-addr1 u1 -- c-addr2 u2 n )
  ':' take? {: colon? :}  digits-ahead colon? OR IF 2 take-digits ELSE 0 THEN ;

: skip-fraction ( c-addr1 u1 -- c-addr2 u2 )
  next-char DUP '.' = SWAP ',' = OR IF  1 /STRING 1 take-digits DROP skip-digits  THEN ;

\ Only the seconds may have a fraction.
: take-time ( c-addr1 u1 -- c-addr2 u2 sec min hour )
  take-small {: hour :}  take-sixtieths {: min :}
  DUP {: left :}  take-sixtieths {: sec :}  DUP left <> IF skip-fraction THEN  sec min hour ;

: take-offset ( c-addr1 u1 -- c-addr2 u2 seconds )
  2 take-digits {: hours :}  take-sixtieths {: minutes :}
  hours 23 > minutes 59 > OR IF "there is no such time zone" reject THEN  hours 60 * minutes + 60 * ;

: take-zone ( c-addr1 u1 -- c-addr2 u2 seconds )
  BL SKIP next-char TOUPPER {: char :}  WHEN
    char 'Z' = DO 1 /STRING 0 ;
    2DUP "UTC" STR= DO 3 /STRING 0 ;
    2DUP "GMT" STR= DO 3 /STRING 0 ;
    char '+' = DO 1 /STRING take-offset ;
    char '-' = DO 1 /STRING take-offset NEGATE ;
    0
  ; ;

: time-mark? ( char -- flag )  {: char :}  "Tt :" char SCAN NIP 0<> ;

: read-date ( c-addr u -- seconds )
  0 0 0 0 {: sec min hour offset :}  TRIM take-date {: day month year :}
  next-char time-mark? IF
    1 /STRING take-time TO hour TO min TO sec  take-zone TO offset
  THEN
  NIP IF wrong-form THEN  sec min hour day month year parts>seconds offset - ;

\ ---- Writing

: .digits ( n count -- )  [: 0 SWAP <<# 0 DO # LOOP #> TYPE #>> ;] 10 BASE-EXECUTE ;

: time-of-day ( seconds -- sec min hour )  /day MOD 60 /MOD 60 /MOD ;

PUBLIC

\ Say for >DATE whether 01/02/2026 has the order dmy or mdy. After an empty string, each date must show it.
: DATE-ORDER! ( c-addr u -- )
  {: D: order :}  WHEN
    order NIP 0= DO unknown-order ;
    order "dmy" CAPSCOMPARE 0= DO day-first ;
    order "mdy" CAPSCOMPARE 0= DO month-first ;
    order [: ." the order of a date is dmy or mdy, and not " .quoted ;] refuse
  ; TO named-order ;

\ Read a date, with or without a time, as seconds since 1970. It is in UTC unless it names an offset.
: >DATE ( c-addr u -- seconds )
  {: D: text :}  text ['] read-date CATCH {: code :}
  code BAD-INPUT = IF  text [: ." cannot read the date " .quoted ." : " BAD-INPUT .MESSAGE ;] refuse  THEN
  code THROW ;

\ The parts of a time in UTC, in the order of TIME&DATE.
: DATE>PARTS ( seconds -- sec min hour day month year )  DUP >R time-of-day  R> /day / days>date ;

\ The seconds since 1970 of a time in UTC, from its parts.
: PARTS>DATE ( sec min hour day month year -- seconds )  parts>seconds ;

\ Write the day of a time in UTC, as 2026-12-31.
: .DATE ( seconds -- )  /day / days>date  4 .digits '-' EMIT  2 .digits '-' EMIT  2 .digits ;

\ Write a time as ISO 8601 does, as 2026-12-31T23:59:00Z.
: .DATE-TIME ( seconds -- )
  DUP .DATE 'T' EMIT  time-of-day  2 .digits ':' EMIT  2 .digits ':' EMIT  2 .digits 'Z' EMIT ;

\ The text that .DATE writes, which the innermost scope frees.
: DATE>TEXT ( seconds -- c-addr u )  ['] .DATE CAPTURED ;

\ The text that .DATE-TIME writes, which the innermost scope frees.
: DATE-TIME>TEXT ( seconds -- c-addr u )  ['] .DATE-TIME CAPTURED ;

\ The present time, in seconds since 1970.
: NOW ( -- seconds )  UTIME 1000000 UM/MOD NIP ;

END-LIBRARY
