add_executable(m52_probe probe.c)
set_target_properties(m52_probe PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/test-bin)
target_link_libraries(m52_probe PRIVATE boards)

coinop_node_test(oracle_m52_sets sets.test.mjs oracle)
coinop_node_test(oracle_m52_mc6803 mc6803.test.mjs oracle)
coinop_node_test(oracle_m52_sound sound.test.mjs oracle)
coinop_node_test(oracle_m52_dunerun dunerun.test.mjs oracle)
