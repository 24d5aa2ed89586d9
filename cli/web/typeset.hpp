#pragma once

#include <string>
#include <string_view>

namespace quartics::web {

/// The plain mathematics of the notes as HTML: R^{5,5}, H^a_i and S_(k−1) get real superscripts and
/// subscripts. It is not for a user's text, whose _ and ^ must stay.
std::string typeset(std::string_view text);

}  // namespace quartics::web
