\ Gforth's names for the words on extended characters, when the encoding is UTF-8. Here it always is.

\ As XC@, XC@+, XC!+ and XC!+?. [gforth]
' XC@ ALIAS U8@  ' XC@+ ALIAS U8@+  ' XC!+ ALIAS U8!+  ' XC!+? ALIAS U8!+?

\ As XCHAR+ and XCHAR-. [gforth]
' XCHAR+ ALIAS U8>>  ' XCHAR- ALIAS U8<<

\ As XC-SIZE, X-SIZE and X-WIDTH. [gforth]
' XC-SIZE ALIAS U8LEN  ' X-SIZE ALIAS U8ADDRLEN  ' X-WIDTH ALIAS U8WIDTH

\ As +X/STRING, X\STRING- and -TRAILING-GARBAGE. [gforth]
' +X/STRING ALIAS +U8/STRING  ' X\STRING- ALIAS U8\STRING-  ' -TRAILING-GARBAGE ALIAS -U8TRAILING-GARBAGE

\ As XKEY and XEMIT. [gforth]
' XKEY ALIAS U8KEY  ' XEMIT ALIAS U8EMIT
