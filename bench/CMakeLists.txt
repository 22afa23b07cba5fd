find_package(PkgConfig REQUIRED)
pkg_check_modules(ITPP REQUIRED IMPORTED_TARGET itpp)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(bicmid-bench ${sources})
set_target_properties(bicmid-bench PROPERTIES CXX_STANDARD 17 CXX_STANDARD_REQUIRED ON
                      RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_compile_definitions(bicmid-bench PRIVATE BICMID_LINKS="${PROJECT_SOURCE_DIR}/examples/links")
target_link_libraries(bicmid-bench PRIVATE bicmid::bicmid PkgConfig::ITPP)
