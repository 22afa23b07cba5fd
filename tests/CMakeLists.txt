find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(CMOCKA REQUIRED IMPORTED_TARGET cmocka)
find_package(Python3 REQUIRED COMPONENTS Interpreter)

# What every test program is built with.
add_library(bicmid_testing INTERFACE)
target_include_directories(bicmid_testing INTERFACE ${PROJECT_SOURCE_DIR}/lib ${CMAKE_CURRENT_SOURCE_DIR}
                                                    ${PROJECT_SOURCE_DIR}/include)
target_include_directories(bicmid_testing SYSTEM INTERFACE ${RANDOM123_INCLUDE_DIR})
target_compile_definitions(bicmid_testing INTERFACE BICMID_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_link_libraries(bicmid_testing INTERFACE PkgConfig::CMOCKA Threads::Threads m)

set(test_libraries bicmid_testing)
file(GLOB support_sources CONFIGURE_DEPENDS support/*.c)
if(support_sources)
  add_library(bicmid_test_support STATIC ${support_sources})
  target_link_libraries(bicmid_test_support PUBLIC bicmid_testing)
  set(test_libraries bicmid_test_support)
endif()

# code/test_repetition.c is the target test_code_repetition and the test code/repetition.
file(GLOB test_sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */test_*.c)
if(APPLE OR NOT UNIX) # Their linkers cannot wrap calloc.
  list(FILTER test_sources EXCLUDE REGEX "^api/")
endif()
if(WIN32 OR NOT BICMID_WITH_FFTW) # It calls a function that a DLL of FFTW need not export.
  list(REMOVE_ITEM test_sources channel/test_fft_plan.c)
endif()
if(BICMID_WITH_LAPACKE)
  target_include_directories(bicmid_testing SYSTEM INTERFACE ${BICMID_LAPACKE_INCLUDE_DIR})
else() # LAPACKE is their reference.
  list(REMOVE_ITEM test_sources equalizer/test_mimo.c equalizer/test_single_carrier.c)
endif()
foreach(source ${test_sources})
  string(REGEX REPLACE "^(.*)/test_(.*)\\.c$" "\\1/\\2" name ${source})
  string(REPLACE "/" "_" target test_${name})
  add_executable(${target} ${source})
  # The static library lets tests reach internal functions.
  target_link_libraries(${target} PRIVATE ${test_libraries} bicmid::static)
  add_test(NAME ${name} COMMAND ${target})
endforeach()
foreach(library FFTW GLPK LAPACKE)
  set_property(SOURCE design/test_build_options.c link/test_schemes.c link/test_threads.c support/link_menu.c APPEND
               PROPERTY COMPILE_DEFINITIONS WITH_${library}=$<BOOL:${BICMID_WITH_${library}}>)
endforeach()
if(WIN32) # A DLL has its own copies of the compiler's runtime, of pthreads and of thread-local storage.
  foreach(name link/simulation link/threads mapping/demapper)
    string(REPLACE "/" "_" target test_dll_${name})
    string(REPLACE "/" "/test_" source ${name}.c)
    add_executable(${target} ${source})
    target_link_libraries(${target} PRIVATE ${test_libraries} bicmid::bicmid)
    add_test(NAME dll/${name} COMMAND ${target})
  endforeach()
endif()
# Few systems have a locale with a decimal comma installed, so one is compiled into the build tree.
find_program(BICMID_LOCALEDEF localedef)
if(BICMID_LOCALEDEF AND EXISTS /usr/share/i18n/locales/de_DE AND NOT CMAKE_CROSSCOMPILING)
  set(locales ${CMAKE_CURRENT_BINARY_DIR}/locales)
  add_custom_command(OUTPUT ${locales}/de_DE.UTF-8/LC_NUMERIC COMMAND ${CMAKE_COMMAND} -E make_directory ${locales}
                     COMMAND ${BICMID_LOCALEDEF} -i de_DE -f UTF-8 ${locales}/de_DE.UTF-8)
  add_custom_target(bicmid_test_locale DEPENDS ${locales}/de_DE.UTF-8/LC_NUMERIC)
  add_dependencies(test_format_locale bicmid_test_locale)
  set_tests_properties(format/locale PROPERTIES ENVIRONMENT LOCPATH=${locales})
endif()
set_tests_properties(format/locale PROPERTIES SKIP_RETURN_CODE 77)
if(TARGET test_api_arguments)
  add_subdirectory(api)
  target_link_libraries(test_api_arguments PRIVATE bicmid_api_table)
  target_link_libraries(test_api_allocation PRIVATE bicmid_api_table)
endif()

if(BICMID_BUILD_PROGRAM)
  file(GLOB program_tests CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/cli cli/test_*.py)
  foreach(script ${program_tests})
    string(REGEX REPLACE "^test_(.*)\\.py$" "\\1" name ${script})
    add_test(NAME cli/${name} COMMAND Python3::Interpreter -B -m unittest test_${name}
             WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/cli)
    set_tests_properties(cli/${name} PROPERTIES ENVIRONMENT
                         "BICMID=${PROJECT_BINARY_DIR}/bicmid;BICMID_MPIEXEC=${BICMID_MPIEXEC}")
  endforeach()
endif()

add_subdirectory(python)
add_subdirectory(stored)

# A sanitized library links only into sanitized programs, and the checks of the symbols read ELF.
if(NOT BICMID_SANITIZE AND NOT CMAKE_CROSSCOMPILING AND CMAKE_SYSTEM_NAME STREQUAL "Linux")
  find_program(BICMID_CXX NAMES c++ g++ clang++ REQUIRED)
  set(environment CMAKE=${CMAKE_COMMAND} CPACK=${CMAKE_CPACK_COMMAND} CC=${CMAKE_C_COMPILER} CXX=${BICMID_CXX}
                  BICMID_BUILD=${PROJECT_BINARY_DIR} BICMID_HAS_PROGRAM=$<BOOL:${BICMID_BUILD_PROGRAM}>)
  foreach(library FFTW GLPK LAPACKE)
    list(APPEND environment BICMID_WITH_${library}=$<BOOL:${BICMID_WITH_${library}}>)
  endforeach()
  set(names package/installed package/debian package/source structure/layers structure/contributing)
  if(BICMID_BUILD_PROGRAM AND BICMID_WITH_FFTW AND BICMID_WITH_GLPK)
    list(APPEND names docs/manual)
  endif()
  foreach(name ${names})
    get_filename_component(folder ${name} DIRECTORY)
    get_filename_component(script ${name} NAME)
    add_test(NAME ${name}
             COMMAND ${CMAKE_COMMAND} -E env ${environment} ${Python3_EXECUTABLE} -B -m unittest test_${script}
             WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/${folder})
  endforeach()
  # Both write the build tree's list of installed files.
  set_tests_properties(package/installed package/debian PROPERTIES RESOURCE_LOCK install)
endif()
