find_package(Threads REQUIRED)
find_path(RANDOM123_INCLUDE_DIR Random123/philox.h REQUIRED)

# What the library links to; both forms of the library and every object in them take it from here.
set(BICMID_DEPENDENCIES Threads::Threads m)

if(BICMID_WITH_FFTW)
  find_path(FFTW_INCLUDE_DIR fftw3.h REQUIRED)
  find_library(FFTW_LIBRARY fftw3f REQUIRED)
  # It holds the lock of FFTW's planner.
  find_library(FFTW_THREADS_LIBRARY fftw3f_threads REQUIRED)
  list(PREPEND BICMID_DEPENDENCIES ${FFTW_THREADS_LIBRARY} ${FFTW_LIBRARY})
  set_source_files_properties(channel/fft_plan.c PROPERTIES COMPILE_DEFINITIONS BCM_HAVE_FFTW
                              INCLUDE_DIRECTORIES ${FFTW_INCLUDE_DIR})
endif()
if(BICMID_WITH_LAPACKE)
  include(${PROJECT_SOURCE_DIR}/cmake/lapacke.cmake)
  list(PREPEND BICMID_DEPENDENCIES ${BICMID_LAPACKE_LIBRARIES})
endif()

if(BICMID_WITH_GLPK)
  find_path(GLPK_INCLUDE_DIR glpk.h REQUIRED)
  find_library(GLPK_LIBRARY glpk REQUIRED)
  list(PREPEND BICMID_DEPENDENCIES ${GLPK_LIBRARY})
  set_source_files_properties(design/mixture.c PROPERTIES COMPILE_DEFINITIONS BCM_HAVE_GLPK
                              INCLUDE_DIRECTORIES ${GLPK_INCLUDE_DIR})
endif()

function(bicmid_add_objects name)
  add_library(${name} OBJECT ${ARGN})
  set_target_properties(${name} PROPERTIES POSITION_INDEPENDENT_CODE ON C_VISIBILITY_PRESET hidden)
  target_include_directories(${name} PRIVATE ${PROJECT_SOURCE_DIR}/include ${CMAKE_CURRENT_SOURCE_DIR})
  target_include_directories(${name} SYSTEM PRIVATE ${RANDOM123_INCLUDE_DIR})
  target_compile_definitions(${name} PRIVATE BICMID_BUILDING BICMID_VERSION="${PROJECT_VERSION}")
  target_link_libraries(${name} PRIVATE ${BICMID_DEPENDENCIES})
  set(BICMID_OBJECTS ${BICMID_OBJECTS} $<TARGET_OBJECTS:${name}> PARENT_SCOPE)
endfunction()

file(GLOB sources CONFIGURE_DEPENDS */*.c)
bicmid_add_objects(bicmid_objects ${sources})
if(BICMID_WITH_LAPACKE)
  target_compile_definitions(bicmid_objects PRIVATE BCM_HAVE_LAPACKE)
  target_include_directories(bicmid_objects SYSTEM PRIVATE ${BICMID_LAPACKE_INCLUDE_DIR})
endif()

# The vector code is compiled once for each instruction set.
file(GLOB vector_sources CONFIGURE_DEPENDS kernels/vector/*.c)
macro(bicmid_add_kernels variant lanes)
  bicmid_add_objects(bicmid_${variant} ${vector_sources})
  target_compile_definitions(bicmid_${variant} PRIVATE VARIANT=${variant} LANES=${lanes}
                             $<$<CONFIG:Debug>:BCM_NO_UNROLLING>)
  target_compile_options(bicmid_${variant} PRIVATE -ffp-contract=fast -fno-math-errno ${ARGN})
  if(CMAKE_C_COMPILER_ID MATCHES Clang) # It would warn of each loop whose length is not known, and so not unrolled.
    target_compile_options(bicmid_${variant} PRIVATE -Wno-pass-failed)
  endif()
  if(BICMID_BUILD_FUZZERS) # The kernels parse nothing, and tracing them would take most of a fuzzer's time.
    target_compile_options(bicmid_${variant} PRIVATE -fno-sanitize=fuzzer-no-link)
    target_compile_definitions(bicmid_${variant} PRIVATE BCM_NO_UNROLLING)
  endif()
endmacro()

bicmid_add_kernels(baseline 4)
include(${PROJECT_SOURCE_DIR}/cmake/x86.cmake)
if(BICMID_X86_KERNELS)
  bicmid_add_kernels(avx2 8 -mavx2 -mfma ${BICMID_X86_OPTIONS})
  bicmid_add_kernels(avx512 16 -mavx512f -mavx512dq -mavx512bw -mavx512vl -mfma ${BICMID_X86_OPTIONS})
  target_compile_definitions(bicmid_objects PRIVATE BCM_HAVE_X86_KERNELS)
endif()
if(BICMID_BUILD_TESTS)
  # AVX-512's width on any CPU, so that every machine tests the 16-lane code. Only BICMID_CPU=wide selects it.
  bicmid_add_kernels(wide 16 -Wno-psabi -O1)
  target_compile_definitions(bicmid_wide PRIVATE BCM_NO_UNROLLING)
  target_compile_definitions(bicmid_objects PRIVATE BCM_HAVE_WIDE_KERNELS)
endif()

add_library(bicmid SHARED ${BICMID_OBJECTS})
add_library(bicmid_static STATIC ${BICMID_OBJECTS})
add_library(bicmid::bicmid ALIAS bicmid)
add_library(bicmid::static ALIAS bicmid_static)
foreach(library bicmid bicmid_static)
  target_include_directories(${library} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
                                               $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
  target_link_libraries(${library} PRIVATE ${BICMID_DEPENDENCIES})
  set_target_properties(${library} PROPERTIES OUTPUT_NAME bicmid LINKER_LANGUAGE C
                        LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR} ARCHIVE_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}
                        RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
endforeach()
set_target_properties(bicmid_static PROPERTIES EXPORT_NAME static)
set_target_properties(bicmid PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
if(UNIX AND NOT APPLE)
  target_link_options(bicmid PRIVATE LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/bicmid.map)
  # FFTW keeps pointers into its threads library, which dlclose() would unload along with this one.
  target_link_options(bicmid PRIVATE LINKER:-z,nodelete)
  set_target_properties(bicmid PROPERTIES LINK_DEPENDS ${CMAKE_CURRENT_SOURCE_DIR}/bicmid.map)
elseif(MINGW)
  # The compiler's runtime and its pthreads go inside, so that the DLL loads in a host that lacks them.
  target_link_options(bicmid PRIVATE -static)
endif()

include(${PROJECT_SOURCE_DIR}/cmake/install.cmake)
