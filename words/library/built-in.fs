\ Gforth's files whose words Boreal has without them. To include one of these is to include this file.
\
\   assert.fs  backtrac.fs  blocks.fs  closures.fs  compat/anslocal.fs  compat/assert.fs
\   compat/control.fs  compat/defer.fs  compat/exception.fs  compat/execute-parsing.fs  compat/loops.fs
\   compat/macros.fs  compat/required.fs  compat/strcomp.fs  compat/struct.fs  compat/vocabulary.fs
\   debug.fs  debugs.fs  ekey.fs  endtry-iferror.fs  environ.fs  except.fs  extend.fs  float.fs  forward.fs
\   glocals.fs  iloops.fs  libcc.fs  locate.fs  look.fs  macros.fs  marker.fs  mkdir.fs  quotations.fs
\   quotes.fs  rec-env.fs  rec-string.fs  rec-tick.fs  rec-to.fs  search.fs  see.fs  str-exec.fs  string.fs
\   struct.fs  struct0x.fs  stuff.fs  substitute.fs  table.fs  termsize.fs  utf-8.fs  vt100.fs  vt100key.fs
\   i18n.fs  mwords.fs  obsolete.fs  rec-body.fs  rec-meta.fs  rec-scope.fs  set-compsem.fs
\   smartdots.fs  stagediv.fs  struct-val.fs  varues.fs
