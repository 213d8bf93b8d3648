#include "tests/support/browser/browser.h"

#include <QEventLoop>
#include <QJsonDocument>
#include <QNetworkProxy>
#include <QNetworkReply>
#include <QRegularExpression>
#include <QStandardPaths>

#include <unistd.h>

namespace sokosmith::test {
namespace {

constexpr int browserPatience = 300'000;

QJsonObject browserCapabilities(const QString& profile) {
    QJsonObject wanted{{"timeouts", QJsonObject{{"script", browserPatience}}}};
    if (Browser::isFirefox()) {
        wanted["moz:firefoxOptions"] =
            QJsonObject{{"args", QJsonArray{"-headless", "-profile", profile}},
                        {"prefs", QJsonObject{{"network.dns.disabled", true}}}};
        return wanted;
    }
    QJsonArray arguments{"--headless",
                         "--disable-gpu",
                         "--disable-dev-shm-usage",
                         "--disable-background-networking",
                         "--disable-component-update",
                         "--host-resolver-rules=MAP * ~NOTFOUND",
                         "--accept-lang=en",
                         "--user-data-dir=" + profile};
    // Chromium's sandbox refuses to run as root, as tests in a container do.
    if (geteuid() == 0)
        arguments << "--no-sandbox";
    wanted["goog:chromeOptions"] =
        QJsonObject{{"binary", QStandardPaths::findExecutable("chromium")}, {"args", arguments}};
    return wanted;
}

QJsonObject pointerSource(const QString& type, qsizetype number, const QList<QPointF>& points,
                          int restMilliseconds) {
    QJsonArray actions;
    for (const QPointF& point : points) {
        actions << QJsonObject{{"type", "pointerMove"},
                               {"duration", 0},
                               {"x", qRound(point.x())},
                               {"y", qRound(point.y())}};
        if (actions.size() == 1)
            actions << QJsonObject{{"type", "pointerDown"}, {"button", 0}};
    }
    actions << QJsonObject{{"type", "pause"}, {"duration", restMilliseconds}}
            << QJsonObject{{"type", "pointerUp"}, {"button", 0}};
    return {{"type", "pointer"},
            {"id", type + QString::number(number)},
            {"parameters", QJsonObject{{"pointerType", type}}},
            {"actions", actions}};
}

} // namespace

Browser::Browser() {
    network_.setProxy(QNetworkProxy::NoProxy);
    driver_.setStandardErrorFile(QProcess::nullDevice());
    driver_.start(isFirefox() ? "geckodriver" : "chromedriver", {"--port=0"});
    static const QRegularExpression port(R"((?:on port |127\.0\.0\.1:)([1-9]\d*)\D)");
    QString said;
    while (!said.contains(port) && driver_.waitForReadyRead(browserPatience))
        said += driver_.readAll();
    if (!said.contains(port))
        throw std::runtime_error((driver_.program() + ": " + driver_.errorString()).toStdString());
    address_ = "http://127.0.0.1:" + port.match(said).captured(1) + "/session";
    startSession();
}

Browser::~Browser() {
    try {
        endSession();
    } catch (const std::exception& error) {
        qWarning("%s", error.what());
    }
    driver_.terminate();
    driver_.waitForFinished();
}

bool Browser::isFirefox() {
    return qEnvironmentVariable("SOKOSMITH_BROWSER") == "firefox";
}

QJsonValue Browser::send(const QByteArray& verb, const QString& path, const QJsonObject& body) {
    QNetworkRequest request(address_ + session_ + path);
    request.setHeader(QNetworkRequest::ContentTypeHeader, "application/json");
    request.setTransferTimeout(browserPatience);
    const std::unique_ptr<QNetworkReply> reply(network_.sendCustomRequest(
        request, verb, verb == "POST" ? QJsonDocument(body).toJson() : QByteArray()));
    QEventLoop waiting;
    QObject::connect(reply.get(), &QNetworkReply::finished, &waiting, &QEventLoop::quit);
    waiting.exec();
    QJsonValue value = QJsonDocument::fromJson(reply->readAll())["value"];
    if (reply->error() != QNetworkReply::NoError)
        throw std::runtime_error(
            (path + ": " + value["message"].toString(reply->errorString())).toStdString());
    return value;
}

void Browser::startSession() {
    const QJsonObject wanted{{"alwaysMatch", browserCapabilities(profile_.path())}};
    session_ = '/' + send("POST", {}, {{"capabilities", wanted}})["sessionId"].toString();
}

void Browser::endSession() {
    send("DELETE", {});
    session_.clear();
}

void Browser::restart() {
    endSession();
    startSession();
}

void Browser::open(const QUrl& url) {
    send("POST", "/url", {{"url", url.toString(QUrl::FullyEncoded)}});
}

QJsonValue Browser::run(const QString& script, const QJsonArray& arguments) {
    return send("POST", "/execute/sync", {{"script", script}, {"args", arguments}});
}

QJsonValue Browser::devTools(const QString& method, const QJsonObject& parameters) {
    return send("POST", "/goog/cdp/execute", {{"cmd", method}, {"params", parameters}});
}

void Browser::setScreen(QSize size, bool isPhone) {
    devTools("Emulation.setDeviceMetricsOverride", {{"width", size.width()},
                                                    {"height", size.height()},
                                                    {"deviceScaleFactor", 1},
                                                    {"mobile", isPhone}});
    devTools("Emulation.setTouchEmulationEnabled", {{"enabled", isPhone}, {"maxTouchPoints", 5}});
}

QImage Browser::screenshot() {
    return QImage::fromData(
        QByteArray::fromBase64(send("GET", "/screenshot").toString().toLatin1()));
}

void Browser::perform(const QJsonArray& sources) {
    send("POST", "/actions", {{"actions", sources}});
    // A tap's click may come a frame after its touch has ended.
    run("return new Promise((done) => requestAnimationFrame(() => setTimeout(done)))");
}

void Browser::touch(const QList<QList<QPointF>>& fingers, int restMilliseconds) {
    QJsonArray sources;
    for (const QList<QPointF>& points : fingers)
        sources << pointerSource("touch", sources.size(), points, restMilliseconds);
    perform(sources);
}

void Browser::click(QPointF point) {
    perform({pointerSource("mouse", 0, {point}, 0)});
}

void Browser::type(const QString& keys) {
    QJsonArray actions;
    const auto add = [&](const char* type, QChar key) {
        actions << QJsonObject{{"type", type}, {"value", QString(key)}};
    };
    for (QChar before; const QChar key : keys) {
        add("keyDown", key);
        if (key != control)
            add("keyUp", key);
        if (std::exchange(before, key) == control)
            add("keyUp", control);
    }
    perform({QJsonObject{{"type", "key"}, {"id", "keyboard"}, {"actions", actions}}});
}

} // namespace sokosmith::test
