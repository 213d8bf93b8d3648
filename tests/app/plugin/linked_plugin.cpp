#include "tests/app/plugin/host.h"

namespace sokosmith::test {

extern "C" {
yasc::Search SolveEx, Optimize;
yasc::Supports IsSupportedOptimization;
yasc::GetName GetPluginName;
yasc::GetLimits GetConstraints;
yasc::Stop Terminate;
}

const PluginFunctions& pluginFunctions() {
    static constexpr PluginFunctions linked{SolveEx,       Optimize,       IsSupportedOptimization,
                                            GetPluginName, GetConstraints, Terminate};
    return linked;
}

} // namespace sokosmith::test
