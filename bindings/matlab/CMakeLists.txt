# The MEX file, matlab/bicmid_mex.* in the build tree. It holds the whole library and exports only its entry point.
file(GLOB sources CONFIGURE_DEPENDS gateway/*.c)

if(BICMID_MEX STREQUAL "matlab")
  find_package(Matlab REQUIRED)
  # Split complex arrays, which every release of MATLAB offers and which the tests cover in Octave.
  matlab_add_mex(NAME bicmid_mex MODULE SRC ${sources} R2017b)
elseif(BICMID_MEX STREQUAL "octave")
  find_program(BICMID_MKOCTFILE mkoctfile)
  if(NOT BICMID_MKOCTFILE)
    message(FATAL_ERROR "mkoctfile was not found. Install Octave's development files: octave-dev on Debian.")
  endif()
  foreach(variable OCTINCLUDEDIR OCTLIBDIR)
    execute_process(COMMAND ${BICMID_MKOCTFILE} -p ${variable} OUTPUT_VARIABLE ${variable}
                    OUTPUT_STRIP_TRAILING_WHITESPACE)
    file(TO_CMAKE_PATH "${${variable}}" ${variable})
  endforeach()
  add_library(bicmid_mex MODULE ${sources})
  set_target_properties(bicmid_mex PROPERTIES PREFIX "" SUFFIX .mex)
  target_include_directories(bicmid_mex SYSTEM PRIVATE ${OCTINCLUDEDIR})
  if(APPLE)
    target_link_options(bicmid_mex PRIVATE LINKER:-undefined,dynamic_lookup LINKER:-exported_symbol,_mexFunction)
  elseif(WIN32)
    target_link_directories(bicmid_mex PRIVATE ${OCTLIBDIR})
    target_link_libraries(bicmid_mex octinterp octave)
  else()
    target_link_options(bicmid_mex PRIVATE LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/gateway/exports.map)
  endif()
else()
  message(FATAL_ERROR "BICMID_MEX is \"${BICMID_MEX}\", but must be octave, matlab or empty.")
endif()

# Either host has loaded an FFTW of its own, with its own threads and wisdom. A private copy cannot bind to that.
if(BICMID_WITH_FFTW)
  include(CheckCSourceCompiles)
  find_library(BICMID_FFTW_ARCHIVE libfftw3f.a)
  find_library(BICMID_FFTW_THREADS_ARCHIVE libfftw3f_threads.a)
  if(BICMID_FFTW_ARCHIVE AND BICMID_FFTW_THREADS_ARCHIVE)
    set(archives ${BICMID_FFTW_THREADS_ARCHIVE} ${BICMID_FFTW_ARCHIVE})
    set(CMAKE_REQUIRED_FLAGS -fPIC)
    set(CMAKE_REQUIRED_LINK_OPTIONS -shared -Wl,--exclude-libs,ALL) # Hidden symbols need no more than -fPIE.
    set(CMAKE_REQUIRED_LIBRARIES ${archives} m)
    check_c_source_compiles("int fftwf_init_threads(void); int main(void) { return fftwf_init_threads(); }"
                            BICMID_FFTW_ARCHIVES_HIDE)
  endif()
  if(BICMID_FFTW_ARCHIVES_HIDE)
    # The static library comes before the archives, and again after them with its shared dependencies.
    target_link_libraries(bicmid_mex $<TARGET_FILE:bicmid_static> ${archives})
  elseif(NOT APPLE AND NOT WIN32) # These two bind each symbol to the library that it was linked with.
    message(WARNING "There is no position-independent libfftw3f.a, so the MEX file will use the host's FFTW.")
  endif()
endif()

target_link_libraries(bicmid_mex bicmid::static ${CMAKE_DL_LIBS})
# The hosts raise errors as C++ exceptions, which pass through the gateway.
target_compile_options(bicmid_mex PRIVATE -fexceptions)
if(NOT APPLE AND NOT WIN32)
  target_link_options(bicmid_mex PRIVATE LINKER:--as-needed LINKER:--exclude-libs,ALL)
endif()
set_target_properties(bicmid_mex PROPERTIES LIBRARY_OUTPUT_DIRECTORY $<1:${PROJECT_BINARY_DIR}/matlab>)

if(BICMID_BUILD_TESTS AND BICMID_MEX STREQUAL "octave")
  add_subdirectory(${PROJECT_SOURCE_DIR}/tests/matlab ${PROJECT_BINARY_DIR}/tests/matlab)
endif()
