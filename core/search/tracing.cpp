#include "core/search/tracing.h"

#include <cmath>

namespace sokosmith::search {

double Tracing::inFirstCount(double cost) const {
    return hasTwoCounts(metric_) ? std::floor(cost / firstCountUnit) : cost;
}

TraceNode Tracing::nextChild() {
    if (made_ == noState)
        throw std::bad_alloc();
    return {.id = made_++,
            .parent = expanded_.id,
            .depth = expanded_.depth + 1,
            .backward = expanded_.backward};
}

void Tracing::expand(StateId node, State state) {
    expanded_ = latest_[node];
    tracer_.expand(expanded_, state);
}

void Tracing::admit(const Admission& admission, const Edge& edge, State state) {
    TraceNode node = nextChild();
    if (admission.isRoot)
        node = {.id = node.id, .backward = admission.backward};
    node.move = edge.move;
    node.solved = edge.solved;
    node.fate = admission.estimate == deadEnd ? Fate::Pruned : admission.fate;
    node.g = firstCount(admission.cost, metric_);
    if (node.fate != Fate::Pruned) {
        node.h = firstCount(admission.estimate, metric_);
        node.f = inFirstCount(admission.priority);
    }
    if ((node.fate == Fate::Duplicate || node.fate == Fate::Improved) &&
        admission.node < latest_.size())
        node.rival = latest_[admission.node].id;
    if (isQueued(node.fate)) {
        while (latest_.size() <= admission.node)
            latest_.append({.id = noState});
        latest_[admission.node] = node;
    }
    tracer_.make(node, state, admission.rank);
}

void Tracing::drop(const Dropped& dropped) {
    TraceNode node = nextChild();
    node.move = dropped.move;
    node.fate = Fate::Pruned;
    node.prunedBy = dropped.kind;
    tracer_.make(node, nullptr, {});
}

} // namespace sokosmith::search
