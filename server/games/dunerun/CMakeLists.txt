set(here ${CMAKE_CURRENT_SOURCE_DIR})
set(out ${CMAKE_CURRENT_BINARY_DIR})

set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${out})
add_executable(m52_art tools/m52_art.c tools/canvas.c)
add_executable(m52_score tools/m52_score.c tools/sample.c)
target_link_libraries(m52_art PRIVATE rom_tool)
target_link_libraries(m52_score PRIVATE rom_tool)

set(art colours font ground sky backgrounds rider enemies)
list(TRANSFORM art REPLACE ".+" "${here}/art/\\0.txt")
add_custom_command(OUTPUT art.h art.c tiles.bin sprites.bin backgrounds.bin tiles.palette
                          backgrounds.palette sprites.palette sprites.lookup
                   COMMAND m52_art ${art} DEPENDS m52_art ${art} VERBATIM)

add_custom_command(OUTPUT courses.c
                   COMMAND ${CMAKE_COMMAND} -DINPUT=${here}/courses.txt -DOUTPUT=courses.c
                           -P ${here}/tools/courses.cmake
                   DEPENDS courses.txt tools/courses.cmake VERBATIM)

set(score ${here}/sound/effects.txt ${here}/sound/music.txt)
add_custom_command(OUTPUT score.inc cues.h
                   COMMAND m52_score ${score} DEPENDS m52_score ${score} VERBATIM)
add_custom_command(OUTPUT sound.program
                   COMMAND ${DASM} ${here}/sound/player.asm -f3 -osound.program
                   DEPENDS sound/player.asm ${out}/score.inc VERBATIM)

set(modules cabinet screen scenery ground course rider shots actors boss hud records pilot play
            attract)
list(TRANSFORM modules REPLACE ".+" "src/\\0.c" OUTPUT_VARIABLE sources)
list(TRANSFORM modules REPLACE ".+" "src/\\0.h" OUTPUT_VARIABLE headers)
coinop_z80_program(main.program SIZE 0x4000 CODE 0x0048 DATA 0xE000
                   SOURCES src/start.s src/main.c ${sources} ${out}/art.c ${out}/courses.c
                   DEPENDS src/hardware.h ${headers} ${out}/art.h ${out}/cues.h)

coinop_built_in_game(dunerun
  ROM main.program 0x1000 mpa-1.3m mpa-2.3l mpa-3.3k mpa-4.3j
  ROM sound.program 0x1000 mp-s1.1a
  ROM tiles.bin 0x1000 mpe-5.3e mpe-4.3f
  ROM sprites.bin 0x1000 mpb-2.3m mpb-1.3n
  ROM backgrounds.bin 0x1000 mpe-1.3l mpe-2.3k mpe-3.3h
  ROM tiles.palette 0x200 mpc-4.2a
  ROM backgrounds.palette 0x20 mpc-3.1m
  ROM sprites.palette 0x20 mpc-1.1f
  ROM sprites.lookup 0x100 mpc-2.2h
  ROM BLANK 0x200 mp_7621-5.7h)
