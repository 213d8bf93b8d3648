#pragma once

namespace sokosmith::ui {

class Files;

/// A tab for each document, and the window's title.
void addDocumentTabs(Files& files);
/// Says when the current document's file has changed on disk.
void addDiskWatch(Files& files);
/// Offers to save a copy when a collection that cannot be saved in place gets a solution.
void addCopyOffer(Files& files);
/// Offers something to open, in place of the board, while nothing is.
void addStartPage(Files& files);

} // namespace sokosmith::ui
