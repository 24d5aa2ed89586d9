find_package(OpenMP COMPONENTS CXX)
if(OpenMP_FOUND)
  quartics_folder(LIBRARIES OpenMP::OpenMP_CXX)
else()
  message(WARNING "OpenMP was not found, so the optimal algorithm will use one thread")
  quartics_folder()
endif()
target_include_directories(quartics_core PUBLIC
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
