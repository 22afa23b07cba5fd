find_package(Threads REQUIRED)
find_package(ZLIB REQUIRED)
find_path(JANSSON_INCLUDE_DIR jansson.h REQUIRED)
find_library(JANSSON_LIBRARY jansson REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.c */*.c)
if(BICMID_WITH_MPI)
  find_package(MPI 3 QUIET COMPONENTS C)
endif()
set(BICMID_MPIEXEC "" CACHE INTERNAL "The launcher of the program's MPI, if it has one")
if(NOT MPI_C_FOUND)
  list(FILTER sources EXCLUDE REGEX "/cluster/ranks\\.c$")
endif()
add_executable(bicmid_program ${sources})
set_target_properties(bicmid_program PROPERTIES OUTPUT_NAME bicmid RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_include_directories(bicmid_program PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_include_directories(bicmid_program SYSTEM PRIVATE ${JANSSON_INCLUDE_DIR})
target_compile_definitions(bicmid_program PRIVATE _FILE_OFFSET_BITS=64)
# Linked statically, the program runs from wherever it is copied or installed.
target_link_libraries(bicmid_program PRIVATE bicmid::static ${JANSSON_LIBRARY} ZLIB::ZLIB Threads::Threads m)
if(MPI_C_FOUND)
  target_link_libraries(bicmid_program PRIVATE MPI::MPI_C)
  set_property(SOURCE cluster/cluster.c PROPERTY COMPILE_DEFINITIONS HAVE_MPI)
  set(BICMID_MPIEXEC ${MPIEXEC_EXECUTABLE} CACHE INTERNAL "")
endif()
install(TARGETS bicmid_program RUNTIME DESTINATION ${CMAKE_INSTALL_BINDIR})

# The program finds the example links from its own place, in the build tree and once installed.
set(links ${CMAKE_INSTALL_FULL_DATADIR}/bicmid/links)
file(RELATIVE_PATH links_from_program ${CMAKE_INSTALL_FULL_BINDIR} ${links})
file(CREATE_LINK ${PROJECT_SOURCE_DIR}/examples/links ${PROJECT_BINARY_DIR}/bicmid-links RESULT ignored SYMBOLIC)
set_property(SOURCE examples.c PROPERTY COMPILE_DEFINITIONS LINKS_IN_BUILD="bicmid-links"
             LINKS_FROM_PROGRAM="${links_from_program}" LINKS_AS_CONFIGURED="${links}")

# The program writes its own man page, so it must be able to run here.
if(NOT CMAKE_CROSSCOMPILING)
  add_custom_command(TARGET bicmid_program POST_BUILD COMMAND bicmid_program --help man > bicmid.1 BYPRODUCTS bicmid.1)
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/bicmid.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endif()
