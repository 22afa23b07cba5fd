# Sets BICMID_LAPACKE_LIBRARIES and BICMID_LAPACKE_INCLUDE_DIR.
#
# Our matrices have at most 15 rows, so a tuned BLAS gains nothing, but merely loading OpenBLAS takes milliseconds and
# starts threads that spin. So the few routines come from the reference archives where the system has them, as Debian
# and Ubuntu do. Hidden inside the library, they also cannot bind to a host's BLAS with 64-bit integers.
include(CheckCSourceCompiles)
include(CMakePushCheckState)

find_path(BICMID_LAPACKE_INCLUDE_DIR lapacke.h PATH_SUFFIXES lapacke openblas)
if(NOT BICMID_LAPACKE_INCLUDE_DIR)
  message(FATAL_ERROR "LAPACKE was not found. Install liblapacke-dev, or set BICMID_WITH_LAPACKE=OFF.")
endif()

find_library(BICMID_LAPACKE_ARCHIVE liblapacke.a)
find_file(BICMID_LAPACK_ARCHIVE lapack/liblapack.a PATHS ${CMAKE_C_IMPLICIT_LINK_DIRECTORIES})
find_file(BICMID_BLAS_ARCHIVE blas/libblas.a PATHS ${CMAKE_C_IMPLICIT_LINK_DIRECTORIES})
find_library(BICMID_FORTRAN_LIBRARY NAMES gfortran libgfortran.so.5 HINTS ${CMAKE_C_IMPLICIT_LINK_DIRECTORIES})
set(BICMID_LAPACKE_LIBRARIES ${BICMID_LAPACKE_ARCHIVE} ${BICMID_LAPACK_ARCHIVE} ${BICMID_BLAS_ARCHIVE}
                             ${BICMID_FORTRAN_LIBRARY})
if(NOT BICMID_LAPACKE_LIBRARIES MATCHES NOTFOUND)
  cmake_push_check_state(RESET)
  set(CMAKE_REQUIRED_FLAGS -fPIC)
  set(CMAKE_REQUIRED_LINK_OPTIONS -shared)
  set(CMAKE_REQUIRED_LIBRARIES ${BICMID_LAPACKE_LIBRARIES} m)
  check_c_source_compiles("int LAPACKE_zgeqr2_work(void); int main(void) { return LAPACKE_zgeqr2_work(); }"
                          BICMID_LAPACK_ARCHIVES_LINK)
  cmake_pop_check_state()
endif()
if(NOT BICMID_LAPACK_ARCHIVES_LINK)
  find_library(BICMID_LAPACKE_LIBRARY NAMES lapacke openblas REQUIRED)
  set(BICMID_LAPACKE_LIBRARIES ${BICMID_LAPACKE_LIBRARY})
endif()
