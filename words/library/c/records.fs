\ What EXTERN: and C-FUNCTION share: the records that the kernel reads.

BEGIN-LIBRARY
PRIVATE

\ The kinds of word that (DECLARE) defines.
0 CONSTANT function-kind  1 CONSTANT wrapper-kind  2 CONSTANT indirect-kind
3 CONSTANT variable-kind  4 CONSTANT callback-kind

\ words/host/c/libraries.hpp describes the fields. The last two are string variables.
BEGIN-STRUCTURE /shared
  FIELD: shared>older
  FIELD: shared>builder
  FIELD: shared>name
  FIELD: shared>image
END-STRUCTURE

: new-shared ( u -- shared )  DUP ALLOCATE THROW  DUP ROT ERASE ;

END-LIBRARY
