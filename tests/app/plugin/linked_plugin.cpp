#include "tests/app/plugin/host.h"

namespace sokosmith::test {

const PluginFunctions& pluginFunctions() {
    static constexpr PluginFunctions linked{
        plugin::SolveEx,       plugin::Optimize,       plugin::IsSupportedOptimization,
        plugin::GetPluginName, plugin::GetConstraints, plugin::Terminate};
    return linked;
}

} // namespace sokosmith::test
