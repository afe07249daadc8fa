# Precompiled headers halve the build. They hold other people's headers only, so that no edit of ours renews them.
set(common_core_headers
    algorithm chrono cmath deque functional map memory numeric optional set span stop_token variant vector
    tl/expected.hpp
    QCoreApplication QDateTime QDir QJsonArray QJsonDocument QJsonObject QRegularExpression QThread QUuid QVariant)
set(common_widget_headers
    QAction QApplication QBoxLayout QComboBox QDialog QFormLayout QLabel QLineEdit QPainter QPushButton QTableView)

# A target whose only purpose is its precompiled header. Further arguments are Qt libraries.
function(chromapad_precompile target)
    set(headers ${common_core_headers})
    if(Qt6::Widgets IN_LIST ARGN)
        list(APPEND headers ${common_widget_headers})
    endif()
    if(Qt6::Test IN_LIST ARGN)
        list(APPEND headers QProcess QTemporaryDir QTest)
    endif()
    list(TRANSFORM headers REPLACE ".+" "<\\0>")
    file(CONFIGURE OUTPUT ${target}.cpp CONTENT "")
    add_library(${target} OBJECT ${CMAKE_CURRENT_BINARY_DIR}/${target}.cpp)
    target_link_libraries(${target} PRIVATE ${ARGN} tl::expected)
    target_precompile_headers(${target} PRIVATE ${headers})
endfunction()

function(chromapad_reuse headers)
    foreach(target ${ARGN})
        target_precompile_headers(${target} REUSE_FROM ${headers})
        if(NOT CMAKE_DISABLE_PRECOMPILE_HEADERS)
            target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fpch-preprocess>)
        endif()
    endforeach()
endfunction()
