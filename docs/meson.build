install_man('boreal.1')
foreach folder : ['docs', 'tutorials']
  install_subdir(
    meson.project_source_root() / folder,
    install_dir: get_option('datadir') / 'doc/boreal',
    exclude_files: ['meson.build', 'boreal.1'],
  )
endforeach

# `ninja glossary` rewrites the page from the words of the program that was just built.
run_target(
  'glossary',
  command: [
    'sh',
    '-c', '"$0" -e "ALSO INTERNALS .GLOSSARY BYE" >glossary.md && mv glossary.md "$1"',
    boreal.full_path(),
    meson.current_source_dir() / 'glossary.md',
  ],
  depends: boreal,
)
