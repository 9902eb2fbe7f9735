subdir('lessons')

sources += files(
  'command_line.cpp',
  'completion.cpp',
  'keyboard.cpp',
  'prompt.cpp',
  'session.cpp',
  'terminal_console.cpp',
  'tools.cpp',
  'user_files.cpp',
)

# frontends/web has the rest for the web.
if on_web
  subdir_done()
endif
sources += files('no_page.cpp')

# Only libedit's header is used here. The library is loaded when a terminal needs it.
has_libedit = cpp.has_header('histedit.h')
sources += files(has_libedit ? 'libedit_editor.cpp' : 'no_libedit.cpp')
libraries += dependency('dl')
summary('Line editing', has_libedit, bool_yn: true)
