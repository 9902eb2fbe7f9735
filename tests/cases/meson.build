# The runner finds the case files itself.
foreach name, flags : levels
  test(
    'cases-' + name,
    python,
    args: ['-B', files('run.py'), boreal, '--flags=' + ' '.join(flags)],
    env: {'XDG_CACHE_HOME': meson.current_build_dir() / 'cache'},
    suite: 'cases',
    timeout: 600,
  )
endforeach
