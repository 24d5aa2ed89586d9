#include <algorithm>

#include <gtest/gtest.h>

#include "optimized/strings/later_occurrences.hpp"
#include "tests/optimized/words.hpp"

namespace quartics::optimized {
namespace {

TEST(RepeatedUntil, IsTheLongestMatchWithAnyLaterPosition) {
  for (const generators::Word& word : testing::sample_words()) {
    const std::vector<int> text(word.begin(), word.end());
    std::vector<int> expected(text.size());
    for (auto start = text.begin(); start != text.end(); ++start) {
      auto end = start;
      for (auto later = start + 1; later != text.end(); ++later)
        end = std::max(end, std::mismatch(later, text.end(), start).second);
      expected[start - text.begin()] = static_cast<int>(end - text.begin());
    }
    Steps steps = 0;
    ASSERT_EQ(repeated_until(text, steps), expected) << ::testing::PrintToString(text);
  }
}

}  // namespace
}  // namespace quartics::optimized
