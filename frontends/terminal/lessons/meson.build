sources += files(
  'bookmark.cpp',
  'course.cpp',
  'exercise.cpp',
  'lesson.cpp',
  'tutor.cpp',
  'workshop.cpp',
)
