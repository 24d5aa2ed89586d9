// "Verification": from a point of G to its anchored root, if it has one.
#include "reference/paper/thick/verification.hpp"

#include "proofs-notes/checks/thick/site.hpp"
#include "proofs-notes/statements/all.hpp"

namespace quartics::checks::thick {
namespace {

std::optional<Root> by_case_2_alone(const paper::Site& site, Point point) {
  const bool found =
      width_from_window(site, point, 3) > 0 && width_from_window(site.turned(), turned(point), 3) > 0;
  return found ? verified(site, point) : std::nullopt;
}

std::optional<Root> anchored_in_class(const Site& site, Point point) {
  for (const Root root : site.subject().anchored(site.at())) {
    if (point_of(root) == point) return root;
  }
  return std::nullopt;
}

/// Tries every point that the skyline dominates, and so all of G.
template <auto Verified>
void check_verification(const Subject& subject, Evidence& evidence) {
  paper::Context context;
  for_each_skyline(subject, [&](const Site& site, const std::vector<Root>& skyline) {
    Point point;
    for (const Root top : skyline) {
      for (; point.a <= point_of(top).a; ++point.a) {
        for (point.b = 0; point.b <= point_of(top).b; ++point.b) {
          evidence.instance(
              Verified(site.for_steps(context), point) == anchored_in_class(site, point), site.at(),
              [&] { return "the class " + phrase(point) + " is judged wrongly"; },
              [&] {
                const std::optional<Root> root = anchored_in_class(site, point);
                return Objects{anchored_power("S", site.at(), top),
                               root ? anchored_power("R", site.at(), *root)
                                    : block("2^a × 2^b", site.at(), {1 << point.a, 1 << point.b})};
              });
        }
      }
    }
  });
}

}  // namespace

Check verification_step() {
  return {"verification", "A few period queries find the anchored root of a class",
          check_verification<paper::verified>, check_verification<by_case_2_alone>};
}

}  // namespace quartics::checks::thick
