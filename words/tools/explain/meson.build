sources += files(
  'draw_input.cpp',
  'draw_linking.cpp',
  'draw_machine.cpp',
  'draw_slots.cpp',
  'explainer.cpp',
  'link_steps.cpp',
  'narration.cpp',
  'optimisation.cpp',
  'pager.cpp',
  'snapshot.cpp',
  'words.cpp',
)
