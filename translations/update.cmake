# Brings the .ts files up to date with the sources:   cmake -P translations/update.cmake
# With -D CHECK_IN=FOLDER it works on copies there, and fails if any text lacks a translation.
cmake_minimum_required(VERSION 3.25)

cmake_path(GET CMAKE_CURRENT_LIST_DIR PARENT_PATH root)
find_program(LUPDATE lupdate PATHS /usr/lib/qt6/bin NO_DEFAULT_PATH)
find_program(LUPDATE NAMES lupdate-qt6 lupdate REQUIRED)

set(folder ${CMAKE_CURRENT_LIST_DIR})
if(CHECK_IN)
    file(GLOB originals ${folder}/sokosmith_*.ts)
    file(REMOVE_RECURSE ${CHECK_IN})
    file(COPY ${originals} DESTINATION ${CHECK_IN})
    set(folder ${CHECK_IN})
endif()
file(GLOB files ${folder}/sokosmith_*.ts)
set(english ${folder}/sokosmith_en.ts)
set(others ${files})
list(REMOVE_ITEM others ${english})

set(lupdate ${LUPDATE} -silent -no-obsolete -locations none
    -tr-function-alias tr+=TR,QT_TR_NOOP+=wording,QT_TR_N_NOOP+=pluralWording
    -I ${root} ${root}/app/gui ${root}/widgets ${root}/core/base/messages)
foreach(arguments IN ITEMS "-ts;${others}" "-pluralonly;-ts;${english}")
    execute_process(COMMAND ${lupdate} ${arguments} ERROR_VARIABLE remarks COMMAND_ERROR_IS_FATAL ANY)
    # Core's messages stand in a namespace, which needs no such macro.
    string(REGEX REPLACE "[^\n]*'sokosmith::messages' lacks Q_OBJECT[^\n]*\n" "" remarks "${remarks}")
    if(remarks)
        message(STATUS "${remarks}")
    endif()
endforeach()

foreach(file IN LISTS files)
    file(READ ${file} text)
    # lupdate can take the namespace of a return type for the class. The program never looks there.
    if(text MATCHES "<name>([a-z]+)</name>")
        message(SEND_ERROR "${file} has texts under the namespace ${CMAKE_MATCH_1}, which is no class")
    endif()
    string(REGEX MATCHALL "<source>[^<]*</source>[ \n]*(<[a-z]*comment>[^<]*</[a-z]*comment>[ \n]*)*<translation( type=\"unfinished\"|></translation)" missing "${text}")
    if(missing)
        string(REGEX REPLACE "<source>([^<]*)</source>[^;]*;?" "  \\1\n" missing "${missing}")
        if(CHECK_IN)
            message(SEND_ERROR "Untranslated in ${file}:\n${missing}")
        else()
            message(STATUS "To translate in ${file}:\n${missing}")
        endif()
    endif()
endforeach()
