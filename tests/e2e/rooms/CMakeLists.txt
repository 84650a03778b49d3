foreach(name game_change keeping_order lobby rallyx ranking restart replays storage watching)
  coinop_node_test(rooms_${name} ${name}.test.mjs e2e)
endforeach()
