sources += files(
  'arrows.cpp',
  'labels.cpp',
  'layout.cpp',
  'picture.cpp',
  'screen.cpp',
)
