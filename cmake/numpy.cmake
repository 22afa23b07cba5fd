# Finds BICMID_PYTHON, an interpreter that has NumPy. apt's NumPy belongs to the system's, which need not be first on PATH.
foreach(candidate ${Python3_EXECUTABLE} python3 /usr/bin/python3)
  if(NOT BICMID_PYTHON)
    execute_process(COMMAND ${candidate} -c "import numpy, sys; print(sys.executable, end='')"
                    OUTPUT_VARIABLE BICMID_PYTHON ERROR_QUIET)
  endif()
endforeach()
