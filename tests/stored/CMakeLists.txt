if(NOT (BICMID_BUILD_PROGRAM AND BICMID_WITH_FFTW AND BICMID_WITH_GLPK) OR CMAKE_CROSSCOMPILING)
  return()
endif()

function(bicmid_add_stored_test name interpreter)
  add_test(NAME stored/${name}
           COMMAND ${CMAKE_COMMAND} -E env BICMID=${PROJECT_BINARY_DIR}/bicmid BICMID_LIBRARY=$<TARGET_FILE:bicmid>
                   PYTHONPATH=${PROJECT_SOURCE_DIR}/bindings/python ${interpreter} -B -m unittest ${ARGN}
           WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
endfunction()

bicmid_add_stored_test(files ${Python3_EXECUTABLE} test_files)
bicmid_add_stored_test(names ${Python3_EXECUTABLE} test_names.Program test_names.Matlab)
include(${PROJECT_SOURCE_DIR}/cmake/numpy.cmake)
if(BICMID_PYTHON AND NOT BICMID_SANITIZE) # An ordinary interpreter cannot load a sanitized library.
  bicmid_add_stored_test(python ${BICMID_PYTHON} test_names.Python)
endif()
