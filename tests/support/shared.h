#pragma once

#include "tests/support/suite.h"

#include <QList>
#include <QStringList>

namespace sokosmith::test {

/// A path inside the `shared` folder beside the checkout, which holds other people's levels.
QString sharedPath(const QString& relative = {});

bool hasShared();

/// The rows of a tab-separated table in that folder, without its heading.
QList<QStringList> sharedTable(const QString& relative);

} // namespace sokosmith::test

#define SOKOSMITH_NEEDS_SHARED()                                                                   \
    do {                                                                                           \
        if (!::sokosmith::test::hasShared())                                                       \
            SOKOSMITH_SKIP("../shared is not there");                                              \
    } while (false)
