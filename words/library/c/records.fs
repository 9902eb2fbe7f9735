\ What EXTERN: and C-FUNCTION share: the records that the kernel reads.

BEGIN-LIBRARY
PRIVATE

\ The kinds of word that (DECLARE) defines.
0 CONSTANT function-kind  1 CONSTANT wrapper-kind  2 CONSTANT indirect-kind
3 CONSTANT variable-kind  4 CONSTANT callback-kind

\ words/host/c/libraries.hpp describes the fields. The name and the image are string variables.
BEGIN-STRUCTURE /shared
  FIELD: shared>older
  FIELD: shared>builder
  FIELD: shared>name
  FIELD: shared>image
  FIELD: shared>earlier
  FIELD: shared>previous
END-STRUCTURE

\ No record is freed, since words may refer to it after a MARKER has taken its name. They all stay in a list.
VARIABLE latest-shared

: new-shared ( u -- shared )
  DUP ALLOCATE THROW  DUP ROT ERASE  DUP latest-shared !@ OVER shared>previous ! ;

0 VALUE last-opened

: open-shared ( shared -- )  last-opened OVER shared>earlier !  DUP (OPEN-LIBRARY)  TO last-opened ;

\ Each library of LIBRARY: has a constant here, so that MARKER takes it out of the search again.
WORDLIST CONSTANT libraries

: newest-library ( -- shared|0 )  libraries NEWEST-IN DUP IF NAME>XT >BODY @ THEN ;

END-LIBRARY
