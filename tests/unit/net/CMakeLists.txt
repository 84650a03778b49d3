if(COINOP_SERVER)
  coinop_node_test(net_layers layers.test.mjs unit)
  coinop_node_test(folder_visibility visibility.test.mjs unit)
endif()
