find_package(PkgConfig REQUIRED)
pkg_check_modules(ITPP REQUIRED IMPORTED_TARGET itpp)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
if(NOT BICMID_WITH_FFTW)
  list(FILTER sources EXCLUDE REGEX "/(equalizer|prediction)\\.cpp$")
endif()
add_executable(bicmid-bench ${sources})
set_target_properties(bicmid-bench PROPERTIES CXX_STANDARD 17 CXX_STANDARD_REQUIRED ON
                      RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_compile_definitions(bicmid-bench PRIVATE BICMID_LINKS="${PROJECT_SOURCE_DIR}/examples/links")
target_link_libraries(bicmid-bench PRIVATE bicmid::bicmid PkgConfig::ITPP)
if(BICMID_WITH_FFTW)
  target_include_directories(bicmid-bench SYSTEM PRIVATE ${FFTW_INCLUDE_DIR})
  target_link_libraries(bicmid-bench PRIVATE ${FFTW_LIBRARY})
endif()

include(${PROJECT_SOURCE_DIR}/cmake/numpy.cmake)
set_source_files_properties(bindings.cpp PROPERTIES COMPILE_DEFINITIONS
  "BICMID_PYTHON=\"${BICMID_PYTHON}\";BICMID_ROOT=\"${PROJECT_SOURCE_DIR}\";BICMID_LIBRARY=\"$<TARGET_FILE:bicmid>\"")
if(BICMID_MEX STREQUAL "octave")
  set_property(SOURCE bindings.cpp APPEND PROPERTY COMPILE_DEFINITIONS "BICMID_MEX_FOLDER=\"${PROJECT_BINARY_DIR}/matlab\"")
  add_dependencies(bicmid-bench bicmid_mex)
endif()
