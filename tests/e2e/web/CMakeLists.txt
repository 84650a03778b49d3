foreach(name controls hostile)
  coinop_node_test(browser_${name} ${name}.test.mjs e2e browser)
endforeach()
