# Programs that run during the build. They stay out of bin/, which is for the product.
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})

coinop_library(rom_tool SOURCES rom_tool.c)
foreach(tool cut_roms embed_roms namco_art wsg_tunes)
  add_executable(${tool} ${tool}.c)
  target_link_libraries(${tool} PRIVATE rom_tool m)
endforeach()
