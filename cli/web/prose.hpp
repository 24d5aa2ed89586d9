// A note in Markdown as a part of the audit's page.
#pragma once

#include <set>
#include <string>
#include <string_view>

namespace quartics::web {

enum class Terms { linked, plain };

/// A link to the note of one of these statements, or to the errata, leads within the page. Any other link
/// becomes its text. The mathematics is typeset.
std::string html_of(std::string_view markdown, const std::set<std::string>& statements,
                    Terms terms = Terms::linked);

}  // namespace quartics::web
