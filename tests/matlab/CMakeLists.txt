# test_mapping.m is the test matlab/mapping. Its blocks are in the form of Octave's own test function.
find_program(BICMID_OCTAVE octave-cli REQUIRED)
file(GLOB scripts CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} test_*.m)
foreach(script ${scripts})
  string(REGEX REPLACE "^test_(.*)\\.m$" "\\1" name ${script})
  add_test(NAME matlab/${name}
           COMMAND ${BICMID_OCTAVE} --norc --no-history --quiet --path ${PROJECT_SOURCE_DIR}/bindings/matlab
                   --path ${CMAKE_CURRENT_SOURCE_DIR} ${CMAKE_CURRENT_SOURCE_DIR}/run_blocks.m
                   $<TARGET_FILE_DIR:bicmid_mex> ${script})
endforeach()
