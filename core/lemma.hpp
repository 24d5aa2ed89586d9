// Statements of the paper as assertions, and its branches as counters. Both are live when the project is
// built with QUARTICS_CHECKED, and cost nothing otherwise.
#pragma once

#include <atomic>
#include <cstdint>
#include <memory>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include <quartics/quartics.hpp>

namespace quartics {

#ifdef QUARTICS_CHECKED
constexpr bool checked_build = true;
#else
constexpr bool checked_build = false;
#endif

/// A QUARTICS_LEMMA failed. The message names the statement, the position and the grid.
class LemmaViolation : public std::logic_error {
 public:
  using std::logic_error::logic_error;
  /// At a cell, for the reason `source`.
  LemmaViolation(std::string_view id, int row, int col, const std::string& source);

  /// The same with row and column exchanged.
  LemmaViolation transposed() const;

 private:
  std::shared_ptr<const std::string> transposed_message_;  // null where no cell is named
};

/// Runs a step on the transposed grid. A violation in it names the cell of the grid itself.
template <class Step>
auto on_the_transpose(Step step) try {
  return step();
} catch (const LemmaViolation& violation) {
  throw violation.transposed();
}

/// The tally of one assertion or branch in the source. It joins `probes()` when it is first reached.
class Probe {
 public:
  enum class Kind { lemma, branch };
  Probe(Kind kind, std::string_view id);

  Kind kind() const { return kind_; }
  std::string_view id() const { return id_; }
  std::uint64_t hits() const { return hits_.load(std::memory_order_relaxed); }
  /// The greatest quantity that a QUARTICS_BOUND has seen here.
  std::int64_t peak() const { return peak_.load(std::memory_order_relaxed); }

#ifdef QUARTICS_ONE_THREAD
  void hit() { hits_.store(hits() + 1, std::memory_order_relaxed); }
#else
  void hit() { hits_.fetch_add(1, std::memory_order_relaxed); }
#endif
  void reset();

  void require(const char* source, bool holds, int row = nowhere, int col = nowhere) const {
    if (!holds) fail(source, row, col);
  }
  void require_at_most(const char* source, std::int64_t quantity, std::int64_t bound, int row = nowhere,
                       int col = nowhere);

 private:
  static constexpr int nowhere = -1;
  [[noreturn]] void fail(const std::string& source, int row, int col) const;

  Kind kind_;
  std::string_view id_;
  std::atomic<std::uint64_t> hits_ = 0;
  std::atomic<std::int64_t> peak_ = 0;
};

/// Every probe reached so far in this process, in the order of first use.
std::vector<Probe*> probes();

/// The hits of all probes with this id.
std::uint64_t probe_hits(std::string_view id);

/// Throws `violation` again with the grid added to its message.
[[noreturn]] void rethrow_with_grid(const LemmaViolation& violation, const Grid& grid);

}  // namespace quartics

#ifdef QUARTICS_CHECKED

/// QUARTICS_LEMMA(id, condition, position...) asserts that statement `id` holds here. The position is a row
/// and a column, an index into a meta-string, or left out.
#define QUARTICS_LEMMA(id, ...) QUARTICS_PROBE(lemma, id, probe.require(#__VA_ARGS__, __VA_ARGS__))

/// QUARTICS_BOUND(id, quantity, bound, position...) asserts `quantity <= bound` and keeps the peak.
#define QUARTICS_BOUND(id, ...) QUARTICS_PROBE(lemma, id, probe.require_at_most(#__VA_ARGS__, __VA_ARGS__))

/// Counts the times that the named case of the paper occurs, which is when `condition` holds here.
#define QUARTICS_BRANCH(id, condition)           \
  do {                                           \
    if (condition) QUARTICS_PROBE(branch, id, ); \
  } while (false)

#define QUARTICS_PROBE(kind, id, check)                                \
  do {                                                                 \
    static ::quartics::Probe probe(::quartics::Probe::Kind::kind, id); \
    probe.hit();                                                       \
    check;                                                             \
  } while (false)

#else

// The operands are still compiled, so that a release build sees the same names in use.
#define QUARTICS_LEMMA(id, ...) static_cast<void>(sizeof(::quartics::unevaluated(__VA_ARGS__)))
#define QUARTICS_BOUND(id, ...) QUARTICS_LEMMA(id, __VA_ARGS__)
#define QUARTICS_BRANCH(id, condition) QUARTICS_LEMMA(id, condition)

namespace quartics {
template <class... Operands>
int unevaluated(const Operands&...);
}  // namespace quartics

#endif
