#include "tests/core/import/notations.h"

namespace sokosmith::test {
namespace {

const QByteArray room = "#######\n#  .  #\n# $$@ #\n#   . #\n#######\n";

io::ReadResult readWith(const QByteArray& text, const char* legend) {
    return io::readBytes(text.toStdString(), {.legend = legend});
}

/// The places of some marks, each as `pattern` has it with %1 for its column and %2 for its row.
QByteArray placesOf(const QByteArray& marks, const QString& pattern, const QString& between,
                    int first = 0) {
    QStringList places;
    for (int at = 0; at < room.size(); ++at)
        if (marks.contains(room[at]))
            places << pattern.arg(at % 8 + first).arg(at / 8 + first);
    return places.join(between).toUtf8();
}

/// Tile ids for the marks `# .$@`, as Tiled's CSV has them.
QByteArray tileIds(const QStringList& ids) {
    return Wrapper{"", "", "%1", "%1", ",", ",\n", ""}.wrap(
        cellsIn(room, {ids[0], ids[1], ids[2], ids[3], "", ids[4]}));
}

QByteArray tmx(const QByteArray& layers) {
    return "<?xml version=\"1.0\"?><map orientation=\"orthogonal\" width=\"7\" height=\"5\" "
           "tilewidth=\"16\" tileheight=\"16\">" +
           layers + "</map>";
}

QByteArray csvLayer(const QByteArray& name, const QStringList& ids) {
    return "<layer name='" + name + "'><data encoding='csv'>" + tileIds(ids) + "</data></layer>";
}

} // namespace

class ShapesTest : public QObject {
    Q_OBJECT

private slots:
    void blankLinesBetweenRows() {
        QCOMPARE(firstDrawing(readSample(QByteArray(room).replace("\n", "\n\n"))), room);
        const io::ReadResult two =
            readSample(QByteArray("One\n\n" + room + "\nTwo\n\n" + room).replace("\n", "\r\n\r\n"));
        QCOMPARE(titlesOf(two.collection), "One|Two");
    }

    void mixedCase() {
        QCOMPARE(firstDrawing(readWith("WWWWWWw\nw  D  W\nW cCS w\nw   d W\nWWwwWWW\n",
                                       "wall=w,box=c,goal=D")),
                 room);
    }

    void aLevelNameIsATitle() {
        QCOMPARE(titlesOf(readSample("SetName: All\nLevelName: One\n" + room +
                                     "\nLevelName: Two\n" + room)
                              .collection),
                 "One|Two");
    }

    void aSizeIsNoTitleAndNoWeights() {
        for (const io::ReadResult& read :
             {readSample("5 7\n" + room), readSample("7 5\n" + room),
              readWith("3 5\n0 0 2 0 0\n0 1 1 5 0\n0 0 0 2 0\n", "box=1")})
            QVERIFY(read.collection.levels == readSample(room).collection.levels);
    }

    void theEdgeOfABoardWithoutAWall() {
        const io::ReadResult read =
            readWith("m = [[0,0,2,9,0], [0,1,1,5,0], [9,0,0,2,0]]", "box=1,goal=2,wall=9");
        QCOMPARE(firstDrawing(read), "#######\n#  .# #\n# $$@ #\n##  . #\n#######\n");
        QVERIFY(joined(read.warnings).contains("no outer wall"));
    }

    void twoLayers() {
        const Wrapper lists{"", "layer = {\n", "{%1}", "%1", ",", ",\n", "}\n"};
        const QByteArray ground = lists.wrap(cellsIn(room, {"1", "0", "2", "0", "", "0"}));
        QCOMPARE(firstDrawing(
                     readSample(ground + lists.wrap(cellsIn(room, {"0", "0", "0", "2", "", "1"})))),
                 room);
        QVERIFY(faultOf(readSample(lists.wrap(cellsIn(room, {"1", "0", "2", "3", "", "0"})) +
                                   "row = 2, column = 4"))
                    .contains("lack its player"));
    }

    void listsOfCoordinates() {
        for (const QString pair :
             {"{\"X\": %1, \"Y\": %2}", "[%1, %2]", "[%1.0, %2.0]", "(row=%2, col=%1)"})
            for (const QByteArray& walls : {"\"Tree\": [" + placesOf("#", pair, ",") + "]",
                                            "wallCells: [" + placesOf("#", pair, ",") + "]"})
                QCOMPARE(
                    firstDrawing(readSample("{" + walls + ", boxes: [" + placesOf("$", pair, ",") +
                                            "], targets: [" + placesOf(".", pair, ",") +
                                            "], player: " + placesOf("@", pair, "") + "}")),
                    room);
        QCOMPARE(firstDrawing(readSample("{width: 5, height: 3, boxes: [[1,1],[1,2]], goals: "
                                         "[[0,2],[2,3]], player: [1,3]}")),
                 room);
        const auto counted = [](const QByteArray& mark) {
            return QByteArray::number(room.count(mark)) + ' ' + placesOf(mark, "%2 %1", " ", 1) +
                   '\n';
        };
        QCOMPARE(firstDrawing(
                     readSample("7 5\n" + counted("#") + counted("$") + counted(".") + "3 5\n")),
                 room);
    }

    void anIdIsATitle() {
        const QByteArray rows = wrappers[13].wrap(cellsIn(room, {"#", " ", ".", "$", "*", "@"}));
        QCOMPARE(
            titlesOf(readSample("[" + QByteArray(rows).replace("name", "Id") + "," +
                                QByteArray(rows).replace("\"name\"", "\"id\": \"7\", \"TITLE\"") +
                                "]")
                         .collection),
            "Yard|Yard");
    }

    void aLevelInOtherMarksAmongOursIsNoNote() {
        const io::ReadResult read = readSample(
            "One\n" + room + "\nTwo\nqqqqqqq\nqkv  zq\nq     q\nqqqqqqq\n\nThree\n" + room);
        QCOMPARE(titlesOf(read.collection), "One|Two|Three");
        QVERIFY(read.collection.levels[1].unreadable && !read.collection.levels[2].unreadable);
        QCOMPARE(joined(read.collection.levels[1].unreadable->lines),
                 "qqqqqqq|qkv  zq|q     q|qqqqqqq");
    }

    void aListWithSomethingThatIsNoPlaceIsNamed() {
        const QByteArray level = "{walls: [[0, 0], [0, 1]], boxes: [[1, 1]], goals: [[1, 2]],\n"
                                 "player: [1, 0], width: 4, height: 3}";
        QVERIFY(readSample(level).ok());
        for (const auto& [place, cause] :
             {std::pair("[0, 1]", "line 1: 'walls' holds"), {"[1, 0]", "line 2: 'player' holds"}})
            for (const char* fault : {"[null, 1]", "[1, NaN]"}) {
                const QByteArray faulty = QByteArray(level).replace(place, fault);
                QVERIFY2(faultOf(readSample(faulty)).startsWith(cause), faulty);
                QVERIFY(!readSample("[" + faulty + "," + level + "]").ok());
            }
    }

    void aTiledMapMayStandInACodeFence() {
        const QByteArray map = tmx(csvLayer("Level", {"3", "1", "5", "4", "8"}));
        const io::ReadResult read =
            io::readBytes(("```xml\r\n" + map + "\r\n```\r\n").toStdString(),
                          {.legend = "wall=3,floor=1,goal=5,box=4,player=8"});
        QCOMPARE(firstDrawing(read), room);
    }

    void tiledInEachEncoding() {
        const QByteArray csv = tileIds({"3", "1", "5", "2147483652", "8"});
        QByteArray words;
        QByteArray elements;
        for (const QByteArray& id : csv.split(',')) {
            for (int shift = 0; shift < 32; shift += 8)
                words += static_cast<char>(id.trimmed().toUInt() >> shift);
            elements += "<tile gid='" + id.trimmed() + "'/>";
        }
        const QByteArray zlib = qCompress(words).mid(4).toBase64();
        const QByteArray json = "{\"width\": 7, \"height\": 5, \"tilewidth\": 16, \"layers\": [{";
        for (const QByteArray& map :
             {tmx("<layer><data encoding='csv'>" + csv + "</data></layer>"),
              tmx("<layer><data>" + elements + "</data></layer>"),
              tmx("<layer><data encoding='base64'>\n " + words.toBase64() + "\n</data></layer>"),
              tmx("<group><layer><data encoding='base64' compression='zlib'>" + zlib +
                  "</data></layer></group>"),
              json + "\"data\": [" + csv + "]}]}",
              json + "\"compression\": \"zlib\", \"data\": \"" + zlib + "\"}]}"}) {
            QCOMPARE(firstDrawing(readWith(map, "box=4")), room);
            QCOMPARE(readSample(map).legends.size(), 2);
        }
    }

    void tiledLayersAndObjectsGoByTheirNames() {
        const QByteArray ground = csvLayer("Ground", {"1", "1", "1", "1", "1"}) +
                                  csvLayer("Walls", {"3", "0", "0", "0", "0"}) +
                                  csvLayer("Targets", {"0", "0", "5", "0", "0"});
        QCOMPARE(
            firstDrawing(readSample(tmx(ground + csvLayer("Things", {"0", "0", "0", "4", "8"})))),
            room);
        QCOMPARE(firstDrawing(readSample(tmx(
                     ground + "<objectgroup><object gid='4' x='32' y='48' width='16' "
                              "height='16'/><object gid='4' x='48' y='48' width='16' "
                              "height='16'/><object name='Player' x='70' y='40'/></objectgroup>"))),
                 room);
    }

    void aMapThatCannotBeReadSaysWhy() {
        QVERIFY(
            faultOf(readSample("{\"tilewidth\": 16, \"layers\": [],}")).contains("not valid JSON"));
        const QByteArray map = tmx(csvLayer("", {"3", "1", "5", "4", "8"}));
        for (const QByteArray& bad :
             {QByteArray(map).replace("orthogonal", "hexagonal"),
              QByteArray(map).replace("\"7\"", "\"6\""), QByteArray(map).replace("\"7\"", "\"x\""),
              QByteArray(map).replace("3,", "a,")})
            QVERIFY2(faultOf(readSample(bad)).contains("this Tiled map cannot be read"), bad);
        QVERIFY(faultOf(readSample(tmx(csvLayer("", {"3", "1", "1", "1", "1"}))))
                    .contains("the marks 1 and 3"));
    }
};

SOKOSMITH_TEST(ShapesTest)

} // namespace sokosmith::test

#include "shapes_test.moc"
