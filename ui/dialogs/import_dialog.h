#pragma once

#include "core/lab/file_pad.h"

#include <QWidget>

namespace chromapad::ui {

/// How a file is to be taken as a pad.
struct FileChoice {
    QString path;
    lab::FileStatement statement;
    PadDetails details;
    Side side = Side::Top;
};

/// Asks for what a file cannot say about itself.
void editFileChoice(QWidget* parent, const FileChoice& initial, const std::function<void(const FileChoice&)>& accepted);

} // namespace chromapad::ui
