#include "app/cli/packs.h"

#include "app/cli/console.h"
#include "app/cli/search_options.h"
#include "core/design/pack/check.h"
#include "core/formats/strings/printable.h"
#include "core/formats/strings/string_tools.h"
#include "core/game/must.h"
#include "core/search/names.h"

namespace sokosmith::cli {
namespace {

std::string checkLine(const LevelRef& ref, const design::LevelCheck& check,
                      const std::vector<design::Flaw>& flaws, const SolveOptions& limits) {
    const auto flawJson = [](const design::Flaw& flaw) {
        return io::Json{{"kind", name(flaw.kind)},
                        {"sentence", flaw.sentence},
                        {"moves", io::nullUnless(!flaw.moves.empty(), flaw.moves)}};
    };
    io::Json json = ref.json();
    json.update({{"status", name(check.best.status)},
                 {"difficulty_estimate", check.difficulty},
                 {"findings", io::jsonArray(flaws, flawJson)}});
    io::Provenance provenance =
        ref.provenance({{"check", true}, {"time_limit", limits.timeLimitSeconds}});
    if (!check.best.guess.empty())
        provenance.guesses.push_back(check.best.guess.english());
    provenance.addTo(json);
    return io::jsonText(json) + '\n';
}

/// For each level, with the musts of --must in place of its own.
std::vector<design::LevelCheck> checkLevels(const std::vector<LevelRef>& refs,
                                            const Arguments& arguments,
                                            const SolveOptions& limits) {
    const design::Effort all{.memoryLimitMib = limits.memoryLimitMib,
                             .threads = limits.threads,
                             .progress = [](int done, int total) { showProgress(done, total); }};
    std::vector<design::LevelCheck> checks(refs.size());
    design::forEachItem(static_cast<int>(refs.size()), all, [&](int item) {
        Level level = refs[item].level();
        if (arguments.has("must"))
            level.notes = withMustTexts(level.notes, arguments.all("must"));
        checks[item] =
            design::checkLevel(level, {.secondsPerSearch = limits.timeLimitSeconds / 4,
                                       .deadline = design::deadlineIn(limits.timeLimitSeconds),
                                       .memoryLimitMib = all.searchOptions().memoryLimitMib,
                                       .threads = 1});
    });
    hideProgress();
    return checks;
}

} // namespace

Option includeOption() {
    return {"include",
            "WHAT",
            "Also give players drafts, notes, musts or emails, which are private. May be repeated.",
            {"drafts", "notes", "musts", "emails"}};
}

io::Disclosure disclosureOf(const Arguments& arguments) {
    std::array<bool, 4> named{};
    for (const std::string& value : arguments.all("include"))
        if (const auto index =
                Arguments({}, {{"include", {value}}}).choice("include", includeOption().choices))
            named[*index] = true;
    return {named[0], named[1], named[2], named[3]};
}

io::Pack packFor(const Collection& collection, const std::vector<int>& rows,
                 const Arguments& arguments) {
    io::Pack pack = io::packOf(collection, rows, disclosureOf(arguments));
    if (pack.rows.empty() && !rows.empty())
        throw Refusal("every level is a draft; give --include drafts");
    if (pack.rows.size() < rows.size())
        warn("left out: " + io::counted(rows.size() - pack.rows.size(), "draft"));
    return pack;
}

std::vector<int> chosenRows(const Inputs& inputs, const InputFile& file) {
    std::vector<int> rows;
    for (const LevelRef& level : inputs.levels())
        if (level.file == &file)
            rows.push_back(level.number - 1);
    return rows;
}

Exit checkPacks(const Inputs& inputs, const Arguments& arguments) {
    const SolveOptions limits = readSolveOptions(arguments);
    Exit status = inputs.status();
    for (const InputFile& file : inputs.files()) {
        const std::vector<int> chosen = chosenRows(inputs, file);
        const std::vector<int> rows =
            io::packOf(file.read.collection, chosen, disclosureOf(arguments)).rows;
        std::vector<LevelRef> refs;
        std::ranges::copy_if(inputs.levels(), std::back_inserter(refs), [&](const LevelRef& ref) {
            return ref.file == &file && std::ranges::binary_search(rows, ref.number - 1);
        });
        const std::vector<design::LevelCheck> checks = checkLevels(refs, arguments, limits);
        std::vector<design::PackEntry> pack;
        pack.reserve(refs.size());
        for (const LevelRef& ref : refs)
            pack.push_back({ref.number, &ref.level(), &checks[pack.size()]});

        std::size_t count = 0;
        for (std::size_t at = 0; const std::vector<design::Flaw>& flaws : design::flawsOf(pack)) {
            std::string text;
            for (const design::Flaw& flaw : flaws) {
                text += refs[at].label() + ": " + io::printable(flaw.sentence.english()) + '\n';
                status =
                    std::max(status, flaw.kind == design::Flaw::Kind::Invalid ? Exit::BadInput
                                                                              : Exit::NotSolved);
            }
            print(arguments.has("json") ? checkLine(refs[at], checks[at], flaws, limits) : text);
            count += flaws.size();
            ++at;
        }
        if (rows.size() < chosen.size())
            warn(file.path + ": not checked: " + io::counted(chosen.size() - rows.size(), "draft"));
        if (!arguments.has("json"))
            print(io::printable(file.path) + ": " + io::counted(count, "finding") + " in " +
                  io::counted(refs.size(), "level") + '\n');
    }
    return status;
}

} // namespace sokosmith::cli
