cpp.has_header('nlohmann/json.hpp', required: true)

if on_web
  sources += files('absent.cpp')
  subdir_done()
endif

# Only libseccomp's header is used here. The library is loaded when the server starts.
summary('Checking in the editor', cpp.has_header('seccomp.h'), bool_yn: true)

sources += files(
  'analyser.cpp',
  'analysis.cpp',
  'confinement.cpp',
  'filter.cpp',
  'framing.cpp',
  'indexer.cpp',
  'protocol.cpp',
  'queries.cpp',
  'recovery.cpp',
  'server.cpp',
  'text.cpp',
  'workspace.cpp',
)
