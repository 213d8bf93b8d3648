#pragma once

/// The collections that were open when the window last closed or died, each at its level.
namespace sokosmith::ui {

class Files;

void rememberTabs(const Files& files);
/// From now on, also shortly after each change.
void keepTabsRemembered(Files& files);
/// False where none were ever remembered. A file that has gone is named in the status bar.
bool reopenTabs(Files& files);

} // namespace sokosmith::ui
