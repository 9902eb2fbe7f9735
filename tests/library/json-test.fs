\ json.fs. test_data.py compares it with Python.

REQUIRE json.fs

: text ( json -- c-addr u )  ['] .JSON CAPTURED ;
: wrong ( c-addr u -- c-addr2 u2 )  ['] >JSON CATCH NIP NIP ERROR-MESSAGE ;

"\xEF\xBB\xBF {\"a\": 1, \"b\": [true, null, \"x\"], \"a\": -9223372036854775808}" >JSON CONSTANT doc
T{ doc text -> "{\"a\":-9223372036854775808,\"b\":[true,null,\"x\"]}" }T$
T{ doc JSON-LENGTH  "a" doc JSON@ JSON>INTEGER  "A" doc JSON@ -> 2 $8000000000000000 0 }T
T{ 1 doc JSON-KEY -> "b" }T$
T{ 0 1 doc JSON-NTH JSON-NTH JSON>FLAG -> TRUE }T
T{ 1 1 doc JSON-NTH JSON-NTH JSON-TYPE -> "null" }T$
T{ "12.0" >JSON JSON>INTEGER  "1.5e3" >JSON JSON>INTEGER  "2.5E-1" >JSON JSON>FLOAT -> 12 1500 0.25e }T
T{ "\"\\ud83d\\ude00\\u0000\\/\"" >JSON JSON>TEXT -> "😀\0/" }T$

T{ "[1,\n \"é\" 2]" wrong -> "wrong JSON at line 2, column 6: expected ',' or ']', but found '2'" }T$
T{ "" wrong -> "wrong JSON at line 1, column 1: expected a value, but found the end of the text" }T$
T{ "\"a\\n\xE9\"" wrong -> "wrong JSON at line 1, column 5: the text is not UTF-8" }T$

: nest ( u -- c-addr u2 )  [: DUP 0 DO '[' EMIT LOOP  0 DO ']' EMIT LOOP ;] CAPTURED ;
T{ 1000 nest >JSON text -> 1000 nest }T$
T{ 1001 nest wrong
   -> "wrong JSON at line 1, column 1001: arrays and objects are nested more than 1000 deep" }T$

T{ "0 JSON>TEXT" THROWS  "doc JSON>TEXT" THROWS  "2 doc JSON-NTH" THROWS -> BAD-INPUT DUP DUP }T
T{ "5 .JSON" THROWS  "HERE 0 , .JSON" THROWS -> -9 -9 }T
: integer ( c-addr u -- n )  [: >JSON JSON>INTEGER ;] CATCH NIP NIP ;
T{ "1.5" integer  "9223372036854775808" integer  "1e999999999999999999999" integer -> BAD-INPUT DUP DUP }T
T{ "INF FLOAT>JSON" THROWS  "\"\\xFF\" TEXT>JSON" THROWS -> BAD-INPUT DUP }T

JSON-ARRAY CONSTANT list
HEX  -1F INTEGER>JSON list JSON-PUSH  DECIMAL
-0.1e FLOAT>JSON list JSON-PUSH  100e FLOAT>JSON list JSON-PUSH  1e30 FLOAT>JSON list JSON-PUSH
"a\"\t\x01" TEXT>JSON list JSON-PUSH  FALSE FLAG>JSON list JSON-PUSH  JSON-NULL list JSON-PUSH
T{ list text -> "[-31,-0.1,100.0,1e30,\"a\\\"\\t\\u0001\",false,null]" }T$
T{ list list JSON-PUSH  "list text" THROWS -> BAD-INPUT }T

\ What is put into a container outlasts its own scope.
JSON-OBJECT CONSTANT kept
:NONAME "{\"k\":[\"v\"]}" >JSON "key" >TEMP kept JSON! ; SCOPED
:NONAME "{\"x\":[\"y\"]}" >JSON DROP ; SCOPED
T{ kept text -> "{\"key\":{\"k\":[\"v\"]}}" }T$
