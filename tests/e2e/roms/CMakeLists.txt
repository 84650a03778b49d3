foreach(name commands faults homebrew layouts)
  coinop_node_test(roms_${name} ${name}.test.mjs e2e)
endforeach()
