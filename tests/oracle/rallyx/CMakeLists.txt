coinop_node_test(oracle_rallyx board.test.mjs oracle)
