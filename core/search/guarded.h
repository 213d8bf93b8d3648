#pragma once

#include "core/base/messages/searches.h"
#include "core/search/cost.h"
#include "core/search/monitor.h"
#include "core/search/outcome.h"

#include <new>

namespace sokosmith::search {

/// Thrown where a formula gives a value that is no estimate.
struct BadEstimate {
    Message message;
};

/// Runs a search to its end, whichever way that comes.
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
