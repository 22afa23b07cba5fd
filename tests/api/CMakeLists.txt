file(GLOB table_inputs CONFIGURE_DEPENDS *.py calls/*.txt ${PROJECT_SOURCE_DIR}/include/bicmid/*.h)
add_custom_command(OUTPUT table.c DEPENDS ${table_inputs}
                   COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/generate.py
                           ${PROJECT_SOURCE_DIR}/include/bicmid table.c)
add_library(bicmid_api_table OBJECT table.c callbacks.c each_entry.c heap.c scene.c)
target_link_libraries(bicmid_api_table PUBLIC bicmid_testing bicmid::static)
target_link_options(bicmid_api_table INTERFACE
                    LINKER:--wrap=malloc,--wrap=calloc,--wrap=realloc,--wrap=realpath,--wrap=free)
