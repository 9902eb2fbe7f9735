\ Routes, which lead from a request's method and path to the word that answers it.

BEGIN-LIBRARY
REQUIRE ../scope.fs
REQUIRE ../text.fs
REQUIRE ../vector.fs
REQUIRE connections.fs
REQUIRE requests.fs
REQUIRE answers.fs
PRIVATE

BEGIN-STRUCTURE /route
  2FIELD: >verb
  2FIELD: >pattern
  FIELD: >handler
  FIELD: >scoped
END-STRUCTURE

VECTOR CONSTANT routes

\ A route of the same method and pattern is replaced, so that a file can be loaded again.
: route-place ( c-addr1 u1 c-addr2 u2 -- u )
  {: D: verb D: pattern :}  routes V-LENGTH 0 ?DO
    I routes V@ >verb 2@ verb STR=  I routes V@ >pattern 2@ pattern STR= AND IF I UNLOOP EXIT THEN
  LOOP  /route zeroed routes V-PUSH  routes V-LENGTH 1- ;

: add-route ( xt c-addr u scoped? -- )
  {: scoped? :}  TRIM BL $SPLIT TRIM {: xt D: verb D: pattern :}
  verb token?  pattern "/" STRING-PREFIX? AND 0= IF
    "a route is a method and a path, as in GET /notes/:id" -24 FAIL
  THEN
  verb pattern route-place routes V@ {: route :}  xt route >handler !  scoped? route >scoped !
  route >verb @ 0= IF  verb SAVE-MEM route >verb 2!  pattern SAVE-MEM route >pattern 2!  THEN ;

: segments ( c-addr u -- u2 )  0 -ROT BOUNDS ?DO  I C@ '/' = IF 1+ THEN  LOOP ;

\ A segment of a pattern that starts with a colon takes any that is not empty, as a parameter.
: segment-fits? ( pattern u1 segment u2 -- flag )
  '+' url-decoded {: D: pattern D: segment :}  pattern ":" STRING-PREFIX? 0= IF pattern segment STR= EXIT THEN
  segment pattern 1 /STRING request >parameters add-pair  segment NIP 0<> ;

: segments-fit? ( pattern u1 path u2 -- flag )
  {: D: pattern D: path :}  pattern segments path segments <> IF FALSE EXIT THEN
  pattern segments 1+ 0 DO
    pattern '/' $SPLIT TO pattern  path '/' $SPLIT TO path  segment-fits? 0= IF FALSE UNLOOP EXIT THEN
  LOOP TRUE ;

\ Only the parameters of a path that fits stay.
: path-fits? ( route -- flag )
  request >parameters @ {: route before :}  route >pattern 2@ request >path 2@ segments-fit?
  DUP 0= IF before request >parameters ! THEN ;

: method-fits? ( route -- flag )
  >verb 2@ {: D: verb :}  request >method 2@ verb STR=
  request >method 2@ "HEAD" STR=  verb "GET" STR= AND OR ;

: .allowed ( -- )
  FALSE routes [: {: any? route :}
    route path-fits? IF  any? IF ." , " THEN  route >verb 2@ TYPE  TRUE  ELSE any? THEN
  ;] V-EACH DROP ;

: no-route ( -- )
  ['] .allowed CAPTURED  DUP 0= IF "there is no such page" 404 give-up THEN
  "Allow" add-answer-header  "the page does not take this method" 405 give-up ;

: find-route ( -- route )
  routes V-LENGTH 0 ?DO
    I routes V@ method-fits? IF  I routes V@ path-fits? IF I routes V@ UNLOOP EXIT THEN  THEN
  LOOP no-route ;

END-LIBRARY
