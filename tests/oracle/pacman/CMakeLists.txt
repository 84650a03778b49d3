coinop_node_test(oracle_pacman_sets sets.test.mjs oracle)
coinop_node_test(oracle_pacman_games games.test.mjs oracle)
