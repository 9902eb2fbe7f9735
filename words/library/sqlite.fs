\ SQLite databases: statements with bound parameters, their rows, and transactions.

BEGIN-LIBRARY
REQUIRE c.fs
REQUIRE scope.fs
REQUIRE json.fs
REQUIRE support/complaints.fs
REQUIRE support/utf8.fs
REQUIRE support/imports.fs
REQUIRE support/ranges.fs
REQUIRE support/runs.fs
PRIVATE

"libsqlite3.so.0" "libsqlite3-0" begin-imports
FUNPTR: int sqlite3_open(const char *name, void **db);
FUNPTR: int sqlite3_close_v2(void *db);
FUNPTR: int sqlite3_busy_timeout(void *db, int milliseconds);
FUNPTR: const char *sqlite3_errmsg(void *db);
FUNPTR: const char *sqlite3_errstr(int status);
FUNPTR: int sqlite3_exec(void *db, const char *sql, void *, void *, void *);
FUNPTR: int sqlite3_changes(void *db);
FUNPTR: int64_t sqlite3_last_insert_rowid(void *db);
FUNPTR: int sqlite3_get_autocommit(void *db);
FUNPTR: int sqlite3_prepare_v2(void *db, const char *sql, int, void **statement, const char **rest);
FUNPTR: int sqlite3_finalize(void *);
FUNPTR: int sqlite3_reset(void *);
FUNPTR: int sqlite3_step(void *);
FUNPTR: void *sqlite3_next_stmt(void *db, void *);
FUNPTR: int sqlite3_stmt_busy(void *);
FUNPTR: int sqlite3_stmt_readonly(void *);
FUNPTR: int sqlite3_bind_parameter_count(void *);
FUNPTR: int sqlite3_bind_null(void *, int);
FUNPTR: int sqlite3_bind_int64(void *, int, int64_t);
FUNPTR: int sqlite3_bind_double(void *, int, double);
FUNPTR: int sqlite3_bind_text64(void *, int, const char *, uint64_t, void *, unsigned char encoding);
FUNPTR: int sqlite3_bind_blob64(void *, int, const void *, uint64_t, void *);
FUNPTR: int sqlite3_data_count(void *);
FUNPTR: const char *sqlite3_column_name(void *, int);
FUNPTR: int sqlite3_column_type(void *, int);
FUNPTR: int64_t sqlite3_column_int64(void *, int);
FUNPTR: double sqlite3_column_double(void *, int);
FUNPTR: const char *sqlite3_column_text(void *, int);
FUNPTR: int sqlite3_column_bytes(void *, int);
end-imports

\ SQLite's numbers.
19 CONSTANT broken-constraint  20 CONSTANT wrong-type  100 CONSTANT has-row  101 CONSTANT done
1 CONSTANT integer-type  2 CONSTANT float-type  3 CONSTANT text-type  4 CONSTANT blob-type
5 CONSTANT null-type
-1 CONSTANT copy-it  1 CONSTANT in-utf8

\ ---- Databases and statements both start with these fields.

BEGIN-STRUCTURE /object
  FIELD: >seal        \ its address, mixed with a number for its type
  FIELD: >pointer     \ SQLite's own object
  FIELD: >made-in     \ the run
END-STRUCTURE

/object EXTEND-STRUCTURE /statement
  FIELD: >database
  FIELD: >bound       \ how many parameters have been given since it last started
  FIELD: >started     \ true from its first step to its last
END-STRUCTURE

1 CONSTANT database-seal  2 CONSTANT statement-seal

: new-object ( u seal -- object )
  SWAP TEMP {: seal object :}  object seal XOR object >seal !  this-run object >made-in !  object ;

: sealed? ( x seal -- flag )  OVER 4096 U< IF 2DROP FALSE ELSE OVER XOR SWAP >seal @ = THEN ;

: pointer ( object -- addr )
  DUP >made-in @ this-run <> IF
    "a database does not survive --build: open it when the program runs" -21 FAIL
  THEN  >pointer @ ;

\ Leave SQLite's object if it needs freeing, or else 0.
: retire ( object -- addr|0 )  DUP >seal OFF  DUP >made-in @ this-run = IF >pointer @ ELSE DROP 0 THEN ;

: connection ( db -- addr )
  DUP database-seal sealed? 0= IF "this is not a database, or its scope has ended" -9 FAIL THEN  pointer ;

: statement ( stmt -- addr )
  DUP statement-seal sealed? 0= IF "this is not a statement, or its scope has ended" -9 FAIL THEN
  DUP >database @ connection DROP  pointer ;

\ ---- Errors

: .sqlite-error ( db -- )  ." SQLite: " connection sqlite3_errmsg ZCOUNT TYPE ;

: check ( status db -- )
  {: status db :}  status broken-constraint =  status wrong-type = OR IF db ['] .sqlite-error refuse THEN
  status IF db ['] .sqlite-error -37 complain THEN ;

: run-script ( z-addr db -- )  {: db :}  db connection SWAP 0 0 0 sqlite3_exec db check ;

\ ---- Statements

: prepare ( z-addr1 db -- addr|0 z-addr2 )
  0 0 {: text db W^ prepared W^ rest :}
  db connection text -1 prepared rest sqlite3_prepare_v2 db check  prepared @ rest @ ;

\ A statement that is given up before its last row commits only then, which may fail.
: check-ending ( status -- )  ?DUP IF  [: ." SQLite: " sqlite3_errstr ZCOUNT TYPE ;] -37 complain  THEN ;

: cut-short ( stmt -- )  DUP >started OFF  statement sqlite3_reset check-ending ;
: restart ( stmt -- )  DUP statement sqlite3_reset DROP  >started OFF ;
: #parameters ( stmt -- u )  statement sqlite3_bind_parameter_count ;
\ Prepare the first statement of a text, and leave the rest. If there is only a comment, the pointer is 0.
: new-statement ( z-addr1 db -- stmt z-addr2 )
  /statement statement-seal new-object {: text db stmt :}  db stmt >database !
  text db prepare {: addr rest :}  addr stmt >pointer !
  stmt [: retire ?DUP IF sqlite3_finalize check-ending THEN ;] CLEAN-UP  stmt rest ;

: .parameters ( u -- )  DUP .integer ."  parameter"  1 <> IF ." s" THEN ;

: wrong-count ( u stmt -- )
  [: ." the statement has " #parameters .parameters ." , but gets " .integer ;] -24 complain ;

\ Binding to a statement that has rows left starts it afresh.
: next-parameter ( stmt -- addr index )
  {: stmt :}  stmt statement  stmt >started @ IF stmt cut-short THEN
  stmt >bound @ 1+ {: index :}  index stmt #parameters > IF  stmt >bound OFF  index stmt wrong-count  THEN
  index stmt >bound !  index ;

: refuse-value ( stmt c-addr u -- )  {: stmt D: why :}  stmt statement DROP  stmt >bound OFF  why reject ;
: bound ( status stmt -- stmt )  TUCK >database @ check ;

\ To SQLite a null pointer means NULL, and not an empty text.
: not-null ( c-addr1 u -- c-addr2 u )  DUP 0= IF 2DROP "" THEN ;

: start ( stmt -- )
  {: stmt :}  0 stmt >bound !@  DUP stmt #parameters <> IF stmt wrong-count THEN DROP  stmt >started ON ;

\ Another step would make the change a second time.
: check-running ( stmt -- )
  {: stmt :}  stmt statement sqlite3_stmt_busy ?EXIT
  stmt >started OFF  "the statement has ended with its transaction" -24 FAIL ;

: step ( stmt -- flag )
  {: stmt :}  stmt statement  stmt >started @ IF stmt check-running ELSE stmt start THEN
  sqlite3_step {: status :}
  status has-row = IF TRUE EXIT THEN
  stmt restart  status done <> IF status stmt >database @ check THEN  FALSE ;

: each-step ( i*x stmt xt -- j*x )  {: stmt XT: action :}  BEGIN stmt step WHILE stmt action REPEAT ;

: run-first ( z-addr1 db -- z-addr2 )
  new-statement {: stmt rest :}  stmt pointer IF stmt ['] DROP each-step THEN  rest ;

: run-each ( c-addr u db -- )
  {: db :}  db connection DROP  temp-z  BEGIN DUP C@ WHILE  db ['] run-first SCOPED  REPEAT DROP ;

\ ---- Rows

: field ( u stmt -- addr u )
  statement {: u addr :}  addr sqlite3_data_count 0= IF "the statement is not at a row" -24 FAIL THEN
  u addr sqlite3_data_count U>= IF  u [: ." the row has no column " .integer ;] -24 complain  THEN  addr u ;

: wrong-field ( addr u c-addr u2 -- )
  [: ." the column " 2SWAP sqlite3_column_name ZCOUNT .quoted SPACE TYPE ;] -12 complain ;

: field-bytes ( addr u -- c-addr u2 )  2DUP sqlite3_column_text -ROT sqlite3_column_bytes ;

: field>json ( addr u -- json )
  {: D: field :}  field sqlite3_column_type CASE
    integer-type OF field sqlite3_column_int64 INTEGER>JSON ENDOF
    float-type OF field sqlite3_column_double FLOAT>JSON ENDOF
    text-type OF field field-bytes TEXT>JSON ENDOF
    blob-type OF field "holds a blob, for which JSON has no type" wrong-field ENDOF
    JSON-NULL SWAP
  ENDCASE ;

: row>json ( stmt -- json )
  JSON-OBJECT {: stmt object :}  stmt statement sqlite3_data_count 0 DO
    I stmt field field>json  I stmt field sqlite3_column_name ZCOUNT  object JSON!
    object JSON-LENGTH I = IF I stmt field "comes twice: give one another name with AS" wrong-field THEN
  LOOP  object ;

\ ---- Transactions. Savepoints can nest, and the outermost one is a transaction.

: in-transaction? ( db -- flag )  connection sqlite3_get_autocommit 0= ;
: writing? ( addr -- flag )  DUP sqlite3_stmt_busy 0<>  SWAP sqlite3_stmt_readonly 0= AND ;

\ No savepoint can end while an INSERT with RETURNING stands at a row. The status is that of the first error.
: end-writers ( db -- status )
  0 0 {: db addr status :}  BEGIN  db connection addr sqlite3_next_stmt TO addr  addr WHILE
    addr writing? IF  addr sqlite3_reset  status IF DROP ELSE TO status THEN  THEN
  REPEAT status ;

: undo-savepoint ( db -- done? )  connection Z" ROLLBACK TO boreal; RELEASE boreal" 0 0 0 sqlite3_exec 0= ;

\ After some errors SQLite has undone the transaction already. To release the outermost savepoint needs a
\ lock, which ROLLBACK does not. Left open, the transaction would swallow all later changes.
: undo ( outermost? db -- )
  {: outermost? db :}  db end-writers DROP  db in-transaction? 0= ?EXIT
  outermost? 0= IF  db undo-savepoint ?EXIT  THEN  Z" ROLLBACK" db run-script ;

: run-and-commit ( i*x xt db -- j*x )
  {: db :}  EXECUTE  db end-writers db check  Z" RELEASE boreal" db run-script ;

PUBLIC

\ Open the SQLite database in the file of this name, or make it. The innermost scope closes it.
: OPEN-DATABASE ( c-addr u -- db )
  /object database-seal new-object {: D: name db :}
  name temp-z db >pointer sqlite3_open {: status :}
  db [: retire ?DUP IF sqlite3_close_v2 DROP THEN ;] CLEAN-UP
  status IF  db name [: ." cannot open " TYPE ." : " .sqlite-error ;] -37 complain  THEN
  db connection 5000 sqlite3_busy_timeout DROP  db ;

\ Run any number of SQL statements that have no parameters, such as those that make the tables.
: SQL-SCRIPT ( c-addr u db -- )  ['] run-each SCOPED ;

\ Prepare an SQL statement, in which each ? is a parameter. The innermost scope frees it.
: SQL ( c-addr u db -- stmt )
  {: D: text db :}  text temp-z db new-statement {: stmt rest :}
  rest db prepare DROP {: second :}  second sqlite3_finalize DROP  second  stmt pointer 0= OR IF
    "SQL takes just one statement: for several there is SQL-SCRIPT" -24 FAIL
  THEN  stmt ;

\ Give the next parameter of an SQL statement a text, which must be UTF-8.
: BIND-TEXT ( stmt c-addr u -- stmt )
  {: stmt D: text :}  text utf8? 0= IF stmt "a text for SQLite must be UTF-8" refuse-value THEN
  stmt next-parameter text not-null copy-it in-utf8 sqlite3_bind_text64 stmt bound ;

\ Give the next parameter of an SQL statement some bytes, as a blob.
: BIND-BLOB ( stmt c-addr u -- stmt )
  {: stmt D: bytes :}  bytes check-range
  stmt next-parameter bytes not-null copy-it sqlite3_bind_blob64 stmt bound ;

\ Give the next parameter of an SQL statement an integer.
: BIND-INTEGER ( stmt n -- stmt )  {: stmt n :}  stmt next-parameter n sqlite3_bind_int64 stmt bound ;

\ Give the next parameter of an SQL statement a float.
: BIND-FLOAT ( stmt -- stmt ) ( F: r -- )
  {: stmt F: r :}  r r F<> IF stmt "SQLite would turn a NaN into NULL" refuse-value THEN
  stmt next-parameter r sqlite3_bind_double stmt bound ;

\ Make the next parameter of an SQL statement NULL.
: BIND-NULL ( stmt -- stmt )  {: stmt :}  stmt next-parameter sqlite3_bind_null stmt bound ;

\ Run an SQL statement to its end. It can then be bound and run again.
: SQL-RUN ( stmt -- )  BEGIN DUP step 0= UNTIL DROP ;

\ Run an SQL statement up to its next row. False if there is none.
: SQL-ROW? ( stmt -- flag )  step ;

\ Run an SQL statement, and xt ( stmt -- ) at each of its rows.
: SQL-EACH ( i*x stmt xt -- j*x )
  OVER {: stmt :}  stmt statement DROP  ['] each-step CATCH  stmt restart  THROW ;

\ True if column u of an SQL statement's row is NULL. The first is column 0.
: SQL-NULL? ( u stmt -- flag )  field sqlite3_column_type null-type = ;

\ The text or bytes in column u of an SQL statement's row. The next row overwrites them: >TEMP keeps them.
: SQL-TEXT ( u stmt -- c-addr u2 )
  field 2DUP sqlite3_column_type null-type = IF "is NULL" wrong-field THEN  field-bytes ;

\ The integer in column u of an SQL statement's row.
: SQL-INTEGER ( u stmt -- n )
  field 2DUP sqlite3_column_type integer-type <> IF "holds no integer" wrong-field THEN
  sqlite3_column_int64 ;

\ The number in column u of an SQL statement's row, as a float.
: SQL-FLOAT ( u stmt -- ) ( F: -- r )
  field 2DUP sqlite3_column_type float-type > IF "holds no number" wrong-field THEN  sqlite3_column_double ;

\ Run an SQL statement, and leave its rows as a JSON array of objects, whose keys are the columns' names.
: SQL>JSON ( stmt -- json )  JSON-ARRAY SWAP [: row>json OVER JSON-PUSH ;] SQL-EACH ;

\ How many rows the latest INSERT, UPDATE or DELETE of a database has changed.
: SQL-CHANGES ( db -- u )  connection sqlite3_changes ;

\ The rowid of the row that was last inserted into a database.
: SQL-LAST-ID ( db -- n )  connection sqlite3_last_insert_rowid ;

\ Run xt, and keep what it changes in a database only if it does not throw. Transactions can nest.
: TRANSACTION ( i*x xt db -- j*x )
  {: db :}  db in-transaction? 0= {: outermost? :}  Z" SAVEPOINT boreal" db run-script
  db ['] run-and-commit CATCH  DUP IF outermost? db undo THEN  THROW ;

END-LIBRARY
