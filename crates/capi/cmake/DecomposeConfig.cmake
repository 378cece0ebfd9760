include("${CMAKE_CURRENT_LIST_DIR}/DecomposeTargets.cmake")
if(NOT TARGET Decompose::static)
    include("${CMAKE_CURRENT_LIST_DIR}/WithoutRust.cmake")
endif()
