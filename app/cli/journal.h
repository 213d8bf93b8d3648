#pragma once

#include "app/cli/inputs.h"
#include "core/io/result_lines.h"

#include <QFile>

namespace sokosmith::cli {

/// The results in an open file. A last line that a kill tore off is passed over with a warning; any
/// other line that is no result gives a Refusal.
std::vector<io::ResultLine> loadResults(QFile& file, const std::string& name);

/// The file of --resume: what earlier runs finished, and a line more as each task ends.
class Journal {
public:
    explicit Journal(const std::string& path);

    std::optional<std::string> find(const LevelRef& level, const std::string& run) const;
    void append(const std::string& line);

    /// Whether standard output goes to the same file, as with `--resume r.jsonl >> r.jsonl`.
    bool isStandardOutput() const { return isStandardOutput_; }

private:
    void open();
    [[noreturn]] void refuse() const;

    QFile file_;
    std::map<io::ResultKey, io::ResultLine> finished_;
    bool isStandardOutput_ = false;
};

} // namespace sokosmith::cli
