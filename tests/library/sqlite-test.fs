\ sqlite.fs

REQUIRE sqlite.fs

":memory:" OPEN-DATABASE CONSTANT db
"create table t (id integer primary key, x unique); create table other (y)" db SQL-SCRIPT
"insert into t (x) values (?)" db SQL CONSTANT insert
: all ( -- c-addr u )  "select * from t" db SQL SQL>JSON ['] .JSON CAPTURED ;
: row ( c-addr u -- stmt )  db SQL DUP SQL-ROW? 0= THROW ;
: wrong ( c-addr1 u1 -- c-addr2 u2 )  ['] EVALUATE CATCH NIP NIP ERROR-MESSAGE ;

insert "'); drop table t; --" BIND-TEXT SQL-RUN  insert -5 BIND-INTEGER SQL-RUN
insert 0.5e BIND-FLOAT SQL-RUN  insert BIND-NULL SQL-RUN  insert 0 0 BIND-TEXT SQL-RUN
T{ db SQL-LAST-ID db SQL-CHANGES -> 5 1 }T
T{ all -> "[{\"id\":1,\"x\":\"'); drop table t; --\"},{\"id\":2,\"x\":-5},{\"id\":3,\"x\":0.5},{\"id\":4,\"x\":null},{\"id\":5,\"x\":\"\"}]" }T$
T{ 0 "select id from t" db SQL :NONAME 0 SWAP SQL-INTEGER + ; SQL-EACH -> 15 }T
T{ "select 2, null" row  0 OVER SQL-FLOAT  1 SWAP SQL-NULL? -> TRUE 2e }T

"select ?" db SQL CONSTANT echo
T{ echo "a\0\xFF" BIND-BLOB SQL-ROW? DROP  0 echo SQL-TEXT -> "a\0\xFF" }T$
T{ echo 7 BIND-INTEGER SQL-ROW?  0 echo SQL-INTEGER  echo SQL-ROW? -> TRUE 7 FALSE }T

T{ "echo SQL-RUN" wrong -> "the statement has 1 parameter, but gets 0" }T$
T{ "echo BIND-NULL BIND-NULL" wrong -> "the statement has 1 parameter, but gets 2" }T$
T{ "0 echo SQL-TEXT" wrong -> "the statement is not at a row" }T$
T{ "1 \"select 1\" row SQL-TEXT" wrong -> "the row has no column 1" }T$
T{ "0 \"select 'a' as b\" row SQL-INTEGER" wrong -> "the column \"b\" holds no integer" }T$
T{ "\"select * from absent\" db SQL" wrong -> "SQLite: no such table: absent" }T$
T{ "insert -5 BIND-INTEGER SQL-RUN" wrong -> "SQLite: UNIQUE constraint failed: t.x" }T$
T{ "\"select 1; select 2\" db SQL" THROWS  "\"\" db SQL" THROWS  "\"no/such/folder\" OPEN-DATABASE" THROWS
   -> -24 -24 -37 }T
T{ "echo \"\\xFF\" BIND-TEXT" THROWS -> BAD-INPUT }T
T{ "echo 0e 0e F/ BIND-FLOAT" wrong -> "SQLite would turn a NaN into NULL" }T$
T{ "\"select 1 as a, 2 as a\" db SQL SQL>JSON" wrong
   -> "the column \"a\" comes twice: give one another name with AS" }T$
T{ "\"select 1;; insert into other values (?) -- x\" db SQL-SCRIPT" wrong
   -> "the statement has 1 parameter, but gets 0" }T$
T{ "; insert into other values (1); -- x" db SQL-SCRIPT  0 "select count(*) from other" row SQL-INTEGER -> 1 }T
T{ "0 SQL-RUN" THROWS  "db SQL-RUN" THROWS -> -9 -9 }T

: add ( n -- )  insert SWAP BIND-INTEGER SQL-RUN ;
: inner ( -- )  [: 2 add  9 THROW ;] db TRANSACTION ;
"delete from t" db SQL-SCRIPT
T{ :NONAME 1 add ['] inner CATCH 3 add ; db TRANSACTION  ' inner CATCH -> 9 9 }T
T{ all -> "[{\"id\":1,\"x\":1},{\"id\":2,\"x\":3}]" }T$

\ A statement that is left at a row commits when its scope ends.
"pragma foreign_keys = on; create table child (id references t deferrable initially deferred)" db SQL-SCRIPT
: orphan ( -- )  "insert into child values (99) returning id" row DROP ;
T{ "' orphan SCOPED" wrong -> "SQLite: constraint failed" }T$

\ A transaction ends the changes that stand at a row, and none of them is made again.
"insert into t (x) values (?) returning x" db SQL CONSTANT returning
: add-one ( n -- )  returning SWAP BIND-INTEGER SQL-ROW? DROP ;
: failing ( -- )  [: 5 add-one  9 THROW ;] db TRANSACTION ;
T{ :NONAME ['] failing CATCH  6 add-one ; db TRANSACTION  ' failing CATCH -> 9 9 }T
T{ "returning SQL-ROW?" wrong -> "the statement has ended with its transaction" }T$
T{ 0 "select group_concat(x) from t" row SQL-TEXT -> "1,3,6" }T$

\ A commit that a reader holds up leaves no transaction open, so later changes reach the file.
"shared.db" OPEN-DATABASE CONSTANT writer  "shared.db" OPEN-DATABASE CONSTANT reader
"pragma busy_timeout = 0; create table t (x); insert into t values (1)" writer SQL-SCRIPT
"select group_concat(x) from t" reader SQL CONSTANT listing
"select x from t" reader SQL CONSTANT holding
: held-up ( -- )  [: "insert into t values (2)" writer SQL-SCRIPT ;] writer TRANSACTION ;
T{ holding SQL-ROW? DROP  "held-up" wrong -> "SQLite: database is locked" }T$
holding SQL-RUN  "insert into t values (3)" writer SQL-SCRIPT
T{ listing SQL-ROW? DROP  0 listing SQL-TEXT -> "1,3" }T$
