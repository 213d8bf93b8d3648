#pragma once

#include "core/sokobond/rules/elements.h"
#include "core/sokobond/rules/steps.h"

namespace sokosmith {

// The seam's words for a game with GameTraits::hasElements.
using sokobond::Element;
using sokobond::maxElectrons;
using sokobond::Modifier;
using sokobond::readElements;
using sokobond::standardElements;

} // namespace sokosmith
