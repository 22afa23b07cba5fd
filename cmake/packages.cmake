# The targets `package`, a .deb where dpkg is at hand and an archive elsewhere, and `package_source`.
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_PACKAGE_NAME libbicmid)
set(CPACK_PACKAGE_CONTACT "The libbicmid authors")
set(CPACK_PACKAGE_DESCRIPTION "The C library with its headers, the bicmid program, example links and the manual.")
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
set(CPACK_STRIP_FILES ON)

find_program(BICMID_DPKG_SHLIBDEPS dpkg-shlibdeps)
if(BICMID_DPKG_SHLIBDEPS AND NOT CMAKE_CROSSCOMPILING)
  set(CPACK_GENERATOR DEB)
else()
  set(CPACK_GENERATOR TGZ)
endif()
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
if(BICMID_BUILD_PROGRAM)
  set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "gnuplot-nox | gnuplot")
endif()

# Only a user of the static library needs these.
set(suggested pkg-config)
if(BICMID_WITH_FFTW)
  list(APPEND suggested libfftw3-dev)
endif()
if(BICMID_WITH_GLPK)
  list(APPEND suggested libglpk-dev)
endif()
if(BICMID_WITH_LAPACKE)
  list(APPEND suggested liblapacke-dev liblapack-dev libblas-dev gfortran)
endif()
list(JOIN suggested ", " CPACK_DEBIAN_PACKAGE_SUGGESTS)

set(CPACK_SOURCE_GENERATOR TGZ)
set(CPACK_SOURCE_PACKAGE_FILE_NAME libbicmid-${PROJECT_VERSION})
# CPack matches whole paths, and the checkout may itself lie in a folder named build.
string(REGEX REPLACE "[][+.*?^$()|]" "\\\\\\0" source_pattern ${PROJECT_SOURCE_DIR})
string(REGEX REPLACE "[][+.*?^$()|]" "\\\\\\0" build_pattern ${PROJECT_BINARY_DIR})
set(CPACK_SOURCE_IGNORE_FILES "^${source_pattern}/(build[^/]*/|\\.git(/|$))" "^${build_pattern}/"
                              "/(__pycache__|\\.mypy_cache|_CPack_Packages|[^/]*\\.egg-info)/"
                              "\\.(deb|tar\\.gz|cf32|mex[a-z0-9]*|o)$")
include(CPack)
