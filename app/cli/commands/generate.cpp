#include "core/design/generator/generate.h"

#include "app/cli/console.h"
#include "app/cli/option_values.h"
#include "app/cli/output.h"
#include "core/base/os/os.h"
#include "core/batch/json.h"
#include "core/batch/results.h"
#include "core/design/duplicates.h"
#include "core/design/generator/data_set.h"
#include "core/design/generator/evolve.h"
#include "core/formats/board_text.h"
#include "core/formats/strings/printable.h"
#include "core/formats/strings/string_tools.h"
#include "core/search/names.h"

#include <limits>

namespace sokosmith::cli {
namespace {

design::Recipe readRecipe(const Arguments& arguments, const Inputs* roomFile) {
    design::Recipe recipe;
    if (roomFile) {
        recipe.room = roomFile->onlyLevel().level().board;
        recipe.game = gameOf(*recipe.room);
    }
    recipe.game = arguments.named("game", allGames).value_or(recipe.game);
    recipe.count =
        static_cast<int>(arguments
                             .integer("count", 1,
                                      arguments.has("length") ? design::maxDataSetLevels
                                                              : design::maxGeneratedLevels)
                             .value_or(recipe.count));
    recipe.seed = arguments.integer("seed", range::seed).value_or(recipe.seed);
    recipe.difficulty =
        arguments.named("difficulty", design::allDifficulties).value_or(recipe.difficulty);
    recipe.pieces =
        static_cast<int>(arguments.integer("pieces", 1, design::maxGeneratedPieces).value_or(0));
    if (const auto size = arguments.text("size")) {
        const BoardSize sides = readBoardSize(*size);
        recipe.rows = sides.rows;
        recipe.columns = sides.columns;
    }
    for (const std::string& cell : arguments.all("lock"))
        recipe.locked.push_back(readCell("lock", cell));
    recipe.atoms = readAtomList(arguments.text("atoms").value_or(""));
    recipe.modifiers = readModifierList(arguments.text("modifiers").value_or(""));
    if (arguments.has("from")) {
        for (const Cell cell : recipe.locked)
            if (!wholeArea(*recipe.room).contains(cell))
                throw Refusal("--lock " + toString(cell) + " lies off the board");
    } else if (const auto fault = design::checkRecipe(recipe); fault && !arguments.has("length")) {
        throw Refusal(describe(*fault));
    }
    return recipe;
}

std::optional<design::DataSet> readDataSet(const Arguments& arguments, const design::Recipe& recipe,
                                           const std::optional<Inputs>& excluded) {
    const auto lengths = arguments.text("length");
    if (!lengths) {
        for (const std::string option : {"optimal", "exclude", "shard"})
            if (arguments.has(option))
                throw Refusal("--" + option + " needs --length");
        return std::nullopt;
    }
    const auto [least, most] = readRange("length", *lengths);
    const Shard shard = readShard(arguments.text("shard").value_or("1/1"));
    design::DataSet dataSet{least, most,
                            arguments.named("optimal", plainMetrics).value_or(Metric::Moves),
                            shard.number, shard.of};
    if (const Message fault = design::checkDataSet(recipe, dataSet); !fault.empty())
        throw Refusal(fault);
    if (!excluded)
        return dataSet;
    if (excluded->status() != Exit::Success)
        throw Refusal("--exclude names levels that could not be read");
    for (const LevelRef& ref : excluded->levels())
        dataSet.excluded.insert(design::fingerprint(ref.level().board));
    return dataSet;
}

/// `level` is the one that was made, as it is given out.
std::string generatedJson(const design::Generated& made, const Level& level, std::size_t number,
                          Metric metric, const io::Json& settings) {
    io::Json json{
        {"level", number},
        {"title", level.title},
        {"game", name(gameOf(level.board))},
        {"board", io::boardToText(level.board)},
        {"solution", io::nullUnless(!level.solutions.empty(), made.level.solutions.front().moves)},
        {"moves", made.moves},
        {"pushes", made.pushes},
        {"optimal", io::nullUnless(made.shortest, name(metric))},
        {"id", design::levelId(level.board)}};
    io::Provenance{io::boardHash(level), io::jsonText(settings)}.addTo(json);
    return io::jsonText(json) + "\n";
}

io::Json settingsOf(const Arguments& arguments, const design::Recipe& recipe) {
    io::Json settings = io::Json::object();
    if (!arguments.has("no-solutions"))
        settings["seed"] = recipe.seed;
    if (!arguments.has("length"))
        settings["difficulty"] = name(recipe.difficulty);
    for (const std::string option : {"length", "shard"})
        if (const auto value = arguments.text(option))
            settings[option] = *value;
    return settings;
}

design::Effort effortOf(const Arguments& arguments) {
    design::Effort effort{
        .threads = static_cast<int>(arguments.integer("threads", range::threads).value_or(0)),
        .stop = os::interruptToken()};
    if (const auto seconds = arguments.number("time-limit", range::timeLimit))
        effort.deadline = design::deadlineIn(*seconds);
    return effort;
}

/// Returns whether the level could be evolved at all.
bool evolveLevel(const LevelRef& ref, const design::Recipe& recipe, const design::Effort& effort,
                 const std::function<void(const design::Generated&)>& onLevel) {
    const Level level = credited(ref.level(), ref.file->read.collection.notes);
    const Status status = design::evolve(level, recipe, effort, onLevel).status;
    if (status != Status::Solved)
        ref.warnOf(status == Status::Unsolvable
                       ? "it is unsolvable; analyze lists the edits that mend it"
                       : "its shortest solution was not proved, so nothing can be called longer");
    return status == Status::Solved;
}

Exit runGenerate(const Arguments& arguments) {
    for (const std::string other :
         {"room", "game", "difficulty", "size", "pieces", "atoms", "modifiers"})
        arguments.refuseTogether("from", other);
    for (const std::string other : {"from", "room", "lock", "difficulty", "level"})
        arguments.refuseTogether("length", other);
    arguments.refuseTogether("room", "size");
    arguments.refuseTogether("atoms", "pieces");
    std::optional<Inputs> roomFile;
    if (const auto path = arguments.text(arguments.has("from") ? "from" : "room"))
        roomFile.emplace(std::vector{*path}, arguments);
    const design::Recipe recipe = readRecipe(arguments, roomFile ? &*roomFile : nullptr);
    const bool json = arguments.has("json");
    const std::string output = arguments.text("output").value_or("-");
    LevelOutput file(output);
    if (roomFile)
        file.checkAgainst(*roomFile, Saved::NoLevels);

    std::optional<Inputs> excluded;
    if (arguments.has("exclude"))
        file.checkAgainst(
            excluded.emplace(arguments.all("exclude"), arguments, Purpose::Converting),
            Saved::NoLevels);
    const std::optional<design::DataSet> dataSet = readDataSet(arguments, recipe, excluded);

    // With the seed, anybody could make the solutions again.
    const bool isAssignment = arguments.has("no-solutions");
    Collection collection;
    collection.notes.setValue("Collection",
                              isAssignment ? "Generated"
                                           : "Generated from seed " + std::to_string(recipe.seed));
    const design::Effort effort = effortOf(arguments);
    const Metric metric = dataSet ? dataSet->metric : traitsOf(recipe.game).lengthMetric();
    const io::Json settings = settingsOf(arguments, recipe);
    showProgress(0, recipe.count);
    const auto keep = [&](const design::Generated& made) {
        Level& level = collection.levels.emplace_back(made.level);
        if (isAssignment) {
            level.solutions.clear();
            level.title = "Level " + std::to_string(collection.levels.size());
        }
        if (json)
            print(generatedJson(made, level, collection.levels.size(), metric, settings));
        else if (output != "-")
            print(io::printable(level.title) + ": " +
                  io::lengthText(recipe.game, made.moves, made.pushes) + "\n");
        showProgress(collection.levels.size(), recipe.count);
    };
    std::string shortfall = "The best levels of this kind repeat. Try a larger room, other pieces "
                            "or fewer locked cells, or --length for plain levels by the thousand.";
    if (dataSet)
        shortfall = design::makeDataSet(recipe, *dataSet, effort, keep).shortfall.english();
    else if (!arguments.has("from"))
        design::generate(recipe, effort, keep);
    else if (!evolveLevel(roomFile->onlyValidLevel(), recipe, effort, keep))
        return Exit::NotSolved;
    hideProgress();
    if (!collection.levels.empty() && output != "-")
        file.save(collection);
    else if (!collection.levels.empty() && !json)
        LevelOutput(output, &io::usualFormat(collection)).save(collection);
    if (std::ssize(collection.levels) == recipe.count)
        return Exit::Success;
    warn("made " + std::to_string(collection.levels.size()) + " of " +
         io::counted(recipe.count, "level") + (effort.spent() ? "" : ". " + shortfall));
    return Exit::NotSolved;
}

} // namespace

Command generateCommand() {
    const Options own{
        {"game", "GAME", "sokoban or sokobond. Default: the room's, else sokoban.",
         namesOf(allGames)},
        {"count", "N", "How many levels. Default: 10."},
        {"seed", "S", "The same seed gives the same levels, with any threads. Default: 1."},
        {"difficulty", "LEVEL", "easy, medium or hard. Default: medium.",
         namesOf(design::allDifficulties)},
        {"size", "ROWSxCOLUMNS", "At most, with the outer walls. Default: to suit the difficulty."},
        {"pieces", "N", "Boxes or atoms. Default: to suit the difficulty."},
        {"atoms", "LIST", "Sokobond: each level's atoms, as in H,H,O."},
        {"modifiers", "LIST",
         "Sokobond: each level's modifiers, of splitter, doubler and rotator."},
        {"room", "FILE", "Fill this drawing; --level picks one of several."},
        {"from", "FILE",
         "Breed harder versions of this level, with the same pieces and bounding box."},
        {"lock", "ROW,COL", "Leave this cell of the room or level alone. May be repeated."},
        {"length", "A-B",
         "Make a data set: plain levels of exactly the size, by default 10x10, whose shortest "
         "solution is proved to be this long."},
        {"optimal", "METRIC", "What --length counts: moves or pushes. Default: moves.",
         namesOf(plainMetrics)},
        {"exclude", "FILE",
         "With --length: make none of its levels, however turned. May be repeated."},
        {"shard", "K/N",
         "With --length: use only the Kth of N sets of rooms, so that shards never overlap."},
        {"no-solutions", "", "Leave out the solutions and the seed, for an assignment."},
        {"time-limit", "S", "Stop then, with the levels that are done. Default: none."},
        {"threads", "N", "Default: all cores."},
        {"output", "OUT", "Where to save the levels. Default: standard output."},
        jsonOption()};
    return {"generate", "", "Make new levels, each with its solution.", own + oneLevelOptions(),
            runGenerate};
}

} // namespace sokosmith::cli
