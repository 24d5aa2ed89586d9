#include "harness/differential/answers.hpp"

#include <array>
#include <charconv>
#include <optional>
#include <string>
#include <utility>

#include "harness/differential/program_text.hpp"

namespace quartics::differential {
namespace {

/// The numbers of a text that holds exactly `count` of them.
template <class Number, std::size_t count>
std::optional<std::array<Number, count>> numbers_in(std::string_view text) {
  std::array<Number, count> numbers{};
  for (Number& number : numbers) {
    text = trimmed(text);
    const std::string_view word = text.substr(0, text.find_first_of(blanks));
    const auto parsed = std::from_chars(word.data(), word.data() + word.size(), number);
    if (parsed.ec != std::errc{} || parsed.ptr != word.data() + word.size()) return std::nullopt;
    text.remove_prefix(word.size());
  }
  if (!text.empty()) return std::nullopt;
  return numbers;
}

/// The lines of some output that are not blank.
class Lines {
 public:
  explicit Lines(std::string_view output) : rest_(output) { advance(); }

  bool ended() const { return line_.empty(); }

  bool at_count() const { return numbers_in<std::uint64_t, 1>(line_).has_value(); }

  std::optional<std::uint64_t> take_count() {
    const auto fields = numbers_in<std::uint64_t, 1>(line_);
    if (!fields) return std::nullopt;
    advance();
    return fields->front();
  }

  std::vector<Fragment> take_list() {
    std::vector<Fragment> list;
    for (; const auto fields = numbers_in<int, 4>(line_); advance())
      list.push_back({(*fields)[0], (*fields)[1], (*fields)[2], (*fields)[3]});
    return list;
  }

  Breakdown refusal(std::string_view reason) const {
    return {"printed unreadable output: line " + std::to_string(number_) + ", '" +
                as_ascii(line_.substr(0, 60)) + "', " + std::string(reason),
            "unreadable"};
  }

 private:
  void advance() {
    for (line_ = {}; line_.empty() && !rest_.empty(); ++number_) line_ = trimmed(take_line(rest_));
  }

  std::string_view rest_;
  std::string_view line_;
  std::size_t number_ = 0;
};

Answer take_answer(Lines& lines) {
  if (lines.ended()) return Breakdown{"printed no count for this grid", "unanswered"};
  const std::optional<std::uint64_t> count = lines.take_count();
  if (!count) return lines.refusal("is not a lone count, which starts each answer of a batch");
  std::vector<Fragment> list = lines.take_list();
  if (list.empty()) return *count;
  if (list.size() == *count) return list;
  if (!lines.ended() && !lines.at_count())
    return lines.refusal("is neither a count nor row col height width");
  return Breakdown{"counts " + std::to_string(*count) + ", but lists " + std::to_string(list.size()),
                   "uneven"};
}

}  // namespace

Answer parse_answer(std::string_view output) {
  const std::string text = decoded(output);
  Lines lines(text);
  if (const std::optional<std::uint64_t> count = lines.take_count()) {
    if (lines.ended()) return *count;
    return lines.refusal("follows the count, which must stand alone");
  }
  std::vector<Fragment> list = lines.take_list();
  if (lines.ended()) return list;
  return lines.refusal("is neither a lone count nor row col height width");
}

std::vector<Answer> parse_batch(std::string_view output, std::size_t grids) {
  const std::string text = decoded(output);
  Lines lines(text);
  if (lines.ended()) return {Breakdown{"printed nothing, so no count for this grid", "unanswered"}};
  std::vector<Answer> answers;
  while (answers.size() < grids) {
    if (std::holds_alternative<Breakdown>(answers.emplace_back(take_answer(lines)))) return answers;
  }
  if (!lines.ended()) answers.emplace_back(lines.refusal("follows the last answer"));
  return answers;
}

}  // namespace quartics::differential
