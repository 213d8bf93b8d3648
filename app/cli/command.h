#pragma once

#include "core/base/messages/message.h"
#include "core/solve/option_ranges.h"

#include <map>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

namespace sokosmith::cli {

/// The exit status. Where several apply, the greatest wins.
enum class Exit { Success = 0, NotSolved = 1, BadInput = 2 };

/// Bad input or a bad call: main() prints the message and exits with Exit::BadInput. The message
/// is empty where the cause has been printed already.
class Refusal : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
    explicit Refusal(const Message& message) : std::runtime_error(message.english()) {}
};

struct Option {
    std::string name;  ///< Without its dashes.
    std::string value; ///< What the help calls its value; empty for a switch.
    std::string help;
    std::vector<std::string> choices; ///< What a shell offers for its value.
};
using Options = std::vector<Option>;

/// Of values that have a name(), or of a registry's entries.
template <class Values>
std::vector<std::string> namesOf(const Values& values) {
    std::vector<std::string> names;
    names.reserve(values.size());
    for (const auto& value : values)
        if constexpr (requires { value.name; })
            names.emplace_back(value.name);
        else
            names.emplace_back(name(value));
    return names;
}

Options operator+(Options first, const Options& second);

/// An option whose help shows its few choices as its value, as in "push|move".
Option listingOption(std::string name, std::vector<std::string> choices, std::string help);

Option jsonOption();

/// Throws a Refusal such as "--to takes ROW,COL, not 'x'".
[[noreturn]] void refuseValue(std::string_view option, std::string_view wanted,
                              std::string_view value);

/// A parsed command line. A getter throws a Refusal that names the option where its value is bad.
class Arguments {
public:
    Arguments(std::vector<std::string> operands,
              std::map<std::string, std::vector<std::string>> values)
        : operands_(std::move(operands)), values_(std::move(values)) {}

    const std::vector<std::string>& operands() const { return operands_; }
    bool has(const std::string& option) const { return values_.contains(option); }
    void refuseTogether(const std::string& one, const std::string& other) const;
    /// For an option that was not given.
    void assume(const std::string& option, const std::string& value) {
        values_.try_emplace(option, 1, value);
    }
    /// Every value of an option that may be repeated.
    std::vector<std::string> all(const std::string& option) const;

    std::optional<std::string> text(const std::string& option) const;
    std::optional<long long> integer(const std::string& option, long long least,
                                     long long most) const;
    std::optional<long long> integer(const std::string& option, Range<long long> range) const {
        return integer(option, range.min, range.max);
    }
    std::optional<double> number(const std::string& option, double least, double most) const;
    std::optional<double> number(const std::string& option, Range<double> range) const {
        return number(option, range.min, range.max);
    }
    /// The index of the value among `names`.
    std::optional<std::size_t> choice(const std::string& option,
                                      const std::vector<std::string>& names) const;

    /// The one of `values` whose name() was given.
    template <class Values>
    std::optional<typename Values::value_type> named(const std::string& option,
                                                     const Values& values) const {
        const auto index = choice(option, namesOf(values));
        return index ? std::optional(values[*index]) : std::nullopt;
    }

private:
    std::vector<std::string> operands_;
    std::map<std::string, std::vector<std::string>> values_;
};

/// To add one, write a file that defines a function returning it, and list that in main.cpp.
struct Command {
    std::string name;
    /// As in "FILE OUT", or "FILE..." for one or more, or "[FILE...]". The number given is checked
    /// against it.
    std::string operands;
    std::string summary;
    Options options;
    /// No QCoreApplication exists yet; a command that needs one makes its own.
    Exit (*run)(const Arguments& arguments) = nullptr;
    std::string details; ///< Printed as it is, after the options.
};

/// Parses what follows the command's name. Nothing where the call asks for help.
std::optional<Arguments> parseArguments(const Command& command,
                                        const std::vector<std::string>& words);

} // namespace sokosmith::cli
