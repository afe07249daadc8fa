# Builds the libraries with Qt out of reach, installs them, moves the installation, and builds and runs the example
# against it. Needs SOURCE, WORK and COMPILER.
function(run)
    execute_process(COMMAND ${ARGN} OUTPUT_VARIABLE output ERROR_VARIABLE output RESULT_VARIABLE status)
    if(NOT status EQUAL 0)
        message(FATAL_ERROR "${ARGN} failed:\n${output}")
    endif()
    set(output ${output} PARENT_SCOPE)
endfunction()

file(REMOVE_RECURSE ${WORK})
set(common -G Ninja -DCMAKE_CXX_COMPILER=${COMPILER} -DCMAKE_EXPORT_COMPILE_COMMANDS=ON)
run(${CMAKE_COMMAND} -S ${SOURCE} -B ${WORK}/library ${common} -DCHROMAPAD_LIBRARY_ONLY=ON
    -DCMAKE_DISABLE_FIND_PACKAGE_Qt6=ON)
run(${CMAKE_COMMAND} --build ${WORK}/library)
run(${CMAKE_COMMAND} --install ${WORK}/library --prefix ${WORK}/first)
file(RENAME ${WORK}/first ${WORK}/installed)
file(REMOVE_RECURSE ${WORK}/library)

# Each header must stand alone, and need none that was left behind.
file(GLOB_RECURSE headers ${WORK}/installed/include/*.h)
run(${COMPILER} -std=c++20 -fsyntax-only -x c++ ${headers})

run(${CMAKE_COMMAND} -S ${SOURCE}/docs/example -B ${WORK}/example ${common} -DCMAKE_PREFIX_PATH=${WORK}/installed)
run(${CMAKE_COMMAND} --build ${WORK}/example)
run(${WORK}/example/paper_colour)
# L* is 116·∛0.85 - 16 = 93.883 and 116·∛0.5 - 16 = 76.069, and a neutral's whiteness is its Y.
if(NOT output STREQUAL "ASTM E2022 10 nm weights: L* 93.883, whiteness 85.00\nThe last of the batch differs by 17.81\n")
    message(FATAL_ERROR "The example printed:\n${output}")
endif()
