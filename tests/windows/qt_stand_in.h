#pragma once

// The little of Qt that the engine's tests use, for a system that has no Qt. The build makes
// <QTest> and <QString> include this, and lists each test's slots in SOKOSMITH_SLOTS.

#include <any>
#include <cstdio>
#include <cstdlib>
#include <functional>
#include <map>
#include <string>
#include <utility>
#include <vector>

class QString : public std::string {
public:
    QString() = default;
    QString(const char* text) : std::string(text) {}
    QString(std::string text) : std::string(std::move(text)) {}

    static QString fromStdString(std::string text) { return text; }
    static QString number(long long value) { return std::to_string(value); }
    std::string toStdString() const { return *this; }
    const char* constData() const { return c_str(); }

    /// Fills the lowest of %1 to %9 that is left.
    template <class Value>
    QString arg(const Value& value) const {
        QString filled = *this;
        for (char digit = '1'; digit <= '9'; ++digit)
            if (const std::size_t at = find(std::string{'%', digit}); at != npos)
                return filled.replace(at, 2, textOf(value));
        return filled;
    }

    template <class Value>
    static std::string textOf(const Value& value) {
        if constexpr (std::is_convertible_v<Value, std::string_view>)
            return std::string(std::string_view(value));
        else if constexpr (std::is_enum_v<Value>)
            return std::to_string(static_cast<int>(value));
        else if constexpr (std::is_arithmetic_v<Value>)
            return std::to_string(value);
        else
            return "?";
    }
};
using QByteArray = QString;
using QChar = char;
using QStringList = std::vector<QString>;

inline void qputenv(const char* name, const char* value) {
    _putenv_s(name, value);
}

inline void qunsetenv(const char* name) {
    _putenv_s(name, "");
}

class QObject {
public:
    using Slots = std::vector<std::pair<std::string, std::function<void()>>>;

    virtual ~QObject() = default;
    virtual Slots listSlots() = 0;
};

namespace QTest {

struct Row {
    std::string name;
    std::vector<std::any> cells;

    template <class Value>
    Row& operator<<(const Value& value) {
        if constexpr (std::is_convertible_v<Value, QString>)
            cells.emplace_back(QString(value));
        else
            cells.emplace_back(value);
        return *this;
    }
};

/// Of the slot that is running.
struct Run {
    std::map<std::string, std::size_t> columns;
    std::vector<Row> rows;
    std::size_t row = 0;
    bool failed = false;
};
inline Run run;

template <class Value>
void addColumn(const char* name) {
    run.columns.emplace(name, run.columns.size());
}

inline Row& newRow(const char* name) {
    return run.rows.emplace_back(Row{name});
}

inline bool currentTestFailed() {
    return run.failed;
}

inline void fail(const char* file, int line, const std::string& why) {
    run.failed = true;
    std::printf("%s:%d: %s\n", file, line, why.c_str());
}

/// Empty where they are equal.
template <class Actual, class Expected>
std::string difference(const Actual& actual, const Expected& expected) {
    return actual == expected ? ""
                              : QString::textOf(actual) + " is not " + QString::textOf(expected);
}

} // namespace QTest

#define slots
#define SOKOSMITH_SLOT(name) {#name, [this] { name(); }},
#define Q_OBJECT                                                                                   \
    Slots listSlots() override {                                                                   \
        return {SOKOSMITH_SLOTS};                                                                  \
    }

#define QFAIL(why) return QTest::fail(__FILE__, __LINE__, why)
#define QVERIFY2(condition, why)                                                                   \
    do {                                                                                           \
        if (!(condition))                                                                          \
            QFAIL(#condition ": " + QString(why));                                                 \
    } while (false)
#define QVERIFY(condition) QVERIFY2(condition, "false")
#define QCOMPARE(actual, expected)                                                                 \
    do {                                                                                           \
        if (const std::string how = QTest::difference(actual, expected); !how.empty())             \
            QFAIL(#actual ": " + how);                                                             \
    } while (false)
#define QVERIFY_THROWS_EXCEPTION(Exception, ...)                                                   \
    try {                                                                                          \
        __VA_ARGS__;                                                                               \
        QFAIL("no " #Exception);                                                                   \
    } catch (const Exception&) {                                                                   \
    }
#define QVERIFY_THROWS_NO_EXCEPTION(...) __VA_ARGS__
#define QFETCH(Type, name)                                                                         \
    const auto name = std::any_cast<Type>(                                                         \
        QTest::run.rows[QTest::run.row].cells.at(QTest::run.columns.at(#name)))
