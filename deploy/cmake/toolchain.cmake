# Compiler settings and helpers shared by every folder.

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_C_STANDARD 11)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_FLAGS_RELEASE "-O2")
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

add_compile_definitions(_GNU_SOURCE COINOP_VERSION="${PROJECT_VERSION}")
add_compile_options(-Wall -Wextra -Wshadow -Wstrict-prototypes -Wmissing-prototypes -Wvla
                    -ffp-contract=off -ffile-prefix-map=${PROJECT_SOURCE_DIR}/=)
if(COINOP_WERROR)
  add_compile_options(-Werror)
endif()
if(COINOP_SANITIZE)
  add_compile_definitions(COINOP_SANITIZED)
  add_compile_options(-fsanitize=${COINOP_SANITIZE} -fno-sanitize-recover=all -O1 -g1
                      -fno-omit-frame-pointer)
  add_link_options(-fsanitize=${COINOP_SANITIZE})
endif()
if(COINOP_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link)
endif()

# 32-bit Raspberry Pi OS compiles for ARMv6, where atomics of 64 bits are library calls.
include(CheckCSourceCompiles)
check_c_source_compiles("_Atomic long long n; int main(void) { return (int)n++; }" ATOMICS_BUILT_IN)
if(NOT ATOMICS_BUILT_IN)
  string(APPEND CMAKE_C_STANDARD_LIBRARIES " -latomic")
endif()

find_package(PkgConfig REQUIRED)

# coinop_need(NAME MODULE PACKAGE): finds a pkg-config MODULE as the target PkgConfig::NAME, or
# stops and names the Debian PACKAGE that has it.
function(coinop_need name module package)
  if(NOT TARGET PkgConfig::${name})
    pkg_check_modules(${name} QUIET IMPORTED_TARGET GLOBAL ${module})
    if(NOT ${name}_FOUND)
      message(FATAL_ERROR "${module} is missing. On Debian: apt-get install ${package}")
    endif()
  endif()
endfunction()

# coinop_library(NAME SOURCES ... [SHOWS ...] USES ...): a folder's library. Its sources see the
# headers that the libraries in USES show, and no others: not the rest of those folders, nor what
# those use in turn. Without SHOWS it shows every header. A test that links NAME sees inside all.
function(coinop_library name)
  cmake_parse_arguments(ARG "" "" "SOURCES;SHOWS;USES" ${ARGN})
  if(NOT ARG_SHOWS)
    file(GLOB ARG_SHOWS CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.h)
  endif()
  set(window ${PROJECT_BINARY_DIR}/include/${name})
  file(GLOB stale RELATIVE ${window} ${window}/*)
  foreach(header ${stale})
    if(NOT header IN_LIST ARG_SHOWS)
      file(REMOVE ${window}/${header})
    endif()
  endforeach()
  foreach(header ${ARG_SHOWS})
    file(CONFIGURE OUTPUT ${window}/${header}
         CONTENT "#include \"${CMAKE_CURRENT_SOURCE_DIR}/${header}\"\n" @ONLY)
  endforeach()
  add_library(${name}_shown INTERFACE)
  target_include_directories(${name}_shown INTERFACE ${window})

  add_library(${name} STATIC ${ARG_SOURCES})
  target_include_directories(${name} PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
  foreach(used ${ARG_USES})
    if(TARGET ${used}_shown)
      target_link_libraries(${name} PRIVATE ${used}_shown INTERFACE ${used})
    else()
      target_link_libraries(${name} PUBLIC ${used})
      target_link_libraries(${name}_shown INTERFACE ${used})
    endif()
  endforeach()
endfunction()
