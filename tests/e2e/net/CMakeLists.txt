foreach(name http)
  coinop_node_test(net_${name} ${name}.test.mjs e2e)
endforeach()
