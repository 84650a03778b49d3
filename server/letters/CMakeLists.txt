coinop_library(letters SOURCES letter.c letter_codec.c parcel.c still.c USES base proto)
