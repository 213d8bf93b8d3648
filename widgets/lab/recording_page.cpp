#include "widgets/lab/recording_page.h"

#include "core/batch/report/html_report.h"
#include "core/batch/run_spec.h"
#include "core/formats/strings/printable.h"
#include "widgets/board/web_frames.h"
#include "widgets/common/result_text.h"
#include "widgets/lab/node_overlay.h"
#include "widgets/lab/node_text.h"

#include <QCoreApplication>
#include <QDate>
#include <QLocale>

namespace sokosmith::ui {
namespace {

constexpr std::size_t openNodesOnPage = 8;
constexpr std::size_t maxNodesOnPage = 10'000;

class RecordingJson {
    Q_DECLARE_TR_FUNCTIONS(RecordingJson)

public:
    RecordingJson(const Recording& recording, std::optional<std::int64_t> shortest)
        : recording_(recording), reader_(recording.board, recording.options),
          frames_(recording.board) {
        const int last = std::min(recording.steps() + recording.isWhole, maxStepsOnPage);
        std::ranges::copy_if(recording.byRank, std::back_inserter(stays_),
                             [&](const Recording::Stay& stay) { return stay.from <= last; });
        for (int step = 0; step <= last && nodes_.size() < maxNodesOnPage; ++step)
            addStep(step, shortest);
    }

    std::string body() const {
        const auto html = [](const QString& text) { return io::markupText(text.toStdString()); };
        const bool isCut = std::ssize(steps_) <= recording_.steps();
        return "<div lang=\"" + html(QLocale().bcp47Name()) + "\">\n<noscript>" +
               html(RecordingJson::tr("This page needs JavaScript.")) + "</noscript>\n" +
               WebFrames::controls(static_cast<int>(steps_.size()) - 1) +
               "<main><div><div id=\"board\"></div><p id=\"node\"></p></div>\n<div><h2>" +
               html(RecordingJson::tr("Children")) +
               "</h2><div id=\"children\"></div>\n"
               "<h2 id=\"openTitle\"></h2><div id=\"open\"></div></div></main>\n<p>" +
               (isCut
                    ? html(RecordingJson::tr("This page ends at step %1.").arg(steps_.size() - 1)) +
                          ' '
                    : "") +
               "Sokosmith " + std::string(io::version()) + ", " +
               html(QDate::currentDate().toString(Qt::ISODate)) + ".</p></div>\n" +
               frames_.markup({{"nodes", nodes_}, {"steps", steps_}});
    }

private:
    void addStep(int step, std::optional<std::int64_t> shortest) {
        const Recording::Node& focus = recording_.nodes[recording_.focusAt(step)];
        std::vector<std::size_t> open;
        std::size_t openSize = 0;
        for (const Recording::Stay& stay : stays_)
            if (stay.from <= step && step < stay.until && openSize++ < openNodesOnPage)
                open.push_back(placeOf(stay.node));
        std::vector<std::size_t> children;
        if (focus.expandedAt == step)
            for (const Recording::Node& child : recording_.childrenOf(focus))
                children.push_back(placeOf(child.id));
        steps_.push_back(
            {{"status", stepText(recording_, step, shortest).toStdString()},
             {"node", placeOf(focus.id)},
             {"children", children},
             {"open", open},
             {"openTitle", tr("Open list: %1").arg(countText(openSize)).toStdString()}});
    }

    /// Adds the node unless the page has it.
    std::size_t placeOf(search::StateId id) {
        const auto [place, isNew] = places_.emplace(id, nodes_.size());
        if (!isNew)
            return place->second;
        const Recording::Node& node = recording_.nodes[id];
        const Overlay overlay = nodeOverlay(recording_, reader_, id);
        nodes_.push_back(
            {{"frame", frames_.add(recording_.boardOf(id, reader_), overlay)},
             {"title", (nodeName(id) + ' ' + moveText(node, reader_)).toStdString()},
             {"values", valuesText(node).replace(" = ", "=").simplified().toStdString()},
             {"fate", fateText(node).toStdString()},
             {"reason", overlay.caption.toStdString()},
             {"colour", Theme::light().color(fateTone(node)).name().toStdString()}});
        return place->second;
    }

    const Recording& recording_;
    TraceReader reader_;
    WebFrames frames_;
    std::vector<Recording::Stay> stays_;
    std::map<search::StateId, std::size_t> places_;
    io::Json nodes_ = io::Json::array();
    io::Json steps_ = io::Json::array();
};

} // namespace

std::string recordingPage(const Recording& recording, std::optional<std::int64_t> shortest) {
    return io::htmlPage(io::runName(recording.options), RecordingJson(recording, shortest).body(),
                        WebFrames::script("recording"));
}

} // namespace sokosmith::ui
