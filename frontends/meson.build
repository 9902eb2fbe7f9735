subdir('terminal')
