# The runner finds the case files itself.
foreach name, flags : levels
  # Many cases leak or overrun on purpose. These must pass on the checked engine alone.
  chosen = []
  if name == 'checked'
    flags = ['--software-guards']
    chosen = files('brackets.txt', 'families.txt', 'faults.txt', 'machine.txt', 'tasks.txt')
  endif
  test(
    'cases-' + name,
    python,
    args: ['-B', files('run.py'), boreal, '--flags=' + ' '.join(flags), chosen],
    env: {'XDG_CACHE_HOME': meson.current_build_dir() / 'cache'},
    suite: 'cases',
    timeout: 600,
  )
endforeach
