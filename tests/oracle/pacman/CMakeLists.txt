coinop_node_test(oracle_pacman_sets sets.test.mjs oracle)
