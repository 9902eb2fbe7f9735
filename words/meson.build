subdir('host')
subdir('library')
subdir('tools')
