#!/usr/bin/env boreal
\ A small database of notes, on SQLite.
\
\   boreal notes.fs FILE add TEXT     boreal notes.fs FILE find TEXT
\   boreal notes.fs FILE list         boreal notes.fs FILE remove NUMBER

require c.fs
library: libsqlite3.so.0

extern: int sqlite3_open(const char *filename, sqlite3 **db);
extern: int sqlite3_close(sqlite3 *);
extern: const char *sqlite3_errmsg(sqlite3 *);
extern: int sqlite3_prepare_v2(sqlite3 *db, const char *sql, int bytes, sqlite3_stmt **, const char **tail);
extern: int sqlite3_bind_text(sqlite3_stmt *, int, const char *, int, void (*)(void *));
extern: int sqlite3_bind_int64(sqlite3_stmt *, int, int64_t);
extern: int sqlite3_step(sqlite3_stmt *);
extern: int sqlite3_finalize(sqlite3_stmt *);
extern: int64_t sqlite3_column_int64(sqlite3_stmt *, int column);
extern: const unsigned char *sqlite3_column_text(sqlite3_stmt *, int column);
extern: int sqlite3_changes(sqlite3 *);

enum: { SQLITE_TRANSIENT = -1, SQLITE_OK = 0, SQLITE_ROW = 100, SQLITE_DONE = 101 };

variable database
variable statement

\ Throw SQLite's own message unless the status is the expected one.
: expect-status ( status expected -- )  <> if database @ sqlite3_errmsg zcount -37 fail then ;
: checked ( status -- )  SQLITE_OK expect-status ;

: prepare ( c-addr u -- )  2>r database @ 2r> statement 0 sqlite3_prepare_v2 checked ;

\ A value that is bound to the statement's question mark is never read as SQL.
: bind-text ( c-addr u -- )  2>r statement @ 1 2r> SQLITE_TRANSIENT sqlite3_bind_text checked ;
: bind-number ( n -- )  statement @ 1 rot sqlite3_bind_int64 checked ;

: .note ( -- )  statement @ 0 sqlite3_column_int64 .  statement @ 1 sqlite3_column_text zcount type cr ;

\ Run the statement, and show the notes that it gives.
: run ( -- )
  begin  statement @ sqlite3_step  dup SQLITE_ROW = while  drop .note  repeat
  SQLITE_DONE expect-status  statement @ sqlite3_finalize checked ;

: open-notes ( c-addr u -- )
  >z database sqlite3_open checked
  "create table if not exists notes (id integer primary key, text not null)" prepare run ;

: add-note ( c-addr u -- )  "insert into notes (text) values (?) returning id, text" prepare bind-text run ;
: list-notes ( -- )  "select id, text from notes order by id" prepare run ;
: find-notes ( c-addr u -- )
  "select id, text from notes where instr(text, ?) order by id" prepare bind-text run ;

: remove-note ( n -- )
  "delete from notes where id = ?" prepare bind-number run
  database @ sqlite3_changes 0= abort" there is no such note" ;

: usage ( -- )
  "usage: notes.fs FILE add TEXT | list | find TEXT | remove NUMBER" stderr write-line throw  2 (bye) ;

: argument ( -- c-addr u )  next-arg dup 0= if usage then ;

: main ( -- )
  argument open-notes  argument {: d: command :}
  when
    command "add" str= do argument add-note ;
    command "list" str= do list-notes ;
    command "find" str= do argument find-notes ;
    command "remove" str= do argument s>number? 0= if usage then d>s remove-note ;
    usage
  ;  database @ sqlite3_close checked ;

main bye
