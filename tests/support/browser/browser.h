#pragma once

#include <QImage>
#include <QJsonArray>
#include <QJsonObject>
#include <QNetworkAccessManager>
#include <QProcess>
#include <QTemporaryDir>

namespace sokosmith::test {

/// Headless Chromium, worked through W3C WebDriver, so that a page gets real input events.
/// With SOKOSMITH_BROWSER=firefox it is Firefox. A command that fails throws.
class Browser {
public:
    // WebDriver's codes for keys that type nothing.
    static constexpr char16_t tab = 0xe004, enter = 0xe007, control = 0xe009, escape = 0xe00c,
                              pageDown = 0xe00f, left = 0xe012, up = 0xe013, right = 0xe014,
                              down = 0xe015;

    Browser();
    ~Browser();
    Browser(const Browser&) = delete;
    Browser& operator=(const Browser&) = delete;

    static bool isFirefox();

    void open(const QUrl& url);
    /// Quits, and starts again with the same profile.
    void restart();
    /// The body of a function, which may return a promise.
    QJsonValue run(const QString& script, const QJsonArray& arguments = {});
    /// Chromium only.
    QJsonValue devTools(const QString& method, const QJsonObject& parameters = {});
    /// Chromium only. A phone has a touch screen.
    void setScreen(QSize size, bool isPhone);
    QImage screenshot();

    /// Each finger comes down on its first point, moves through the others, and rests on the last
    /// for so long before it lifts.
    void touch(const QList<QList<QPointF>>& fingers, int restMilliseconds = 0);
    void click(QPointF point);
    /// `control` stays down for the key after it.
    void type(const QString& keys);

private:
    QJsonValue send(const QByteArray& verb, const QString& path, const QJsonObject& body = {});
    void startSession();
    void endSession();
    void perform(const QJsonArray& sources);

    QTemporaryDir profile_;
    QProcess driver_;
    QNetworkAccessManager network_;
    QString address_;
    QString session_;
};

} // namespace sokosmith::test
