if(COINOP_SERVER)
  coinop_node_test(net_layers layers.test.mjs unit)
endif()
