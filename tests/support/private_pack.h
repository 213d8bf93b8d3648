#pragma once

#include <QString>

namespace sokosmith::test {

/// A collection in .sok, with or without all that is private. Each private text has "secret" in it.
QByteArray packText(bool withPrivate);

/// Without what differs between two PDF files of the same pages.
QString withoutStamps(const QByteArray& bytes);

} // namespace sokosmith::test
