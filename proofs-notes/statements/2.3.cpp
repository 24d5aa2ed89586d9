// Proposition 2.3: the primitively rooted squares that start together.
#include "proofs-notes/checks/powers_in_a_class.hpp"
#include "proofs-notes/statements/all.hpp"

namespace quartics::checks::strings {

Check two_squares_a_class() {
  return {"2.3",
          "Two primitively rooted squares in a class",
          roots_of_a_class<2, 2, 2>,
          with_bound(roots_of_a_class<2, 2, 2>, 1),
          "2",
          {},
          1024 * 1024};
}

}  // namespace quartics::checks::strings
