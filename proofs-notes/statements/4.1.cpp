// Theorem 4.1 rests on a cited data structure. Its stand-ins are held to the same contract.
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "proofs-notes/checks/thin/indexed_texts.hpp"
#include "proofs-notes/statements/all.hpp"

namespace quartics::checks::thin {
namespace {

/// The period of text[start .. start + 2^k) and the end of its run, or nothing if the fragment is not
/// periodic.
std::vector<std::pair<int, int>> extension(Text text, int start, int k) {
  const std::optional<int> period = two_period(text.subspan(start, 1 << k));
  if (!period) return {};
  return {{*period, periodic_until(text, start, *period)}};
}

template <int LeastPeriod>
void periods_and_extensions(const Subject& subject, Evidence& evidence) {
  for_each_start(subject, LeastPeriod, [&](const Indexed& indexed, Position at) {
    for (int k = 1; indexed.start + (1 << k) <= std::ssize(indexed.text); ++k) {
      std::vector<std::pair<int, int>> swept = open_runs(indexed.sweep, k), queried;
      std::erase_if(swept, [&](const auto& run) { return 2 * run.first > 1 << k; });
      if (const paper::Run* run = indexed.preprocessed.text.extension({indexed.start, 1 << k}))
        queried.emplace_back(run->period, run->end);
      evidence.instance(
          swept == extension(indexed.text, indexed.start, k) && queried == swept, at,
          [&] { return "a wrong run for the fragment of length " + std::to_string(1 << k); },
          [&] { return Objects{horizontal_letters("U", at, indexed.level, 1 << k)}; });
    }
  });
}

/// Matches the first `length` letters of `window` in it.
template <bool AsPrinted>
void match_prefix(const paper::Text& text, paper::Span window, int length, Position at, Evidence& evidence) {
  const paper::Matches matches = text.matches({window.start, length}, window);
  const Text letters = text.letters().subspan(window.start, window.length);
  std::vector<int> given, expected;
  for (const paper::Progression& each : matches.progressions) {
    given.push_back(each.first);
    while (given.back() < each.last) given.push_back(given.back() + matches.period);
  }
  for (int shift = 0; shift + length <= window.length; ++shift) {
    if (periodic_until(letters.first(shift + length), 0, shift) == shift + length) expected.push_back(shift);
  }
  const auto objects = [&] {
    return Objects{horizontal_letters("V", at, 0, window.length), horizontal_letters("U", at, 0, length)};
  };
  evidence.instance(
      given == expected && matches.count == std::ssize(given), at,
      [] { return "the progressions are not the occurrences"; }, objects);
  const int most = AsPrinted ? window.length / length : 1 + (window.length - length) / (length / 2 + 1);
  evidence.bounded(std::ssize(matches.progressions), most, matches.count, at, objects);
}

template <bool AsPrinted>
void progressions(const Subject& subject, Evidence& evidence) {
  for_each_text(subject, 0, [&](Text letters, Position origin, int) {
    const paper::Text text(letters, paper::suffix_ranks(letters));
    for (const int length : {2, 5, 8}) {
      for (int start = 0; start + length <= text.size(); ++start) {
        for (const int size : {2 * length - 1, 4 * length}) {
          match_prefix<AsPrinted>(text, {start, std::min(size, text.size() - start)}, length,
                                  {origin.row, origin.col + start}, evidence);
        }
      }
    }
  });
}

template <int LeastPeriod>
void queries(const Subject& subject, Evidence& evidence) {
  periods_and_extensions<LeastPeriod>(subject, evidence);
  progressions<false>(subject, evidence);
}

}  // namespace

Check queries_check() {
  return {.id = "4.1",
          .title = "Pattern matching, 2-period and extension queries",
          .run = queries<1>,
          .weakened = with_bound(queries<1>, 1),
          .bound = "1 + floor((|V| - |U|) / (floor(|U| / 2) + 1))",
          .misprints = {{"E22", progressions<true>}},
          .corrupted = queries<2>,
          .stand_in = true};
}

}  // namespace quartics::checks::thin
