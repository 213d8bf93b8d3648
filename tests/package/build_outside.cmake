# Builds the project in outside/, and one written for each release, as a user of the library would,
# with Qt out of reach.
function(run)
    execute_process(COMMAND ${ARGN} COMMAND_ERROR_IS_FATAL ANY)
endfunction()

file(REMOVE_RECURSE ${WORK})
set(outside -S ${CMAKE_CURRENT_LIST_DIR}/outside -B ${WORK}/build)
set(configure ${CMAKE_COMMAND} -G ${GENERATOR}
    --no-warn-unused-cli -DCMAKE_CXX_COMPILER=${COMPILER} "-DCMAKE_CXX_FLAGS=${FLAGS}"
    -DCMAKE_DISABLE_FIND_PACKAGE_Qt6=ON)

if(WAY STREQUAL fetched)
    # Building would compile the whole engine again; the installed way shows that it links and runs.
    run(${configure} ${outside} -DSOKOSMITH_CHECKOUT=${CHECKOUT})
    return()
endif()

run(${CMAKE_COMMAND} --install ${BUILD} --component library --prefix ${WORK}/prefix)
file(GLOB_RECURSE headers RELATIVE ${WORK}/prefix/include ${WORK}/prefix/include/*)
if(NOT headers STREQUAL "sokosmith/sokosmith.h")
    message(FATAL_ERROR "Only the public header may be installed, not: ${headers}")
endif()
run(${configure} ${outside} -DCMAKE_PREFIX_PATH=${WORK}/prefix)
run(${CMAKE_COMMAND} --build ${WORK}/build)
execute_process(COMMAND ${WORK}/build/outside OUTPUT_VARIABLE output COMMAND_ERROR_IS_FATAL ANY)
if(NOT output STREQUAL "Hall: solved RR\n")
    message(FATAL_ERROR "The outside program printed: ${output}")
endif()

foreach(release IN ITEMS 0.1.0 0.2.0)
    run(${configure} -S ${CHECKOUT}/tests/release/${release}/caller -B ${WORK}/${release}
        -DCMAKE_PREFIX_PATH=${WORK}/prefix)
    run(${CMAKE_COMMAND} --build ${WORK}/${release})
    run(${WORK}/${release}/caller)
endforeach()
