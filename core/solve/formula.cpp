#include "core/solve/formula.h"

#include "core/base/messages/searches.h"
#include "core/search/guarded.h"
#include "core/solve/registry.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <deque>
#include <muParser.h>

namespace sokosmith {
namespace {

constexpr std::size_t maxFormulaLength = 2000;

struct Function {
    const char* name;
    double (*apply)(double);
};

constexpr std::array plainFunctions{Function{"abs", [](double x) { return std::abs(x); }},
                                    Function{"sqrt", [](double x) { return std::sqrt(x); }},
                                    Function{"log", [](double x) { return std::log(x); }},
                                    Function{"exp", [](double x) { return std::exp(x); }},
                                    Function{"floor", [](double x) { return std::floor(x); }},
                                    Function{"ceil", [](double x) { return std::ceil(x); }},
                                    Function{"round", [](double x) { return std::round(x); }}};

/// Unlike std::min and std::max, this always propagates a NaN.
template <int Sign>
double extreme(const double* values, int count) {
    double best = values[0];
    for (const double value : std::span(values, count))
        best = std::isnan(value) || Sign * value > Sign * best ? value : best;
    return best;
}

bool startsName(char mark) {
    return mark == '_' || (mark >= 'a' && mark <= 'z') || (mark >= 'A' && mark <= 'Z');
}

bool continuesName(char mark) {
    return startsName(mark) || (mark >= '0' && mark <= '9');
}

/// A parser with our names and functions alone, so that a formula means the same in every version
/// of the library.
class Formula {
public:
    struct Term {
        FormulaName name;
        double value = 1;
        search::Measure measure;
    };

    Formula(std::string_view text, std::optional<Game> game) : text_(text) {
        parser_.ClearFun();
        parser_.ClearConst();
        parser_.EnableOptimizer(false); // It reorders sums, which changes their rounding.
        parser_.DefineFun("min", extreme<-1>);
        parser_.DefineFun("max", extreme<1>);
        for (const Function& function : plainFunctions)
            parser_.DefineFun(function.name, function.apply);
        for (FormulaName& name : formulaNames(game))
            if (text.find(name.name) != std::string_view::npos)
                parser_.DefineVar(name.name, &terms_.emplace_back(Term{name}).value);
        parser_.SetExpr(text_);
    }

    /// Throws mu::ParserError. False where it is a list of formulas.
    bool parse() {
        parser_.Eval();
        return parser_.GetNumResults() == 1;
    }

    void bind(search::Space& space) {
        const mu::varmap_type used = parser_.GetUsedVar();
        for (Term& term : terms_)
            if (used.contains(term.name.name))
                used_.push_back(&term);
        for (Term* term : used_)
            term->measure = space.measure(term->name.measure);
    }

    search::Cost estimate(search::State state) {
        for (Term* term : used_) {
            const search::Cost value = term->measure(state);
            if (value == search::deadEnd)
                return search::deadEnd;
            term->value = static_cast<double>(value);
        }
        // The margin keeps a rounding error from adding a step, or making 0 negative.
        constexpr double margin = 1e-9;
        const double value = parser_.Eval();
        if (!(value >= -margin && value <= search::countLimit - 1))
            throw search::BadEstimate{complaint(value)};
        return static_cast<search::Cost>(std::ceil(value - margin * std::max(1.0, value / 1000)));
    }

private:
    static std::string textOf(double value) {
        std::array<char, 32> digits{};
        return std::isnan(value)
                   ? "NaN"
                   : std::string(digits.data(),
                                 std::to_chars(digits.begin(), digits.end(), value).ptr);
    }

    Message complaint(double value) const {
        std::string values;
        for (const Term* term : used_)
            values += (values.empty() ? "" : ", ") + term->name.name + " = " + textOf(term->value);
        return messages::badFormulaValue(text_, textOf(value), search::countLimit - 1,
                                         values.empty() ? "-" : values);
    }

    std::string text_;
    mu::Parser parser_;
    std::deque<Term> terms_; ///< The parser holds their addresses.
    std::vector<Term*> used_;
};

/// Finds the faults that muParser would accept or misplace: an unknown name, a character that has
/// no meaning here, or an assignment.
std::optional<FormulaFault> findBadWord(std::string_view formula, std::optional<Game> game) {
    std::vector<std::string> names;
    for (const FormulaName& name : formulaNames(game))
        names.push_back(name.name);
    const std::vector<std::string> functions = formulaFunctions();
    for (std::size_t at = 0, end = 1; at < formula.size(); at = end++) {
        const char mark = formula[at];
        const auto extendOver = [&](auto belongs) {
            while (end < formula.size() && belongs(formula[end]))
                ++end;
            return std::string(formula.substr(at, end - at));
        };
        if (continuesName(mark)) {
            const std::string word = extendOver(continuesName);
            const bool isExponent = at > 0 && formula[at - 1] == '.';
            if (!startsName(mark) || isExponent ||
                std::ranges::count(names, word) + std::ranges::count(functions, word) > 0)
                continue;
            std::string known;
            for (const std::string& name : names)
                known += (known.empty() ? "" : ", ") + name;
            return FormulaFault{at, word.size(), messages::noSuchName(word, known)};
        }
        if (std::string_view("<>!=").find(mark) != std::string_view::npos) {
            if (extendOver([](char next) { return next == '='; }) == "=")
                return FormulaFault{at, 1, messages::assignsInFormula()};
        } else if (std::string_view(" \t()+-*/^&|?:,.").find(mark) == std::string_view::npos) {
            const std::string word = extendOver([](char next) { return (next & 0xc0) == 0x80; });
            return FormulaFault{at, word.size(), messages::misplacedInFormula(word)};
        }
    }
    return std::nullopt;
}

FormulaFault faultOf(const mu::ParserError& error, std::string_view formula) {
    const std::string token = error.GetToken().substr(0, error.GetToken().find(' '));
    const std::size_t end = formula.size();
    // muParser reports sometimes a token's start, and sometimes its end or the place after that.
    const std::size_t near = error.GetPos() < 0 ? end : static_cast<std::size_t>(error.GetPos());
    const std::size_t at = token.empty() ? std::string_view::npos : formula.rfind(token, near);
    if (at == std::string_view::npos || error.GetCode() == mu::ecMISSING_PARENS)
        return {std::min(near, end), 0, messages::formulaEndsEarly()};
    if (error.GetCode() == mu::ecTOO_MANY_PARAMS || error.GetCode() == mu::ecTOO_FEW_PARAMS)
        return {at, token.size(), messages::wrongArguments(token)};
    return {at, token.size(), messages::misplacedInFormula(token)};
}

/// The first comma that does not separate a function's arguments.
std::optional<FormulaFault> findStrayComma(std::string_view formula) {
    std::vector<bool> isCall{false};
    for (std::size_t at = 0; at < formula.size(); ++at) {
        if (formula[at] == '(')
            isCall.push_back(at > 0 && continuesName(formula[at - 1]));
        else if (formula[at] == ')' && isCall.size() > 1)
            isCall.pop_back();
        else if (formula[at] == ',' && !isCall.back())
            return FormulaFault{at, 1, messages::misplacedInFormula(",")};
    }
    return std::nullopt;
}

} // namespace

std::vector<FormulaName> formulaNames(std::optional<Game> game) {
    std::vector<FormulaName> names;
    const auto add = [&](const auto& entries) {
        for (const auto& entry : entries) {
            if (game && !entry.plays(*game))
                continue;
            names.push_back({std::string(entry.name), entry.name, entry.help()});
            std::ranges::replace(names.back().name, '-', '_');
        }
    };
    add(heuristics());
    add(plainFeatures());
    return names;
}

std::vector<std::string> formulaFunctions() {
    std::vector<std::string> names{"min", "max"};
    for (const Function& function : plainFunctions)
        names.emplace_back(function.name);
    return names;
}

std::vector<std::string_view> heuristicsIn(std::string_view formula, Game game) {
    std::vector<std::string_view> found;
    const std::vector<FormulaName> names = formulaNames(game);
    for (auto at = formula.begin(); at != formula.end();) {
        at = std::find_if(at, formula.end(), continuesName);
        const std::string_view word(at, std::find_if_not(at, formula.end(), continuesName));
        at += std::ssize(word);
        if (const auto named = std::ranges::find(names, word, &FormulaName::name);
            named != names.end() && findHeuristic(named->measure) != nullptr)
            found.push_back(named->measure);
    }
    return found;
}

Message FormulaFault::message(std::string_view formula) const {
    const bool isLong = formula.size() > maxFormulaLength;
    return messages::inFormula(isLong ? "(…)" : formula, at + 1, cause);
}

std::optional<FormulaFault> findFault(std::string_view formula, std::optional<Game> game) {
    if (formula.size() > maxFormulaLength)
        return FormulaFault{maxFormulaLength, 1, messages::formulaTooLong(maxFormulaLength)};
    if (std::optional<FormulaFault> fault = findBadWord(formula, game))
        return fault;
    try {
        if (Formula(formula, game).parse())
            return std::nullopt;
    } catch (const mu::ParserError& error) {
        if (error.GetCode() != mu::ecUNEXPECTED_ARG)
            return faultOf(error, formula);
    }
    return findStrayComma(formula).value_or(
        FormulaFault{formula.size(), 0, messages::formulaEndsEarly()});
}

search::Measure compileFormula(std::string_view formula, Game game, search::Space& space) {
    auto compiled = std::make_shared<Formula>(formula, game);
    compiled->bind(space);
    return [compiled](search::State state) { return compiled->estimate(state); };
}

} // namespace sokosmith
