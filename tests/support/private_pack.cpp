#include "tests/support/private_pack.h"

#include <QRegularExpression>

namespace sokosmith::test {

QByteArray packText(bool withPrivate) {
    static const QRegularExpression privatePart("\\{([^}]*)\\}");
    return QString(R"(Collection: Yard{ secret1@example.org}
Author: Ada{ <secret2@example.org>}
{Email: secret3@example.org
A secret plan for the pack.
}Comment: Welcome.

First
#######
#     #
#@$ . #
#     #
#######
Comment: Mind the wall.{ (secret4@example.co.uk)}
{Idea: a secret trick
Must: box 2,2 moves
Date: secret
To do: a secret.
}
Solution
RR
{Intended: yes
A secret on the solution.

Snapshot: secret
ud*

Solution: secret #1234
udRR
Tester: secret #1234
}
{A secret draft
#####
#$@.#
#####
Draft: yes

}Second
########
#@ $  .#
########
Author: Bo{ mailto:secret5@example.org}

Solution
rRRR
)")
        .replace(privatePart, withPrivate ? "\\1" : "")
        .toUtf8();
}

QString withoutStamps(const QByteArray& bytes) {
    static const QRegularExpression stamp(
        R"(\(D:[^)]*\)|/ID \[[^\]]*\]|uuid:[-0-9a-f]+|Date="[^"]*")");
    return QString::fromLatin1(bytes).remove(stamp);
}

} // namespace sokosmith::test
