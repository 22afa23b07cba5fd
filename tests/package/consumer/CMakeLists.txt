cmake_minimum_required(VERSION 3.18)
project(consumer LANGUAGES C)

find_package(bicmid REQUIRED)
foreach(library bicmid static)
  add_executable(with_${library} ${SOURCE})
  target_link_libraries(with_${library} PRIVATE bicmid::${library} m)
endforeach()
