# A project in C++ alone, which takes the library in one of three ways.
cmake_minimum_required(VERSION 3.18)
project(consumer LANGUAGES CXX)

if(URL)
  include(FetchContent)
  FetchContent_Declare(bicmid GIT_REPOSITORY ${URL} GIT_TAG main)
  FetchContent_MakeAvailable(bicmid)
elseif(FOLDER)
  add_subdirectory(${FOLDER} _deps/bicmid-build)
else()
  find_package(bicmid 1.0 REQUIRED)
endif()

foreach(library bicmid static)
  add_executable(with_${library} demap.cpp)
  target_link_libraries(with_${library} PRIVATE bicmid::${library})
endforeach()
