# Packs courses.txt into C: a byte for each piece, with the air in its high half.
#   cmake -DINPUT=courses.txt -DOUTPUT=courses.c -P courses.cmake

# In the order of `arrivals` in src/course.c and `pieces` in src/ground.c.
set(air_key " .oO0bwmtvsfSP")
set(land_key "_,xFT~YAU#H/V(=)")

# CMake's lists give brackets and semicolons a meaning of their own.
file(READ ${INPUT} text)
string(REGEX REPLACE "(^|\n)#[^\n]*" "" text "${text}")
string(REPLACE "[" "(" text "${text}")
string(REPLACE "]" ")" text "${text}")
string(REGEX MATCHALL "[^\r\n]+" lines "${text}")

function(look_up lane index result)
  string(SUBSTRING "${${lane}}" ${index} 1 mark)
  string(FIND "${${lane}_key}" "${mark}" code)
  if(mark STREQUAL "" OR code LESS 0)
    message(FATAL_ERROR "${INPUT}: piece ${index} of |${${lane}}| is missing or unknown")
  endif()
  set(${result} ${code} PARENT_SCOPE)
endfunction()

set(bytes "")
set(starts "")
set(count 0)
foreach(line IN LISTS lines)
  if(line MATCHES "^stage *$")
    string(APPEND starts "${count}, ")
  elseif(line MATCHES "^air +\\|(.*)\\| *$")
    set(air "${CMAKE_MATCH_1}")
  elseif(line MATCHES "^land +\\|(.+)\\| *$")
    set(land "${CMAKE_MATCH_1}")
    string(LENGTH "${land}" length)
    math(EXPR last "${length} - 1")
    foreach(index RANGE ${last})
      look_up(air ${index} high)
      look_up(land ${index} low)
      math(EXPR byte "${high} * 16 + ${low}")
      string(APPEND bytes "${byte},")
    endforeach()
    math(EXPR count "${count} + ${length}")
  else()
    message(FATAL_ERROR "${INPUT}: expected stage, air |...| or land |...|, found: ${line}")
  endif()
endforeach()

file(WRITE ${OUTPUT} "const unsigned char course_pieces[] = {${bytes}};\n"
  "const unsigned int course_starts[] = {${starts}${count}};\n")
