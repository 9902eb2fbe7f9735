\ SHA-256, on OpenSSL's library.

BEGIN-LIBRARY
REQUIRE c.fs
REQUIRE scope.fs
REQUIRE support/complaints.fs
REQUIRE support/imports.fs
REQUIRE support/ranges.fs
PRIVATE

"libcrypto.so.3" "libssl3" begin-imports
FUNPTR: void *EVP_MD_CTX_new(void);
FUNPTR: void EVP_MD_CTX_free(void *);
FUNPTR: const void *EVP_sha256(void);
FUNPTR: int EVP_DigestInit(void *, const void *method);
FUNPTR: int EVP_DigestUpdate(void *, const void *, size_t);
FUNPTR: int EVP_DigestFinal(void *, void *digest, unsigned *);
end-imports

32 CONSTANT /digest
65536 CONSTANT /piece

: check ( x -- )  0= IF "OpenSSL cannot work out SHA-256" -21 FAIL THEN ;

: new-digest ( -- digest )
  EVP_MD_CTX_new DUP check  DUP ['] EVP_MD_CTX_free CLEAN-UP  DUP EVP_sha256 EVP_DigestInit check ;

: add-bytes ( c-addr u digest -- )  -ROT 2DUP check-range  EVP_DigestUpdate check ;

: add-file ( c-addr u digest -- )
  -ROT R/O OPEN-FILE THROW {: digest file :}  file [: CLOSE-FILE DROP ;] CLEAN-UP  /piece TEMP {: buffer :}
  BEGIN  buffer DUP /piece file READ-FILE THROW  DUP WHILE  digest add-bytes  REPEAT 2DROP ;

\ xt is ( c-addr u digest -- ).
: .digest ( c-addr u xt -- )
  new-digest /digest TEMP {: XT: add digest bytes :}  digest add  digest bytes 0 EVP_DigestFinal check
  bytes /digest BOUNDS DO  I C@ .hex-byte  LOOP ;

PUBLIC

\ The SHA-256 hash of a string, as 64 hexadecimal digits.
: SHA256 ( c-addr1 u1 -- c-addr2 u2 )  [: ['] add-bytes ['] .digest SCOPED ;] CAPTURED ;

\ The SHA-256 hash of the file of this name, as 64 hexadecimal digits.
: FILE-SHA256 ( c-addr1 u1 -- c-addr2 u2 )  [: ['] add-file ['] .digest SCOPED ;] CAPTURED ;

END-LIBRARY
