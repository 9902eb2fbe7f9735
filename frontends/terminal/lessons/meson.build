sources += files(
  'course.cpp',
  'exercise.cpp',
  'lesson.cpp',
  'tutor.cpp',
)
