#include "widgets/solver/compare/run_list.h"

#include "core/base/messages/experiments.h"
#include "core/batch/run_spec.h"
#include "widgets/common/action_button.h"
#include "widgets/common/appearance.h"
#include "widgets/common/message_text.h"
#include "widgets/common/options_form.h"
#include "widgets/common/status_label.h"

#include <QComboBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>

namespace sokosmith::ui {
namespace {

std::vector<RunList::Entry> starterEntries(Game game) {
    std::vector<RunList::Entry> all;
    for (const char* algorithm : {"auto", "bfs", "greedy", "astar"}) {
        SolveOptions& options = all.emplace_back().options;
        options.algorithm = algorithm;
        options.timeLimitSeconds = 10;
        if (findAlgorithm(algorithm)->uses.heuristic)
            options.heuristic = defaultHeuristic(game).name;
    }
    return all;
}

SolveOptions limitsOf(const SolveOptions& options) {
    return {.timeLimitSeconds = options.timeLimitSeconds, .memoryLimitMib = options.memoryLimitMib};
}

} // namespace

RunList::RunList()
    : list_(new QListWidget), spec_(new QLineEdit),
      form_(new OptionsForm(OptionsForm::Use::Batch)) {
    list_->setObjectName("runs");
    list_->setMinimumHeight(70);
    list_->setWordWrap(true);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    spec_->setObjectName("runSpec");
    for (const char* property : {"toolTip", "accessibleName"})
        keepText(
            spec_, property,
            TR("The chosen run as text. A list such as weight=1,2,3 makes a run for each value"));
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(captionFor(list_, TR("R&uns")));
    column->addWidget(list_, 1);
    column->addLayout(makeButtons());
    column->addWidget(spec_);
    column->addWidget(makeProgramForm());
    column->addWidget(form_);
    connect(list_, &QListWidget::currentRowChanged, this, &RunList::showChosen);
    connect(form_, &OptionsForm::edited, this, &RunList::takeFields);
    connect(spec_, &QLineEdit::editingFinished, this, &RunList::takeSpec);
}

QLayout* RunList::makeButtons() {
    QPushButton* add = pushButton("addRun", TR("&Add"), this, [this] {
        entries_.push_back(Entry(entries_[list_->currentRow()]));
        list(list_->count());
        emit edited();
    });
    add->setIcon(icon("add"));
    keepText(add, "toolTip", TR("Add a copy of the chosen run, to change below"));
    QPushButton* remove = pushButton("removeRun", TR("Re&move"), this, [this] {
        entries_.erase(entries_.begin() + list_->currentRow());
        list(std::max(0, list_->currentRow() - 1));
        emit edited();
    });
    remove->setIcon(icon("delete"));
    connect(list_, &QListWidget::currentRowChanged, remove,
            [this, remove](int row) { remove->setEnabled(row >= 0 && list_->count() > 1); });
    QPushButton* program = pushButton("addProgram", TR("Add Your Own &Program"), this,
                                      [this] { addProgram({tr("mine").toStdString()}); });
    keepText(program, "toolTip", TR("Race a solver that you have written"));
    QPushButton* submissions = pushButton("markClass", TR("Mar&k a Class…"), this, [this] {
        auto* dialog =
            new QFileDialog(this, tr("The Folder That Has a Folder for Each Submission"));
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->setFileMode(QFileDialog::Directory);
        connect(dialog, &QFileDialog::fileSelected, this, &RunList::setSubmissions);
        dialog->open();
    });
    auto* grid = new QGridLayout;
    grid->addWidget(add, 0, 0);
    grid->addWidget(remove, 0, 1);
    grid->addWidget(program, 1, 0, 1, 2);
    grid->addWidget(submissions, 2, 0, 1, 2);
    return grid;
}

QWidget* RunList::makeProgramForm() {
    programForm_ = new QWidget;
    auto* rows = new QFormLayout(programForm_);
    rows->setContentsMargins({});
    const auto addLine = [&](const QString& name, const Text& label) {
        auto* line = new QLineEdit;
        line->setObjectName(name);
        connect(line, &QLineEdit::textEdited, this, &RunList::takeFields);
        rows->addRow(captionFor(line, label), line);
        return line;
    };
    programName_ = addLine("programName", TR("Name:"));
    command_ = addLine("command", TR("Command:"));
    command_->setPlaceholderText("python3 solver.py {}");
    handOver_ = new QComboBox;
    handOver_->setObjectName("handOver");
    for (const std::string& name : io::handOverNames())
        handOver_->addItem(QString::fromStdString(name));
    keepText(handOver_, "toolTip",
             TR("How it gets the level: as rows, as its original file, or in a format"));
    connect(handOver_, &QComboBox::activated, this, &RunList::takeFields);
    rows->addRow(captionFor(handOver_, TR("Hand over:")), handOver_);
    auto* help = new StatusLabel("programHelp");
    help->report(TR("The shell runs it with the level on standard input, and in the file that {} "
                    "stands for. This is no sandbox."));
    rows->addRow(help);
    return programForm_;
}

void RunList::addProgram(io::ExternalSolver program) {
    entries_.push_back({limitsOf(entries_.front().options), std::move(program)});
    list(list_->count());
    command_->setFocus();
    emit edited();
}

void RunList::setSubmissions(const QString& folder) {
    addProgram({QFileInfo(folder).fileName().toStdString(),
                {},
                folder.toStdString(),
                std::string(io::ExternalSolver::automatic)});
    // Our own searches have no place in a gradebook.
    entries_.erase(entries_.begin(), entries_.end() - 1);
    entries_.back().options.optimal = Metric::Moves;
    list(0);
    emit edited();
}

void RunList::setEntries(std::vector<Entry> entries) {
    entries_ = std::move(entries);
    list(0);
}

void RunList::setGame(std::optional<Game> game) {
    const Game before = std::exchange(game_, game.value_or(game_));
    const auto fits = [this](const Entry& entry) {
        return entry.program || checkOptions(entry.options, game_).empty();
    };
    if (before == game_ && !entries_.empty() && std::ranges::all_of(entries_, fits))
        return;
    form_->setGame(game_);
    form_->setForProgram(false);
    for (Entry& entry : entries_)
        if (!fits(entry)) {
            form_->setOptions(entry.options);
            entry.options = form_->options();
        }
    setEntries(entries_.empty() ? starterEntries(game_) : entries_);
}

QString RunList::fault() const {
    for (const auto& [options, program] : entries_) {
        if (program && (program->name.empty() || program->command.empty()))
            return tr("Each program needs a name and a command.");
        if (program && !program->folder.empty() && io::submissionsOf(*program).empty())
            return messageText(messages::noSubmissions(program->folder));
        if (const Message fault = checkOptions(options); !fault.empty())
            return QString::fromStdString(io::runName(options)) + ": " + messageText(fault);
    }
    return {};
}

void RunList::list(int chosen) {
    {
        const QSignalBlocker quiet(list_);
        list_->clear();
    }
    for (const Entry& each : entries_)
        list_->addItem(QString::fromStdString(each.name()));
    list_->setCurrentRow(chosen);
}

void RunList::showChosen(int row) {
    if (row < 0)
        return;
    const auto& [options, program] = entries_[row];
    form_->setForProgram(program.has_value());
    form_->setOptions(options);
    spec_->setText(list_->item(row)->text());
    spec_->setVisible(!program);
    programForm_->setVisible(program.has_value());
    const io::ExternalSolver shown = program.value_or(io::ExternalSolver());
    programName_->setText(QString::fromStdString(shown.name));
    command_->setText(QString::fromStdString(shown.command));
    handOver_->setCurrentText(QString::fromStdString(shown.handOver));
}

void RunList::takeFields() {
    if (!list_->currentItem())
        return;
    const SolveOptions typed = form_->options();
    Entry& chosen = entries_[list_->currentRow()];
    chosen.options = typed;
    if (chosen.program) {
        chosen.options = {.optimal = typed.optimal};
        chosen.program = {programName_->text().trimmed().toStdString(),
                          command_->text().trimmed().toStdString(), chosen.program->folder,
                          handOver_->currentText().toStdString()};
    }
    list_->currentItem()->setText(QString::fromStdString(chosen.name()));
    spec_->setText(list_->currentItem()->text());
    for (Entry& each : entries_) {
        each.options.timeLimitSeconds = typed.timeLimitSeconds;
        each.options.memoryLimitMib = typed.memoryLimitMib;
    }
    emit edited();
}

void RunList::takeSpec() {
    const int row = list_->currentRow();
    if (row < 0 || !spec_->isModified())
        return;
    SolveOptions shared = limitsOf(entries_[row].options);
    shared.givenHeuristic = entries_[row].options.givenHeuristic;
    const io::RunSpecs specs = io::readRunSpec(spec_->text().toStdString(), shared);
    emit refused(messageText(specs.error));
    if (specs.runs.empty())
        return;
    auto place = entries_.erase(entries_.begin() + row);
    for (const io::RunSpec& spec : specs.runs)
        place = entries_.insert(place, {spec.options}) + 1;
    list(row);
    emit edited();
}

} // namespace sokosmith::ui
