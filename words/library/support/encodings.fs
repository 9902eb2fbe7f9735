\ Decoders for the CSV reader, from any encoding that the C library knows.

BEGIN-LIBRARY
REQUIRE ../c.fs
REQUIRE ../scope.fs
REQUIRE complaints.fs
REQUIRE imports.fs
PRIVATE

EXTERN: void *iconv_open(const char *to, const char *from) AS c-iconv-open;
EXTERN: size_t iconv(void *, char **, size_t *, char **, size_t *) AS c-iconv;
EXTERN: int iconv_close(void *) AS c-iconv-close;

22 CONSTANT unfinished-character

\ A byte that the encoding does not have becomes one that UTF-8 does not have.
: convert-bytes ( c-addr1 u1 to1 converter -- c-addr2 u2 to2 )
  THIRD 3 * {: W^ from W^ left W^ out converter W^ room :}
  BEGIN  converter from left out room c-iconv -1 =  ERRNO unfinished-character <> AND  room @ 0> AND WHILE
    $FF out @ C!  1 out +!  -1 room +!  1 from +!  -1 left +!
  REPEAT  from @ left @ out @ ;

\ The innermost scope frees the decoder.
: new-decoder ( c-addr u -- xt )
  2DUP "latin-1" CAPSCOMPARE 0= IF 2DROP "latin1" THEN  {: D: name :}
  Z" UTF-8" name temp-z c-iconv-open {: converter :}
  converter -1 = IF  name [: ." there is no encoding " .quoted ;] refuse  THEN
  converter [: c-iconv-close DROP ;] CLEAN-UP
  converter [N:H NIP convert-bytes ;]  DUP ['] FREE-CLOSURE CLEAN-UP ;

END-LIBRARY
