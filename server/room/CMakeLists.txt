coinop_need(ZLIB zlib zlib1g-dev)

coinop_library(room
  SOURCES cabinet.c letter.c panel.c replay.c room.c room_actions.c room_json.c room_people.c
          room_play.c room_record.c seats.c title.c
  USES base boards media proto roms PkgConfig::ZLIB)
