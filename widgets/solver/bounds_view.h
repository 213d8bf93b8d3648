#pragma once

#include "core/search/options.h"

#include <QWidget>

namespace sokosmith::ui {

/// Draws a proof's two bounds over time as they close in on the shortest length.
class BoundsView : public QWidget {
    Q_OBJECT

public:
    struct Sample {
        double seconds = 0;
        int lower = 0;
        std::optional<int> upper;
    };

    explicit BoundsView(QWidget* parent = nullptr);

    void add(const Sample& sample, Metric countedIn);
    void clear() { samples_.clear(); }
    const std::vector<Sample>& samples() const { return samples_; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    std::vector<Sample> samples_; ///< Each change, and the latest.
};

} // namespace sokosmith::ui
