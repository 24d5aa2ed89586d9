#pragma once

#include <string>

#include "proofs-notes/checks/evidence.hpp"

namespace quartics::web {

/// A <figure> of the part of the grid that holds an instance, with its position marked and up to twelve
/// objects outlined and named. The caption is HTML.
std::string figure(const Grid& grid, const checks::Instance& instance, const std::string& caption);

}  // namespace quartics::web
