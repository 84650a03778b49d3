coinop_node_test(formats formats.test.mjs e2e)
