#include "cli/web/typeset.hpp"

#include <algorithm>
#include <cctype>

#include "cli/render/canvas/text.hpp"

namespace quartics::web {
namespace {

/// How many bytes at the start of `text` are one bracket and all up to its partner; 0 without a bracket.
std::size_t bracketed_length(std::string_view text, std::string_view open, std::string_view close) {
  if (!text.starts_with(open)) return 0;
  int depth = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text.substr(at).starts_with(open)) ++depth;
    if (text.substr(at).starts_with(close) && --depth == 0) return at + close.size();
  }
  return 0;
}

/// The same for a number, a word such as "max" or "5×5", or a letter with its prime.
std::size_t word_length(std::string_view text) {
  std::size_t length = 0;
  for (bool more = true; more;) {
    const std::size_t before = length;
    if (length < text.size() && std::isalnum(static_cast<unsigned char>(text[length])) != 0) ++length;
    for (const std::string_view sign : {"ℓ", "α", "β", "×", "′", "'"}) {
      if (text.substr(length).starts_with(sign)) length += sign.size();
    }
    more = length > before;
  }
  return length;
}

/// Takes from the start of `text` what a ^ or a _ before it applies to.
std::string_view take_script(std::string_view& text) {
  const std::size_t grouped = std::max(bracketed_length(text, "{", "}"), bracketed_length(text, "(", ")"));
  const std::size_t length = std::max({grouped, bracketed_length(text, "⌊", "⌋"), word_length(text)});
  const std::string_view script = grouped > 0 ? text.substr(1, length - 2) : text.substr(0, length);
  text.remove_prefix(length);
  return script;
}

}  // namespace

std::string typeset(std::string_view text) {
  std::string html;
  for (auto at = text.find_first_of("^_"); at != text.npos; at = text.find_first_of("^_")) {
    html += render::xml_text(text.substr(0, at));
    const char sign = text[at];
    text.remove_prefix(at + 1);
    const std::string script = typeset(take_script(text));
    html += script.empty() ? std::string{sign}
            : sign == '^'  ? "<sup>" + script + "</sup>"
                           : "<sub>" + script + "</sub>";
  }
  return html + render::xml_text(text);
}

}  // namespace quartics::web
