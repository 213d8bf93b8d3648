# Fails if the DLL needs one that is no part of Windows.
execute_process(COMMAND ${OBJDUMP} -p ${DLL} OUTPUT_VARIABLE headers COMMAND_ERROR_IS_FATAL ANY)
string(TOLOWER "${headers}" headers)
string(REGEX MATCHALL "dll name: [^\n]+" imports "${headers}")
set(foreign ${imports})
list(FILTER foreign EXCLUDE REGEX " (kernel32|user32|msvcrt|shell32|advapi32|dbghelp)\\.dll$")
if(foreign OR NOT imports)
    message(FATAL_ERROR "The DLL imports: ${imports}")
endif()
