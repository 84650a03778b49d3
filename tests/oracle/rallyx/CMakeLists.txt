coinop_node_test(oracle_rallyx board.test.mjs oracle)
coinop_node_test(oracle_rallyx_shortfuse shortfuse.test.mjs oracle)
