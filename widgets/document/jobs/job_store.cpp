#include "widgets/document/jobs/job_store.h"

#include "core/batch/runs.h"
#include "core/formats/formats.h"
#include "core/formats/text/bond_format.h"
#include "core/game/drawing.h"
#include "core/import/read.h"
#include "core/search/names.h"

namespace sokosmith::ui {
namespace {

QString countsText(const std::optional<Counts>& counts) {
    QStringList numbers;
    for (std::size_t at = 0; counts && at < countKinds; ++at)
        numbers << QString::number(counts->values[at]);
    return numbers.join(' ');
}

std::optional<Counts> countsFrom(const QVariant& text) {
    const QStringList numbers = text.toString().split(' ');
    if (numbers.size() != countKinds)
        return std::nullopt;
    Counts counts;
    std::ranges::transform(numbers, counts.values.begin(),
                           [](const QString& number) { return number.toLongLong(); });
    return counts;
}

Level levelFrom(const QVariant& text, const QVariant& game) {
    if (!text.isNull())
        if (io::ReadResult read = io::readBytes(text.toString().toStdString());
            !read.collection.levels.empty())
            return std::move(read.collection.levels.front());
    return {.board =
                blankBoard(named(allGames, game.toString().toStdString()).value_or(defaultGame))};
}

} // namespace

void storeJob(Store& store, const QueuedJob& job) {
    Database::Rows rows;
    for (const JobTask& task : *job.tasks)
        rows.push_back(
            {job.id, static_cast<int>(rows.size()), task.file, task.title,
             QString::fromUtf8(name(gameOf(task.level.board))),
             QString::fromStdString(io::write({{}, {task.level}}, io::bondFormat()).bytes)});
    const JobPlan& plan = job.plan;
    store.transaction([&](Database& database) {
        return database.run(
                   "INSERT INTO jobs VALUES (?, ?, ?, ?, 0)",
                   {job.id, plan.name,
                    QString::fromUtf8(plan.optimizes ? name(*plan.optimizes) : ""),
                    QString::fromStdString(io::jsonText(io::optionsJson(plan.options)))}) &&
               database.runEach("INSERT INTO tasks (job, number, file, title, game, level, passes, "
                                "is_left) VALUES (?, ?, ?, ?, ?, ?, 0, 1)",
                                rows);
    });
}

void storeResult(Store& store, const QString& job, int task, const TaskResult& result) {
    store.run("UPDATE tasks SET passes = ?, status = ?, is_left = ?, optimal = ?, contested = ?, "
              "before = ?, after = ?, level = iif(?, level, NULL) WHERE job = ? AND number = ?",
              {result.passes, QString::fromUtf8(name(result.status)), result.isLeft, result.optimal,
               result.contested, countsText(result.before), countsText(result.after), result.isLeft,
               job, task});
}

void storePaused(Store& store, const QueuedJob& job) {
    store.run("UPDATE jobs SET paused = ? WHERE id = ?", {job.isPaused, job.id});
}

void dropJob(Store& store, const QString& job) {
    store.transaction([&](Database& database) {
        return database.run("DELETE FROM jobs WHERE id = ?", {job}) &&
               database.run("DELETE FROM tasks WHERE job = ?", {job});
    });
}

QStringList storedJobIds(Store& store) {
    QStringList ids;
    for (const QVariantList& row :
         store.run("SELECT id FROM jobs ORDER BY rowid").value_or(Database::Rows()))
        ids << row[0].toString();
    return ids;
}

std::optional<QueuedJob> loadJob(Store& store, const QString& id) {
    const auto plans =
        store.run("SELECT name, options, optimizes, paused FROM jobs WHERE id = ?", {id});
    const auto rows =
        store.run("SELECT file, title, level, game, passes, status, is_left, optimal, before, "
                  "after, number, contested FROM tasks WHERE job = ? ORDER BY number",
                  {id});
    // A file that was rescued from damage may lack some tasks, and the rest would get wrong
    // numbers.
    if (!plans || plans->isEmpty() || !rows ||
        (!rows->isEmpty() && rows->last()[10].toInt() != rows->size() - 1))
        return std::nullopt;
    const QVariantList& plan = plans->first();
    QueuedJob job{id,
                  {plan[0].toString(),
                   io::optionsOf(io::parseJsonObject(plan[1].toString().toStdString())),
                   named(allMetrics, plan[2].toString().toStdString())},
                  plan[3].toBool()};
    std::vector<JobTask> tasks;
    for (const QVariantList& row : *rows) {
        tasks.push_back({row[0].toString(), row[1].toString(), levelFrom(row[2], row[3])});
        job.results.push_back(
            {row[4].toInt(),
             named(allStatuses, row[5].toString().toStdString()).value_or(Status::Cancelled),
             row[6].toBool(), row[7].toBool(), countsFrom(row[8]), countsFrom(row[9]),
             !row[5].isNull(), row[11].toBool()});
    }
    job.tasks = std::make_shared<const std::vector<JobTask>>(std::move(tasks));
    return job;
}

} // namespace sokosmith::ui
