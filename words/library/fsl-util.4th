\ The name that fsl-util.fs has in Gforth 0.7.3.

INCLUDE fsl-util.fs
