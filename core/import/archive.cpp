#include "core/import/archive.h"

#include "core/base/messages/imports.h"
#include "core/formats/common/file_limits.h"
#include "core/formats/formats.h"
#include "core/formats/strings/string_tools.h"
#include "core/formats/strings/unicode.h"

#include <algorithm>
#include <archive.h>
#include <archive_entry.h>
#include <array>
#include <memory>

namespace sokosmith::io {
namespace {

struct ArchivedFile {
    std::string path;
    std::string bytes;
};

/// Such as the `__MACOSX/._a.sok` that macOS adds.
bool isHidden(const std::string& path) {
    return path.substr(path.rfind('/') + 1).starts_with('.');
}

/// Returns why it failed, if it did.
Message unpack(std::string_view bytes, std::vector<ArchivedFile>& files) {
    const std::unique_ptr<archive, decltype(&archive_read_free)> reader(archive_read_new(),
                                                                        archive_read_free);
    archive_read_support_filter_gzip(reader.get());
    archive_read_support_format_zip(reader.get());
    archive_read_support_format_tar(reader.get());
    // A gzip file of one text has no format of its own.
    if (!bytes.starts_with("PK"))
        archive_read_support_format_raw(reader.get());
    const auto damage = [&] {
        const char* cause = archive_error_string(reader.get());
        return messages::archiveDamaged(validUtf8(cause ? cause : "?"));
    };
    if (archive_read_open_memory(reader.get(), bytes.data(), bytes.size()) != ARCHIVE_OK)
        return damage();
    std::size_t total = 0;
    std::array<char, 1 << 14> chunk{};
    archive_entry* entry = nullptr;
    for (int status = 0;
         (status = archive_read_next_header(reader.get(), &entry)) != ARCHIVE_EOF;) {
        if (status < ARCHIVE_WARN)
            return damage();
        const char* path = archive_entry_pathname(entry);
        ArchivedFile& file = files.emplace_back(ArchivedFile{validUtf8(path ? path : "")});
        for (la_ssize_t got = 1; got > 0;) {
            got = archive_read_data(reader.get(), chunk.data(), chunk.size());
            if (got < 0)
                return damage();
            total += got;
            if (total > maxFileBytes || files.size() > maxArchivedFiles)
                return messages::archiveTooBig(maxFileBytes >> 20, maxArchivedFiles);
            file.bytes.append(chunk.data(), got);
        }
    }
    std::erase_if(
        files, [](const ArchivedFile& file) { return file.bytes.empty() || isHidden(file.path); });
    std::ranges::stable_sort(files, {},
                             [](const ArchivedFile& file) { return withPaddedNumbers(file.path); });
    return {};
}

void append(ReadResult& all, ReadResult one, const std::string& path) {
    std::vector<Level>& levels = one.collection.levels;
    const int before = static_cast<int>(all.collection.levels.size());
    if (levels.size() == 1 && levels[0].title.empty()) {
        const std::string name = path.substr(path.rfind('/') + 1);
        levels[0].title = name.substr(0, name.rfind('.'));
    }
    std::ranges::move(levels, std::back_inserter(all.collection.levels));
    std::ranges::move(one.collection.notes.lines, std::back_inserter(all.collection.notes.lines));
    for (const auto& [number, cause] : one.pastLimit)
        all.pastLimit[before + number] = messages::inArchivedFile(path, cause);
    for (const auto& [number, cause] : one.mended)
        all.mended[before + number] = messages::inArchivedFile(path, cause);
    for (const Message& warning : one.warnings)
        all.warnings.push_back(messages::inArchivedFile(path, warning));
    if (!one.otherRules.empty())
        all.otherRules = messages::inArchivedFile(path, one.otherRules);
    all.cells += one.cells;
    if (all.collection.levels.size() > maxFileLevels)
        all.error = messages::tooManyLevels(maxFileLevels);
    else if (all.cells > maxFileCells)
        all.error = messages::tooManyCells(maxFileCells);
}

} // namespace

bool holdsNoLevels(const ReadResult& read) {
    return read.error.is(messages::noBoard) || read.error.is(messages::emptyFile) ||
           read.error.is(messages::binaryFile) || read.error.is(messages::archiveWithoutLevels);
}

bool isArchive(std::string_view bytes) {
    return bytes.starts_with("PK\3\4") || bytes.starts_with("PK\5\6") ||
           bytes.starts_with("\x1F\x8B");
}

ReadResult readArchive(std::string_view bytes,
                       const std::function<ReadResult(std::string_view)>& read) {
    std::vector<ArchivedFile> files;
    if (Message fault = unpack(bytes, files); !fault.empty())
        return {.error = std::move(fault)};
    if (files.size() == 1) {
        ReadResult only = read(files[0].bytes);
        only.imported = true;
        return only;
    }
    ReadResult all{.imported = true};
    std::vector<Literal> passedOver;
    for (std::size_t at = 0; at < files.size() && all.ok(); ++at) {
        const ArchivedFile& file = files[at];
        // No text has a null, unless it starts with the mark of UTF-16 or UTF-32.
        const bool isBinary = has(file.bytes, '\0') && !file.bytes.starts_with("\xFF\xFE") &&
                              !file.bytes.starts_with("\xFE\xFF");
        ReadResult one = isBinary ? ReadResult{.error = messages::binaryFile()} : read(file.bytes);
        if (holdsNoLevels(one))
            passedOver.emplace_back(file.path);
        else if (!one.ok())
            return {.error = messages::inArchivedFile(file.path, one.error),
                    .legends = std::move(one.legends)};
        else
            append(all, std::move(one), file.path);
    }
    if (all.collection.levels.empty())
        return {.error = messages::archiveWithoutLevels()};
    if (!passedOver.empty())
        all.warnings.push_back(messages::archivedFilesPassedOver(firstOf(std::move(passedOver))));
    all.format = &usualFormat(all.collection);
    return all;
}

} // namespace sokosmith::io
