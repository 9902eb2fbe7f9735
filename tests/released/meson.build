# Each release, and the C library if it had one.
foreach commit, library : {'28ceb56': [], '8df80b0': [libboreal]}
  test(
    'released-' + commit,
    python,
    args: ['-B', files('run.py'), commit, boreal, library],
    suite: 'released',
    timeout: 600,
  )
endforeach
