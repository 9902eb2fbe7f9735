\ Read the JSON array of standard input, and write its length and the id of its last record.

REQUIRE json.fs

: main ( -- )
  STDIN SLURP-FID >JSON {: records :}  records JSON-LENGTH .
  "id" records JSON-LENGTH 1- records JSON-NTH JSON@ JSON>INTEGER . ;
