#include "app/cli/command.h"

#include <QCommandLineParser>

#include <algorithm>
#include <utility>

namespace sokosmith::cli {
namespace {

void checkOperands(const Command& command, const std::vector<std::string>& operands) {
    const std::size_t wanted =
        command.operands.empty() || command.operands.starts_with('[')
            ? 0
            : 1 + std::count(command.operands.begin(), command.operands.end(), ' ');
    if (operands.size() < wanted)
        throw Refusal(command.name + " needs " + command.operands + "; see " + command.name +
                      " --help");
    if (operands.size() > wanted && command.operands.find("...") == std::string::npos)
        throw Refusal(command.name + " does not expect '" + operands[wanted] + "'; see " +
                      command.name + " --help");
}

} // namespace

Options operator+(Options first, const Options& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

Option listingOption(std::string name, std::vector<std::string> choices, std::string help) {
    std::string value;
    for (const std::string& choice : choices)
        value.append(value.empty() ? "" : "|").append(choice);
    return {std::move(name), std::move(value), std::move(help), std::move(choices)};
}

Option jsonOption() {
    return {"json", "", "Print one JSON object a line."};
}

void refuseValue(std::string_view option, std::string_view wanted, std::string_view value) {
    throw Refusal("--" + std::string(option) + " takes " + std::string(wanted) + ", not '" +
                  std::string(value) + "'");
}

void Arguments::refuseTogether(const std::string& one, const std::string& other) const {
    if (has(one) && has(other))
        throw Refusal("--" + one + " and --" + other + " do not go together");
}

std::vector<std::string> Arguments::all(const std::string& option) const {
    return has(option) ? values_.at(option) : std::vector<std::string>{};
}

std::optional<std::string> Arguments::text(const std::string& option) const {
    const std::vector<std::string> values = all(option);
    return values.empty() ? std::nullopt : std::optional(values.back());
}

std::optional<long long> Arguments::integer(const std::string& option, long long least,
                                            long long most) const {
    const auto value = text(option);
    if (!value)
        return std::nullopt;
    bool ok = false;
    const long long parsed = QByteArray::fromStdString(*value).toLongLong(&ok);
    if (!ok || parsed < least || parsed > most)
        refuseValue(option,
                    "a whole number from " + std::to_string(least) + " to " + std::to_string(most),
                    *value);
    return parsed;
}

std::optional<double> Arguments::number(const std::string& option, double least,
                                        double most) const {
    const auto value = text(option);
    if (!value)
        return std::nullopt;
    bool ok = false;
    const double parsed = QByteArray::fromStdString(*value).toDouble(&ok);
    if (!ok || !(parsed >= least && parsed <= most))
        refuseValue(option,
                    QString("a number from %1 to %2")
                        .arg(least, 0, 'g', 12)
                        .arg(most, 0, 'g', 12)
                        .toStdString(),
                    *value);
    return parsed;
}

std::optional<std::size_t> Arguments::choice(const std::string& option,
                                             const std::vector<std::string>& names) const {
    const auto value = text(option);
    if (!value)
        return std::nullopt;
    std::string listed;
    for (std::size_t i = 0; i < names.size(); ++i) {
        if (names[i] == *value)
            return i;
        listed += (i == 0 ? "" : i + 1 == names.size() ? " or " : ", ") + names[i];
    }
    refuseValue(option, listed, *value);
}

std::optional<Arguments> parseArguments(const Command& command,
                                        const std::vector<std::string>& words) {
    QCommandLineParser parser;
    parser.addOption(QCommandLineOption(QStringList{"h", "help"}));
    for (const Option& option : command.options)
        parser.addOption(
            {QString::fromStdString(option.name), {}, QString::fromStdString(option.value)});
    QStringList line{"sokosmith-cli"};
    for (const std::string& word : words)
        line.append(QString::fromStdString(word));
    const bool parsed = parser.parse(line);
    if (parser.isSet("help"))
        return std::nullopt;
    if (!parsed)
        throw Refusal(parser.errorText().toStdString() + " See " + command.name + " --help");

    const auto toStd = [](const QStringList& list) {
        std::vector<std::string> strings;
        for (const QString& item : list)
            strings.push_back(item.toStdString());
        return strings;
    };
    std::map<std::string, std::vector<std::string>> values;
    for (const Option& option : command.options)
        if (const QString name = QString::fromStdString(option.name); parser.isSet(name))
            values[option.name] = toStd(option.value.empty() ? QStringList() : parser.values(name));
    std::vector<std::string> operands = toStd(parser.positionalArguments());
    checkOperands(command, operands);
    return Arguments(std::move(operands), std::move(values));
}

} // namespace sokosmith::cli
