if on_web
  sources += files('absent.cpp')
  subdir_done()
endif

sources += files(
  'callbacks.cpp',
  'functions.cpp',
  'headers.cpp',
  'hosting.cpp',
  'libraries.cpp',
  'loading.cpp',
  'symbols.cpp',
  'typedefs.cpp',
  'values.cpp',
  'words.cpp',
)

# libffi is linked statically, so that a program that calls no C does not wait for it to load. Debian's
# position-independent archive has a name of its own.
libffi = cpp.find_library('ffi_pic', has_headers: 'ffi.h', required: false)
if not libffi.found()
  libffi = cpp.find_library('ffi', has_headers: 'ffi.h', required: false)
endif
sources += files(libffi.found() ? 'libffi.cpp' : 'no_libffi.cpp')
libraries += [libffi, dependency('dl')]
summary('Calling C', libffi.found(), bool_yn: true)
