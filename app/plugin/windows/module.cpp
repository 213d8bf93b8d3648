#include "app/plugin/windows/module.h"

#include "app/plugin/library.h"

namespace sokosmith::plugin {
namespace {

HMODULE findModule(DWORD flags) {
    static const char inside = 0;
    HMODULE found = nullptr;
    GetModuleHandleExA(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | flags, &inside, &found);
    return found;
}

} // namespace

HMODULE ownModule() {
    return findModule(GET_MODULE_HANDLE_EX_FLAG_UNCHANGED_REFCOUNT);
}

std::shared_ptr<void> holdLibrary() {
    return {findModule(0), FreeLibrary};
}

} // namespace sokosmith::plugin
