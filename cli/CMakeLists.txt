find_package(Threads REQUIRED)
find_package(ZLIB REQUIRED)
find_path(JANSSON_INCLUDE_DIR jansson.h REQUIRED)
find_library(JANSSON_LIBRARY jansson REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.c */*.c)
add_executable(bicmid_program ${sources})
set_target_properties(bicmid_program PROPERTIES OUTPUT_NAME bicmid RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_include_directories(bicmid_program PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_include_directories(bicmid_program SYSTEM PRIVATE ${JANSSON_INCLUDE_DIR})
target_compile_definitions(bicmid_program PRIVATE _FILE_OFFSET_BITS=64)
# Linked statically, the program runs from wherever it is copied or installed.
target_link_libraries(bicmid_program PRIVATE bicmid::static ${JANSSON_LIBRARY} ZLIB::ZLIB Threads::Threads m)
install(TARGETS bicmid_program RUNTIME DESTINATION ${CMAKE_INSTALL_BINDIR})
