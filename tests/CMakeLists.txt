set(COINOP_SHARED ${PROJECT_SOURCE_DIR}/../shared CACHE PATH "Folder of outside test files")

# Adds every sub-folder of the current one that has a CMakeLists.txt.
function(coinop_add_test_folders)
  file(GLOB lists CONFIGURE_DEPENDS */CMakeLists.txt)
  foreach(list ${lists})
    get_filename_component(folder ${list} DIRECTORY)
    add_subdirectory(${folder})
  endforeach()
endfunction()

# coinop_unit_test(NAME SOURCES ... USES ...): a cmocka program. Exit status 77 means skipped.
function(coinop_unit_test name)
  cmake_parse_arguments(ARG "" "" "SOURCES;USES" ${ARGN})
  add_executable(test_${name} ${ARG_SOURCES})
  set_target_properties(test_${name} PROPERTIES
                        RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/test-bin)
  target_include_directories(test_${name} PRIVATE ${PROJECT_SOURCE_DIR}/tests/unit)
  target_link_libraries(test_${name} PRIVATE PkgConfig::CMOCKA ${ARG_USES})
  add_test(NAME ${name} COMMAND test_${name})
  set_tests_properties(${name} PROPERTIES LABELS unit SKIP_RETURN_CODE 77 TIMEOUT 300
                       ENVIRONMENT "COINOP_SHARED=${COINOP_SHARED}")
endfunction()

# coinop_node_test(NAME FILE LABEL...): a node:test file, which finds the programs in COINOP_BUILD.
function(coinop_node_test name file)
  add_test(NAME ${name} COMMAND node ${PROJECT_SOURCE_DIR}/tests/e2e/lib/run_file.mjs
                                     ${CMAKE_CURRENT_SOURCE_DIR}/${file})
  set_tests_properties(${name} PROPERTIES LABELS "${ARGN}" TIMEOUT 400
                       ENVIRONMENT "COINOP_BUILD=${PROJECT_BINARY_DIR}")
endfunction()

if(COINOP_FUZZ)
  add_subdirectory(fuzz)
else()
  coinop_need(CMOCKA cmocka libcmocka-dev)
  add_subdirectory(unit)
  if(COINOP_SERVER)
    add_subdirectory(oracle)
    add_subdirectory(e2e)
    add_subdirectory(bench)
  endif()
endif()
