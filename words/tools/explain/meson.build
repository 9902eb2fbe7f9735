sources += files(
  'draw_input.cpp',
  'draw_machine.cpp',
  'draw_optimisation.cpp',
  'draw_slots.cpp',
  'explainer.cpp',
  'link_steps.cpp',
  'narration.cpp',
  'pager.cpp',
  'snapshot.cpp',
  'words.cpp',
)
