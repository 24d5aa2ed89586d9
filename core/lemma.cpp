#include "core/lemma.hpp"

#include <mutex>

#include "core/grid.hpp"

namespace quartics {
namespace {

struct ProbeRegistry {
  std::mutex mutex;
  std::vector<Probe*> probes;
};

ProbeRegistry& probe_registry() {
  static ProbeRegistry registry;
  return registry;
}

std::string violation_text(std::string_view id, const std::string& place, const std::string& source) {
  return "statement " + std::string(id) + " is violated" + place + ": " + source;
}

std::string at_cell(int row, int col) {
  return " at (" + std::to_string(row) + ", " + std::to_string(col) + ")";
}

}  // namespace

LemmaViolation::LemmaViolation(std::string_view id, int row, int col, const std::string& source)
    : std::logic_error(violation_text(id, at_cell(row, col), source)),
      transposed_message_(std::make_shared<std::string>(violation_text(id, at_cell(col, row), source))) {}

LemmaViolation LemmaViolation::transposed() const {
  if (!transposed_message_) return *this;
  LemmaViolation turned(*transposed_message_);
  turned.transposed_message_ = std::make_shared<std::string>(what());
  return turned;
}

Probe::Probe(Kind kind, std::string_view id) : kind_(kind), id_(id) {
  const std::lock_guard lock(probe_registry().mutex);
  probe_registry().probes.push_back(this);
}

void Probe::reset() {
  hits_ = 0;
  peak_ = 0;
}

void Probe::require_at_most(const char* source, std::int64_t quantity, std::int64_t bound, int row, int col) {
  std::int64_t seen = peak();
  while (seen < quantity && !peak_.compare_exchange_weak(seen, quantity)) {
  }
  if (quantity > bound) {
    fail(std::to_string(quantity) + " is above " + std::to_string(bound) + " in " + source, row, col);
  }
}

void Probe::fail(const std::string& source, int row, int col) const {
  if (col != nowhere) throw LemmaViolation(id_, row, col, source);
  throw LemmaViolation(violation_text(id_, row != nowhere ? " at index " + std::to_string(row) : "", source));
}

std::vector<Probe*> probes() {
  const std::lock_guard lock(probe_registry().mutex);
  return probe_registry().probes;
}

std::uint64_t probe_hits(std::string_view id) {
  std::uint64_t hits = 0;
  for (const Probe* probe : probes()) hits += probe->id() == id ? probe->hits() : 0;
  return hits;
}

void rethrow_with_grid(const LemmaViolation& violation, const Grid& grid) {
  constexpr std::size_t most_cells_shown = 1 << 14;
  std::string message = std::string(violation.what()) + "\nin a grid of " + std::to_string(grid.rows()) +
                        " x " + std::to_string(grid.cols());
  if (grid.cells().size() <= most_cells_shown) message += ":\n" + to_text(grid);
  throw LemmaViolation(message);
}

}  // namespace quartics
