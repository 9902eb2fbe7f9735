#!/usr/bin/env boreal
\ Finds files with the same contents. Try: boreal duplicates.fs FOLDER

require folders.fs  require digest.fs  require map.fs  require text.fs  require options.fs

"FOLDER..." "List the files that have the same contents, group by group." usage!

map constant by-size
map constant by-digest

: add-to ( text a-addr -- )  dup @ 0= if vector over ! then  @ v-push ;
: note-size {: d: path :}  path >text  path path-size by-size map-int-cell add-to ;
: note-digest {: text :}  text  text text@ file-sha256 by-digest map-cell add-to ;

: several? ( v -- flag )  v-length 1 > ;
: compare-files {: files size :}  files several? if files ['] note-digest v-each then ;
: .group {: files d: digest :}  files several? if files [: text@ type cr ;] v-each cr then ;

: duplicates ( -- )
  [: ['] note-size each-file ;] each-argument
  by-size ['] compare-files map-int-each
  by-digest ['] .group map-each ;

' duplicates run-as-main
