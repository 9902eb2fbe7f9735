\ format.fs and dates.fs. test_data.py compares them with Python.

REQUIRE format.fs
REQUIRE dates.fs

: cents ( c-addr u -- n )  2 >AMOUNT ;
: no-amount ( c-addr1 u1 -- c-addr2 u2 )  ['] cents CATCH NIP NIP ERROR-MESSAGE ;
: refused? ( c-addr u xt -- flag )  CATCH BAD-INPUT = NIP NIP ;

T{ " 12.5 " cents  "1,50" cents  ".5" cents  "0.120" cents  "1.500E+3" cents -> 1250 150 50 12 150000 }T
T{ "1.234,5" cents  "1,234,567" cents  "1 234,500" cents  "1'234" cents -> 123450 123456700 123450 123400 }T
T{ "(7)" cents  "7-" cents  "−7" cents  "+7" cents -> -700 -700 -700 700 }T
T{ "1.300" no-amount -> "\"1.300\" could be read two ways: say if the decimal mark is a point or a comma" }T$
T{ "0.125" no-amount -> "\"0.125\" has too many decimals" }T$
T{ "92233720368547758.08" no-amount -> "\"92233720368547758.08\" is too large an amount" }T$
: no-amounts ( c-addr u -- flag )  TRUE -ROT "|" [: ['] cents refused? AND ;] EACH-FIELD ;
T{ "|-|.|1,2,3|1.2.3|12,34.5|1.234.5|$5|5 kg|--5|1e|n/a|1,234 567|1e 2" no-amounts -> TRUE }T
T{ ',' DECIMAL-MARK!  "1.300" cents  "1,300" cents  "1.50" no-amounts -> 130000 130 TRUE }T
T{ '.' DECIMAL-MARK!  "1.300" cents  "1,300" cents  "1,50" no-amounts -> 130 130000 TRUE }T
T{ HEX -5 2 AMOUNT>TEXT DECIMAL -> "-0.05" }T$
T{ "$8000000000000000 0 .AMOUNT" OUTPUT -> "-9223372036854775808" }T$
T{ "\"é\" 3 TYPE-LEFT \"日本\" 5 TYPE-RIGHT \"abc\" 1 TYPE-RIGHT" OUTPUT -> "é   日本abc" }T$

: day ( c-addr1 u1 -- c-addr2 u2 )  >DATE DATE>TEXT ;
T{ "1970-01-02" >DATE  "1969-12-31T23:59:59.9Z" >DATE  "19700101T0130+0100" >DATE -> 86400 -1 1800 }T
T{ "2024-02-29 07:05-05:30" >DATE DATE-TIME>TEXT -> "2024-02-29T12:35:00Z" }T$
T{ "0 .DATE SPACE 0 .DATE-TIME" OUTPUT -> "1970-01-01 1970-01-01T00:00:00Z" }T$
T{ 1 2 3 4 5 2006 PARTS>DATE DATE>PARTS -> 1 2 3 4 5 2006 }T
T{ NOW UTIME 1000000 UM/MOD NIP - ABS 60 < -> TRUE }T
T{ "13/02/2026" day -> "2026-02-13" }T$
T{ "2/13/2026" day -> "2026-02-13" }T$
T{ "01/02/2026" ' >DATE CATCH NIP NIP ERROR-MESSAGE
   -> "cannot read the date \"01/02/2026\": it could be read two ways: say if the day or the month comes first" }T$
T{ "\xEF\xBB\xBF1\xA0é" no-amount -> "\"\\uFEFF1\\xa0é\" is not an amount" }T$
: no-dates ( c-addr u -- flag )  TRUE -ROT "|" [: ['] >DATE refused? AND ;] EACH-FIELD ;
T{ "|2026|2026-02-29|2026-13-01|0000-01-01|13/02/26|2026-01/02|2026-01-02T24:00|2026-01-02x|46000" no-dates
   -> TRUE }T
T{ "2026-01-02T|2026-01-02T10:5|2026-01-02T10.5|2026-01-02T10:00+25|2026-01-02 1:00 PM" no-dates -> TRUE }T
T{ "10/Oct/2000:13:55:36 -0700" >DATE DATE-TIME>TEXT -> "2000-10-10T20:55:36Z" }T$
T{ "3 feb 2026 10:00:00 GMT" >DATE DATE-TIME>TEXT -> "2026-02-03T10:00:00Z" }T$
T{ "31-DEC-1969 23:59 UTC" >DATE -> -60 }T
T{ "30 Feb 2026|3 Feb 26|3 Feb|3 Mai 2026|3 Feb-2026|3xFeb 2026|123 Feb 2026|3 Feb 2026 10:00 CET" no-dates
   -> TRUE }T
T{ "dmy" DATE-ORDER!  "01.02.2026" day -> "2026-02-01" }T$
T{ "mdy" DATE-ORDER!  "01/02/2026" day -> "2026-01-02" }T$
T{ "13/02/2026" no-dates  "\"ymd\" DATE-ORDER!" THROWS -> TRUE BAD-INPUT }T
