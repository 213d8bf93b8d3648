#include "app/python/binding.h"

#include <pybind11/stl/filesystem.h>

namespace sokosmith::python {
namespace {

using Settings = Puzzle::Settings;

template <class Value>
py::object noneUnless(bool isKnown, const Value& value) {
    return isKnown ? py::cast(value) : py::none();
}

py::object resultType(const char* name) {
    return py::module_::import("sokosmith.results").attr(name);
}

/// Moves keyword arguments into members. None leaves the default.
class Keywords {
public:
    explicit Keywords(const py::kwargs& given) : rest_(given.attr("copy")()) {}

    template <class Value>
    Keywords& take(const char* name, Value& member) {
        const py::object value = rest_.attr("pop")(name, py::none());
        try {
            if (!value.is_none())
                member = value.cast<Value>();
        } catch (const py::cast_error&) {
            throw py::type_error(py::str("{} cannot be {!r}").format(name, value));
        }
        return *this;
    }

    void refuseRest() const {
        if (!rest_.empty())
            throw py::type_error(py::str("there is no option {!r}").format(rest_.begin()->first));
    }

private:
    py::dict rest_;
};

/// `given` must outlive the settings.
Settings settingsOf(const py::kwargs& given) {
    Settings settings;
    Keywords words(given);
    if (const py::handle heuristic = given.attr("get")("heuristic").ptr();
        PyCallable_Check(heuristic.ptr()) != 0) {
        py::object taken;
        words.take("heuristic", taken);
        settings.estimate = [heuristic](const State& state) {
            const py::gil_scoped_acquire locked;
            const py::object value = heuristic(State(state));
            if (PyNumber_Check(value.ptr()) == 0)
                throw py::type_error(
                    py::str("the heuristic gave {!r} for\n{}").format(value, state.board()));
            return value.cast<double>();
        };
    }
    words.take("algorithm", settings.algorithm)
        .take("heuristic", settings.heuristic)
        .take("optimal", settings.optimal)
        .take("time_limit", settings.timeLimitSeconds)
        .take("memory_limit", settings.memoryLimitMib)
        .take("threads", settings.threads)
        .take("step", settings.step)
        .take("pruning", settings.pruning)
        .take("weight", settings.weight)
        .take("beam_width", settings.beamWidth)
        .take("placed_bonus", settings.placedBonus)
        .take("recheck", settings.recheck)
        .take("table_size", settings.tableSize)
        .take("seed", settings.seed)
        .take("avoid_contested", settings.avoidContested)
        .refuseRest();
    return settings;
}

py::object pythonAnswer(const Puzzle::Answer& answer, bool mayBeInvalid = false) {
    if (answer.status == "invalid" && !mayBeInvalid)
        throw py::value_error(answer.message);
    const bool solved = answer.status == "solved";
    return resultType("Answer")(
        answer.status, noneUnless(solved, answer.solution), noneUnless(solved, answer.moves),
        noneUnless(solved, answer.pushes), noneUnless(solved, answer.cost),
        noneUnless(!answer.optimal.empty(), answer.optimal), answer.lowerBound, answer.upperBound,
        noneUnless(answer.upperBound.has_value(), answer.bestSolution), answer.contested,
        answer.seconds, answer.expanded, answer.generated, answer.peakMib, answer.message);
}

py::object solveOne(const Puzzle& puzzle, const py::kwargs& options) {
    const Settings settings = settingsOf(options);
    return pythonAnswer(
        interruptibly([&](const std::stop_token& stop) { return puzzle.solve(settings, stop); }));
}

py::list solveAll(const std::vector<Puzzle>& puzzles, const py::kwargs& options) {
    const Settings settings = settingsOf(options);
    const auto answers = interruptibly(
        [&](const std::stop_token& stop) { return Puzzle::solveAll(puzzles, settings, stop); });
    py::list all;
    // Bad options are an error, but one bad level must not cost the others' answers.
    for (std::size_t at = 0; at < answers.size(); ++at)
        all.append(pythonAnswer(answers[at],
                                answers[at].status == "invalid" && !puzzles[at].problem().empty()));
    return all;
}

py::object optimize(const Puzzle& puzzle, const std::string& moves, const std::string& metric,
                    const py::kwargs& options) {
    const Settings settings = settingsOf(options);
    return pythonAnswer(interruptibly([&](const std::stop_token& stop) {
        return puzzle.optimize(moves, metric, settings, stop);
    }));
}

py::object replay(const Puzzle& puzzle, const std::string& moves) {
    const Puzzle::Replay played = puzzle.replay(moves);
    if (!played.message.empty() && played.illegalStep == 0)
        throw py::value_error(played.message);
    return resultType("Replay")(
        played.solved, played.played, played.moves, played.pushes, played.cost, played.boxLines,
        played.boxChanges, played.pushingSessions, played.playerLines, played.contested,
        noneUnless(played.illegalStep > 0, played.illegalStep), played.message, played.board);
}

std::vector<Puzzle> generate(int count, const py::kwargs& options) {
    Puzzle::Recipe recipe{.count = count};
    std::pair<int, int> sides;
    std::pair<int, int> length;
    std::pair shard(1, 1);
    Keywords(options)
        .take("game", recipe.game)
        .take("seed", recipe.seed)
        .take("size", sides)
        .take("pieces", recipe.pieces)
        .take("difficulty", recipe.difficulty)
        .take("time_limit", recipe.timeLimitSeconds)
        .take("threads", recipe.threads)
        .take("length", length)
        .take("optimal", recipe.optimal)
        .take("exclude", recipe.exclude)
        .take("shard", shard)
        .refuseRest();
    std::tie(recipe.rows, recipe.columns) = sides;
    std::tie(recipe.minLength, recipe.maxLength) = length;
    std::tie(recipe.shard, recipe.shards) = shard;
    Puzzle::Generated made =
        interruptibly([&](const std::stop_token& stop) { return Puzzle::generate(recipe, stop); });
    if (!made.shortfall.empty())
        py::module_::import("warnings")
            .attr("warn")(py::str("Made {} of {} levels. {}")
                              .format(made.puzzles.size(), count, made.shortfall),
                          py::handle(PyExc_RuntimeWarning));
    return std::move(made.puzzles);
}

} // namespace

void bindPuzzle(py::module_& module) {
    py::class_<Puzzle>(module, "Puzzle",
                       "One Sokoban or Sokobond level. It is immutable and hashable.")
        .def_property_readonly("title", &Puzzle::title, "Its title, which may be empty.")
        .def_property_readonly("game", &Puzzle::game, "'sokoban' or 'sokobond'.")
        .def_property_readonly("board", &Puzzle::board, "The board as text.")
        .def_property_readonly("id", &Puzzle::id,
                               "The same for a level however it is turned, mirrored or decorated.")
        .def_property_readonly("problem", &Puzzle::problem,
                               "Why it cannot be played; empty for a valid level.")
        .def_property_readonly("guesses", &Puzzle::guesses,
                               "What had to be guessed in reading its file.")
        .def_property_readonly("solutions", &Puzzle::solutions,
                               "The moves that its file keeps, unchecked.")
        .def_property_readonly("dead_cells", &Puzzle::deadCells,
                               "Sokoban: the cells from which a box can reach no goal.")
        .def("start", &Puzzle::start, "The position where play starts.")
        .def("solve", &solveOne,
             "Searches for an Answer. The options are the command line's, as in optimal='moves' or "
             "time_limit=10. The heuristic may also be a function of a State.")
        .def("optimize", &optimize, "moves"_a, "metric"_a = "moves",
             "Shortens a solution, within time_limit, memory_limit and threads.")
        .def("replay", &replay, "moves"_a,
             "Plays moves in any notation, up to the first illegal one.")
        .def("__eq__", &Puzzle::operator==, py::is_operator())
        .def("__hash__", [](const Puzzle& self) { return std::hash<std::string>()(self.board()); })
        .def("__str__", &Puzzle::board)
        .def("__repr__",
             [](const Puzzle& self) {
                 return py::str("<Puzzle {!r} of {}>").format(self.title(), self.game());
             })
        .def("_repr_svg_",
             [](const Puzzle& self) {
                 return self.problem().empty() ? std::optional(svgOf(self.start())) : std::nullopt;
             })
        .def(py::pickle(
            [](const Puzzle& self) {
                return py::bytes(Puzzle::write({&self, 1}));
            },
            [](const py::bytes& saved) { return Puzzle::read(std::string(saved)).at(0); }));

    const py::call_guard<py::gil_scoped_release> unlocked;
    module.def(
        "read",
        [](const std::string& text, const std::optional<std::string>& legend) {
            return Puzzle::read(text, legend.value_or(""));
        },
        "text"_a, "legend"_a = py::none(), unlocked,
        "The levels in a str or bytes of any format. The legend is a dialect, or as in "
        "'wall=X,box=*'.");
    module.def(
        "load",
        [](const std::filesystem::path& path, const std::optional<std::string>& legend) {
            const std::u8string name = path.u8string();
            return Puzzle::load({name.begin(), name.end()}, legend.value_or(""));
        },
        "path"_a, "legend"_a = py::none(), unlocked, "As read(), from a file.");
    module.def(
        "write",
        [](const std::vector<Puzzle>& puzzles, const std::optional<std::string>& format) {
            return Puzzle::write(puzzles, format.value_or(""));
        },
        "puzzles"_a, "format"_a = py::none(),
        "The levels in a format, a dialect or a legend; by default as .sok or .bond.");
    module.def("solve_all", &solveAll, "puzzles"_a,
               "As Puzzle.solve(), with one level on each core.");
    module.def(
        "generate", &generate, "count"_a = 10,
        "New levels with their solutions. With length=(20, 60) they are a data set. The options "
        "are the command line's, as in size=(10, 10) or shard=(1, 4). It warns if it makes fewer.");
}

} // namespace sokosmith::python
