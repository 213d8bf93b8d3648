#include "widgets/lab/tree_legend.h"

#include "widgets/common/appearance.h"
#include "widgets/common/text.h"

#include <QEvent>

namespace sokosmith::ui {

TreeLegend::TreeLegend() {
    setObjectName("treeLegend");
    setWordWrap(true);
    inEachLanguage(this, [this] { write(); });
}

void TreeLegend::changeEvent(QEvent* event) {
    QLabel::changeEvent(event);
    if (event->type() == QEvent::PaletteChange)
        write();
}

void TreeLegend::write() {
    QStringList entries;
    const auto add = [&](Tone tone, const QString& sign, const QString& meaning) {
        entries << QStringLiteral("<font color='%1'><nobr>%2&nbsp;%3</nobr></font>")
                       .arg(currentTheme().color(tone).name(), sign, meaning.toHtmlEscaped());
    };
    add(Tone::Info, "■", tr("expanded"));
    add(Tone::Info, "□", tr("open"));
    add(Tone::Special, "□", tr("cheaper way"));
    add(Tone::Good, "■", tr("solution"));
    add(Tone::Neutral, "=", tr("duplicate"));
    add(Tone::Danger, "×", tr("pruned"));
    add(Tone::Warning, "□", tr("over the bound"));
    add(Tone::Neutral, "+3", tr("folded away"));
    setText("<small>" + entries.join(" &nbsp; ") + "</small>");
}

} // namespace sokosmith::ui
