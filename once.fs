1 loads +!
SOURCEFILENAME SOURCELINE# 2DROP DROP \\\ not this
nor this