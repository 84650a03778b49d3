foreach(name clone docker links proxies quickstart)
  coinop_node_test(deploy_${name} ${name}.test.mjs package)
endforeach()
if(COINOP_CLIENT)
  coinop_node_test(deploy_debian debian.test.mjs package)
endif()
# A whole build: it starts first, and counts as two tests running.
set_tests_properties(deploy_clone PROPERTIES COST 100 PROCESSORS 2 TIMEOUT 900)
