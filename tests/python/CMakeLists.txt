# An ordinary interpreter cannot load a sanitized library, or one for another system.
if(BICMID_SANITIZE OR CMAKE_CROSSCOMPILING OR NOT (BICMID_BUILD_PROGRAM AND BICMID_WITH_FFTW AND BICMID_WITH_GLPK))
  return()
endif()
include(${PROJECT_SOURCE_DIR}/cmake/numpy.cmake)
if(NOT BICMID_PYTHON)
  message(WARNING "No Python with NumPy was found, so the Python package is not tested")
  return()
endif()

file(GLOB scripts CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} test_*.py)
foreach(script ${scripts})
  string(REGEX REPLACE "^test_(.*)\\.py$" "\\1" name ${script})
  add_test(NAME python/${name}
           COMMAND ${CMAKE_COMMAND} -E env BICMID=${PROJECT_BINARY_DIR}/bicmid BICMID_LIBRARY=$<TARGET_FILE:bicmid>
                   PYTHONPATH=${PROJECT_SOURCE_DIR}/bindings/python ${BICMID_PYTHON} -B -m unittest test_${name})
  set_tests_properties(python/${name} PROPERTIES WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
endforeach()
