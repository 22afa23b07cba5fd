# Sets BICMID_X86_KERNELS if the AVX2 and AVX-512 kernels can be built, and BICMID_X86_OPTIONS to what they need.
include(CheckCCompilerFlag)
include(CheckSymbolExists)

# The compiler is asked, because CMAKE_SYSTEM_PROCESSOR names the machine in a build for another of its architectures.
check_symbol_exists(__x86_64__ "" BICMID_TARGET_IS_X86_64)
set(BICMID_X86_KERNELS ${BICMID_TARGET_IS_X86_64})
set(BICMID_X86_OPTIONS)

# GCC on Windows aligns the stack to 16 bytes only, yet spills wider vectors to it with aligned moves, which fault.
if(BICMID_X86_KERNELS AND (WIN32 OR CYGWIN) AND CMAKE_C_COMPILER_ID STREQUAL "GNU")
  set(BICMID_X86_OPTIONS -Wa,-muse-unaligned-vector-move)
  check_c_compiler_flag(${BICMID_X86_OPTIONS} BICMID_HAS_UNALIGNED_MOVES)
  if(NOT BICMID_HAS_UNALIGNED_MOVES)
    message(WARNING "Only the SSE2 kernels are built. On Windows, the faster ones need binutils 2.38 or Clang.")
    set(BICMID_X86_KERNELS OFF)
  endif()
endif()
