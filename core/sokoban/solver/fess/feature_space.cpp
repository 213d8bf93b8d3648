#include "core/sokoban/solver/fess/feature_space.h"

namespace sokosmith::sokoban {

int FeatureSpace::featureCellAt(std::uint64_t coordinates, std::int64_t score) {
    const auto [known, isNew] = numbers_.try_emplace(coordinates, static_cast<int>(heaps_.size()));
    if (isNew) {
        heaps_.emplace_back(memory_);
        turns_.add(score);
    }
    return known->second;
}

void FeatureSpace::push(int featureCell, const Entry& entry) {
    heaps_[featureCell].push(entry);
    ++size_;
}

FeatureSpace::Entry FeatureSpace::pop(int featureCell) {
    --size_;
    return heaps_[featureCell].pop();
}

int FeatureSpace::nextFeatureCell() {
    return size_ == 0 ? -1 : turns_.next([this](int featureCell) { return !isEmpty(featureCell); });
}

} // namespace sokosmith::sokoban
