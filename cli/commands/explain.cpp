#include "proofs-notes/audit/explain.hpp"

#include <ostream>

#include "cli/commands/commands.hpp"
#include "cli/output/json.hpp"
#include "cli/render/canvas/text.hpp"
#include "core/bits.hpp"

namespace quartics::cli {
namespace {

std::ostream& operator<<(std::ostream& out, Cell cell) {
  return out << '(' << cell.row << ", " << cell.col << ')';
}

std::ostream& operator<<(std::ostream& out, Size size) { return out << size.height << " x " << size.width; }

/// As the file has it. A pixel has no text, and so gets its number.
std::string symbol_text(const io::Input& input, Cell cell) {
  const Symbol symbol = input.grid(cell.row, cell.col);
  return input.key.text ? '\'' + render::shortened(input.key.text(symbol), 40) + '\''
                        : std::to_string(symbol);
}

/// The lengths of its class: "4 to 7".
std::string class_text(int length) {
  const int level = floor_log(length);
  return std::to_string(1 << level) + " to " + std::to_string((2 << level) - 1);
}

void write_facts(std::ostream& out, const audit::QuarticFacts& facts) {
  const Quartic& q = facts.occurrence;
  out << "root: " << Size{q.root_height, q.root_width} << ", laid " << q.height / q.root_height
      << " times down and " << q.width / q.root_width << " times across\n"
      << "kind: " << (q.thick() ? "thick, since the root fits at least" : "thin, since the root does not fit")
      << " five times each way\n"
      << "canonical set: (" << floor_log(q.height) << ", " << floor_log(q.width) << "), of heights "
      << class_text(q.height) << " and widths " << class_text(q.width) << '\n';
  if (facts.dominated_by) {
    out << "extreme: no, since it also occurs at " << *facts.dominated_by << '\n';
  } else {
    out << "extreme: yes, since no other occurrence is weakly below and to the right\n";
  }
  out << "listed at: " << facts.listed_at << ", its last occurrence in reading order\n";
}

void write_explanation(std::ostream& out, const io::Input& input, const Fragment& part,
                       const audit::Explanation& found) {
  out << "The " << Size{part.height, part.width} << " fragment at " << Cell{part.row, part.col};
  if (found.quartic) return write_facts(out << " is a quartic.\n", *found.quartic);
  out << " is not a quartic.\n";
  if (found.differing) {
    const auto [one, other] = *found.differing;
    out << "The cells " << one << " and " << other << " have one place in their quarters, but hold "
        << symbol_text(input, one) << " and " << symbol_text(input, other) << ".\n";
  } else {
    out << "Its " << (part.height % 2 != 0 ? "height" : "width")
        << " is odd, so it has no four equal quarters.\n";
  }
}

}  // namespace

Status run_explain(const ExplainOptions& options, const CommonOptions& common, const Console& console) {
  const io::Input input = load_input(options.file, common, console);
  const Fragment part{options.at.row, options.at.col, options.shape.height, options.shape.width};
  require_inside(input.grid, part, "the fragment of --at and --shape");
  const audit::Explanation found = audit::explain(input.grid, part);
  if (common.json()) {
    write_explanation_json(console.out, part, found);
  } else {
    write_explanation(console.out, input, part, found);
  }
  return Status::fine;
}

}  // namespace quartics::cli
