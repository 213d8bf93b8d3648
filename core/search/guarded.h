#pragma once

#include "core/base/messages/searches.h"
#include "core/search/cost.h"
#include "core/search/monitor.h"
#include "core/search/outcome.h"

#include <new>

namespace sokosmith::search {

/// Thrown where a user's heuristic gives a value that cannot be an estimate, such as a negative
/// one.
struct BadEstimate {
    Message message;
};

/// Runs a search, and turns each exception that can end one, such as a limit, into an Outcome.
template <class Search>
Outcome runGuarded(Monitor& monitor, const Search& search) {
    try {
        return search();
    } catch (const Interrupted&) {
        return {monitor.stopReason()};
    } catch (const std::bad_alloc&) {
        return {Status::Memory};
    } catch (const BadEstimate& bad) {
        return {.status = Status::Invalid, .message = bad.message};
    } catch (const OutOfRange&) {
        return {.message = messages::pathTooLong()};
    }
}

} // namespace sokosmith::search
