# Cross-builds with Debian's mingw-w64, for the processor in SOKOSMITH_PROCESSOR: i686 or x86_64.
list(APPEND CMAKE_TRY_COMPILE_PLATFORM_VARIABLES SOKOSMITH_PROCESSOR)
set(triplet ${SOKOSMITH_PROCESSOR}-w64-mingw32)

set(CMAKE_SYSTEM_NAME Windows)
set(CMAKE_SYSTEM_PROCESSOR ${SOKOSMITH_PROCESSOR})
# Only the POSIX flavour has std::thread.
set(CMAKE_C_COMPILER ${triplet}-gcc-posix)
set(CMAKE_CXX_COMPILER ${triplet}-g++-posix)
set(CMAKE_RC_COMPILER ${triplet}-windres)
set(CMAKE_CROSSCOMPILING_EMULATOR wine)

# Nothing may need a DLL beside it.
set(CMAKE_EXE_LINKER_FLAGS_INIT -static)
set(CMAKE_MODULE_LINKER_FLAGS_INIT -static)

# Where build_libraries.sh puts Abseil and muParser.
set(CMAKE_FIND_ROOT_PATH $ENV{HOME}/.cache/sokosmith/${triplet} /usr/${triplet})
set(CMAKE_FIND_ROOT_PATH_MODE_PROGRAM NEVER)
set(CMAKE_FIND_ROOT_PATH_MODE_LIBRARY ONLY)
set(CMAKE_FIND_ROOT_PATH_MODE_INCLUDE ONLY)
set(CMAKE_FIND_ROOT_PATH_MODE_PACKAGE ONLY)
