subdir('child')
subdir('test')
subdir('lsp')
subdir('terminal')
