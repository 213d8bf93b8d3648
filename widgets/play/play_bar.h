#pragma once

#include <QWidget>

class QAction;

namespace sokosmith::ui {

class Hints;
class PlayerProgress;
class PlaySession;
class StatusLabel;
class Transport;

/// The strip under the board during play: the counts, the outlook and the replay controls.
class PlayBar : public QWidget {
    Q_OBJECT

public:
    /// Each of the `actions` gets a button. `progress` may be null.
    PlayBar(PlaySession& session, const Hints& hints, const PlayerProgress* progress,
            const QList<QAction*>& actions);

private:
    void refresh();
    void showOutlook();
    QString bestText() const;

    PlaySession& session_;
    const Hints& hints_;
    const PlayerProgress* progress_;
    StatusLabel* counts_;
    StatusLabel* minorCounts_;
    StatusLabel* remark_;
    StatusLabel* best_;
    StatusLabel* outlook_;
    Transport* transport_;
};

} // namespace sokosmith::ui
