# Defines bicmid::bicmid, the shared library, and bicmid::static.
include(CMakeFindDependencyMacro)
find_dependency(Threads)
include(${CMAKE_CURRENT_LIST_DIR}/bicmid-targets.cmake)
