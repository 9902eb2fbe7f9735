# HELP, APROPOS, LOCATE and the glossary.
