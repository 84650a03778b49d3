add_executable(mb8841_probe probe.c)
set_target_properties(mb8841_probe PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/test-bin)
target_link_libraries(mb8841_probe PRIVATE boards)

coinop_node_test(oracle_arabian_sets sets.test.mjs oracle)
coinop_node_test(oracle_arabian_mb8841 mb8841.test.mjs oracle)
coinop_node_test(oracle_arabian_sound sound.test.mjs oracle)
