if(NOT TARGET sokosmith_python)
    add_test(NAME python.not_built COMMAND sh -c "exit 77")
    set_tests_properties(python.not_built PROPERTIES SKIP_RETURN_CODE 77)
    return()
endif()

add_dependencies(tests sokosmith_python)
foreach(name IN ITEMS episodes manual package)
    add_test(NAME python.${name}_test WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
        COMMAND ${SOKOSMITH_PYTHON_EXECUTABLE} -B ${CMAKE_CURRENT_SOURCE_DIR}/${name}_test.py)
    set_tests_properties(python.${name}_test PROPERTIES
        LABELS python TIMEOUT ${patience} ENVIRONMENT PYTHONPATH=${PROJECT_BINARY_DIR}/python)
endforeach()
