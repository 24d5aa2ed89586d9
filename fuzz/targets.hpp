// The fuzz targets, as plain functions of bytes. fuzz/targets.tsv states the property of each.
#pragma once

#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <variant>

#include <quartics/quartics.hpp>

#include "fuzz/inputs/inputs.hpp"
#include "fuzz/tally.hpp"

namespace quartics::fuzz {

/// What an input stands for: a grid, or the contents of a file.
using Specimen = std::variant<Grid, std::string>;

struct Target {
  std::string_view name;
  /// Any bytes stand for a specimen, and always for the same kind.
  std::function<Specimen(Bytes)> decode;
  /// Throws when the property fails.
  std::function<void(const Specimen&, Tally&)> check;
};

std::span<const Target> targets();

/// Throws Error, listing the names, when there is no such target.
const Target& target(std::string_view name);

struct Outcome {
  Tally seen;
  /// Why the property fails. Findings with the same first line count as one.
  std::optional<std::string> failure;
};

/// Checks the property, and tallies the branches and lemmas on the way. It resets all probes.
Outcome judge(const Target& target, const Specimen& specimen);

}  // namespace quartics::fuzz
