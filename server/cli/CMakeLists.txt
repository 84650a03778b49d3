coinop_need(INIH inih libinih-dev)

# The parsers are a library of their own so that tests and fuzzers can link them.
coinop_library(cli_parsers
  SOURCES arguments.c input_script.c message.c settings_address.c settings_file.c settings_load.c
          settings_print.c settings_table.c settings_value.c spelling.c text_file.c
  USES base proto)
target_link_libraries(cli_parsers PRIVATE PkgConfig::INIH)

add_executable(coinop-server export.c main.c output_file.c roms.c run.c run_options.c serve.c)
target_link_libraries(coinop-server PRIVATE cli_parsers cluster net media roms)
