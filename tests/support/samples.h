#pragma once

#include "core/formats/board_text.h"
#include "core/formats/formats.h"
#include "core/import/read.h"
#include "tests/support/suite.h"

namespace sokosmith::test {

inline const QByteArray shed = " ######\n##  . #\n# $#$ #\n#+  * #\n#######\n";

/// It would be whole with its first row indented by 3.
inline const QByteArray openAtTheTop = "####\n####  #\n#@ $ .#\n#######\n";

inline io::ReadResult readSample(const QByteArray& bytes, const std::string& encoding = {}) {
    return io::readBytes(bytes.toStdString(), {encoding});
}

/// As the command line reads a file whose levels it will all work on.
inline io::ReadResult readChosen(const QByteArray& bytes) {
    return io::readBytes(bytes.toStdString(), {.isChosen = [](int) { return true; }});
}

inline QByteArray drawingOf(const Level& level) {
    return QByteArray::fromStdString(io::boardToText(level.board));
}

inline QString joined(const std::vector<std::string>& lines) {
    QStringList list;
    for (const std::string& line : lines)
        list.append(QString::fromStdString(line));
    return list.join('|');
}

inline QString joined(const std::vector<Message>& messages) {
    return QString::fromStdString(Message::joined(messages, "|").english());
}

inline QString titlesOf(const Collection& collection) {
    std::vector<std::string> titles;
    titles.reserve(collection.levels.size());
    for (const Level& level : collection.levels)
        titles.push_back(level.title);
    return joined(titles);
}

/// The error of the file, else that of its first unreadable level.
inline QString faultOf(const io::ReadResult& read) {
    for (const Level& level : read.collection.levels)
        if (level.unreadable)
            return QString::fromStdString(level.unreadable->message.english());
    return QString::fromStdString(read.error.english());
}

inline Collection savedAndRead(const Collection& collection, const io::Format& format) {
    return io::readBytes(io::write(collection, format).bytes).collection;
}

} // namespace sokosmith::test
