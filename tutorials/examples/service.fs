#!/usr/bin/env boreal
\ Notes in SQLite, served as JSON on this machine. Try: boreal service.fs notes.db

require http.fs  require sqlite.fs  require process.fs  require options.fs

"DATABASE" "Serve notes: GET and POST /notes, GET and DELETE /notes/ID." usage!
8080 "-p --port N" "Listen on this port. 0 picks a free one." integer-option port

0 value db

: id ( -- c-addr u )  "id" request-parameter ;
: ?found ( flag -- )  0= if "there is no such note" 404 reply-error then ;
: reply-one ( stmt -- )  sql>json  dup json-length ?found  0 swap json-nth reply-json ;

: list-notes ( -- )  "select id, text from notes order by id" db sql sql>json reply-json ;
: fetch-note ( -- )  "select id, text from notes where id = ?" db sql id bind-text reply-one ;

: add-note ( -- )
  "insert into notes (text) values (?) returning id, text" db sql
  "text" request-body >json json@ json>text bind-text
  reply-one  201 reply-status ;

: delete-note ( -- )
  "delete from notes where id = ?" db sql id bind-text sql-run
  db sql-changes ?found  204 reply-status ;

' list-notes "GET /notes" scoped-route
' add-note "POST /notes" scoped-route
' fetch-note "GET /notes/:id" scoped-route
' delete-note "DELETE /notes/:id" scoped-route

: service ( -- )
  0 argument open-database to db
  "create table if not exists notes (id integer primary key, text text not null)" db sql-script
  ['] stop-serving sigterm on-signal
  "127.0.0.1" port listen-on
  ." http://127.0.0.1:" dup socket-port 0 .r ." /notes" cr
  serve ;

' service run-as-main
