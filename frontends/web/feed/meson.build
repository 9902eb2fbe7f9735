# What the page needs of the machine. The module is built with these, and so are the unit tests.
feed_sources = files('catalogue.cpp', 'key_editor.cpp', 'page.cpp', 'steps.cpp')
