#include "cli/options/command_options.hpp"

#include <cmath>
#include <map>

#include "cli/options/option_types.hpp"

namespace quartics::cli {
namespace {

constexpr const char* file_help = "A text grid or a picture; - is standard input";
constexpr const char* size_line_help = "Put the line 'R C' first, as a solver gets it";

CLI::Option* add_damage_option(CLI::App& app, generators::Damage& damage) {
  Choices<generators::Damage> kinds;
  for (const generators::Damage kind : generators::damages) kinds.emplace_back(name_of(kind), kind);
  return add_choice(app, "--damage", damage, kinds,
                    "Spoil each grid, so that its rows and columns do not recur");
}

/// CLI11's `needs` asks for all of the others.
void needs_one_of(CLI::Option* option, const std::vector<const CLI::Option*>& others) {
  option->each([option, others](const std::string&) {
    std::string names;
    for (const CLI::Option* other : others) {
      if (!other->empty()) return;
      names += (names.empty() ? "" : " or ") + other->get_name();
    }
    throw Error(option->get_name() + " requires " + names);
  });
}

/// `drawing` is an option that draws on all families when no grids are named.
void add_source_options(CLI::App& app, SourceOptions& source, const CLI::Option* drawing) {
  constexpr std::uint64_t zero = 0;
  CLI::Option* files = app.add_option("FILE", source.files, file_help)->type_name("");
  CLI::Option* suite =
      app.add_flag("--suite", source.suite, "Take the recommended grids, smallest first")->excludes(files);
  CLI::Option* family =
      add_word(app, "--family", "NAME", source.family, "Generate grids of a family, or of all")
          ->excludes(files, suite);
  needs_one_of(
      add_number(app, "--size", source.size, 1, "The greatest side (default: 20, or any with --suite)"),
      {family, suite, drawing});
  CLI::Option* cases =
      add_number(app, "--cases", source.cases, zero + 1, "The number of grids (default: 200)")->needs(family);
  needs_one_of(add_number(app, "--seed", source.seed, zero, "Picks the grids (default: 1)"),
               {family, drawing});
  add_damage_option(app, source.damage)->needs(family);
  CLI::Option* exhaustive =
      add_word(app, "--exhaustive", "RxC", source.exhaustive, "Generate every grid of this shape")
          ->excludes(files, suite, family);
  add_number(app, "--alphabet", source.alphabet, 1, "The number of symbols (default: 2)")->needs(exhaustive);
  CLI::Option* shard =
      add_word(app, "--shard", "I/N", source.shard, "Take only cases I, I + N, I + 2N, ...; I counts from 0");
  add_number(app, "--case", source.only_case, zero, "Take only case N, counted from 0")
      ->excludes(cases, shard);
}

void add_shrinking_option(CLI::App& app, Seconds& time) {
  add_text(app, "--shrink-seconds", "SECONDS",
           "The most time that shrinking takes in all (default: 30; 0 leaves it out)",
           [&time](const std::string& text) {
             const std::optional<double> seconds = amount_in(text);
             if (!seconds)
               throw Error("--shrink-seconds takes 0 or a positive number of seconds, not '" + text + "'");
             time = Seconds(*seconds);
           });
}

const Choices<Problem> problems = {{"quartics", Problem::quartics}, {"runs", Problem::runs}};

/// The options that choose what a picture shows, each with the views that it applies to.
std::map<CLI::Option*, std::vector<View>> add_selection_options(CLI::App& command,
                                                                render::Selection& selection) {
  const std::vector on_grid = {View::quartics, View::runs};
  const std::vector filtered = {View::quartics, View::runs, View::heat_map};
  const std::vector all = {View::quartics, View::runs, View::heat_map, View::anchor};
  render::Filter& filter = selection.filter;
  const auto add_shape = [&](const std::string& name, auto& target, const std::string& help) {
    return add_numbers<Size>(command, name, "HxW", 'x', target, std::array{1, 1}, help);
  };
  return {
      {add_number(command, "--top", selection.top, 0, "Show the N largest (default: 12)", render::most_shown),
       on_grid},
      {add_number(command, "--skip", selection.skip, 0, "Pass over the N largest first",
                  render::most_skipped),
       on_grid},
      {command.add_flag("--overlapping", selection.overlapping,
                        "Also show quartics that overlap a larger one with a root of the same shape"),
       {View::quartics}},
      {add_choice<bool>(command, "--kind", filter.thick, {{"thin", false}, {"thick", true}},
                        "Only this kind"),
       filtered},
      {add_shape("--shape", filter.shape, "Only this height and width"), filtered},
      {add_shape("--max-shape", filter.max_shape, "Only up to this height and width"), filtered},
      {add_shape("--root", filter.root, "Only with a root, or periods, of this height and width"), filtered},
      {add_numbers<Cell>(command, "--at", "ROW,COL", ',', filter.covering, std::array{0, 0},
                         "Only what covers this cell; with --view anchor, the anchor"),
       all},
      {add_numbers<Fragment>(command, "--crop", "ROW,COL,HEIGHT,WIDTH", ',', filter.within,
                             std::array{0, 0, 1, 1}, "Only this part of the grid, enlarged"),
       filtered}};
}

CLI::Option* add_mark_option(CLI::App& command, std::vector<Fragment>& marks) {
  static constexpr const char* form = "ROW,COL,H,W";
  const auto take = [&marks](const std::vector<std::string>& texts) {
    for (const std::string& text : texts)
      marks.push_back(numbers_in<Fragment>(text, "--mark", form, ',', std::array{0, 0, 1, 1}));
  };
  return command
      .add_option_function<std::vector<std::string>>("--mark", take,
                                                     "Also outline this rectangle; may be repeated")
      ->type_name(form)
      ->allow_extra_args(false);
}

}  // namespace

void add_arguments(CLI::App& command, CountOptions& options) {
  command.add_option("FILE", options.file, file_help)->required()->type_name("");
  command.add_flag("--stats", options.stats, "Also report the algorithm's count of its steps");
}

void add_arguments(CLI::App& command, ListOptions& options) {
  command.add_option("FILE", options.file, file_help)->required()->type_name("");
}

void add_arguments(CLI::App& command, RunsOptions& options) {
  command.add_option("FILE", options.file, file_help)->required()->type_name("");
  command.add_flag("--count", options.count, "Print their number alone");
}

void add_arguments(CLI::App& command, DiffOptions& options) {
  add_choice(command, "--problem", options.problem, problems,
             "What the algorithms and CMD find (default: quartics)");
  add_source_options(command, options.source,
                     add_time(command, "--minutes", "minutes", options.minutes,
                              "Draw cases until this time is up, from all families unless others are named"));
  CLI::Option* against = add_word(command, "--against", "CMD", options.against,
                                  "Also test this shell command. It reads 'R C' and R rows of integers, and "
                                  "prints a count or a line 'row col height width' for each quartic");
  add_time(command, "--timeout", "seconds", options.timeout,
           "The time that CMD has for each grid (default: 10)")
      ->needs(against);
  add_word(command, "--save", "FILE", options.save, "On a mismatch, write the shrunk grid here");
  add_shrinking_option(command, options.shrink_time);
  add_word(command, "--junit", "FILE", options.junit, "Write a JUnit XML report here");
  const CLI::Option* exported = add_word(command, "--export", "DIR", options.export_folder,
                                         "Write each case here as NAME.in, and its count as NAME.out");
  needs_one_of(
      command.add_flag(
          "--batch", options.batch,
          "Give CMD a line T and then T grids. For each it prints the count, and may then list the quartics"),
      {against, exported});
  command.footer("Every algorithm that affords a grid takes part. The one named by --algorithm always does.");
}

void add_arguments(CLI::App& command, AuditOptions& options) {
  CLI::Option* maximize =
      add_word(command, "--maximize", "ID", options.maximize,
               "Search for a grid that pushes up the quantity that this statement bounds");
  add_source_options(command, options.source, maximize);
  CLI::Option* only = add_word_list(command, "--only", "ID", options.only,
                                    "Check only this statement, step or erratum; may be repeated");
  CLI::Option* as_printed = command.add_flag("--as-printed", options.as_printed,
                                             "Exit with 1 also when a statement fails as printed");
  CLI::Option* bound =
      add_number(command, "--bound", options.bound, std::int64_t{0},
                 "Check that statement with this bound in place of its own (default grids: the suite)")
          ->needs(only)
          ->excludes(as_printed);
  command
      .add_flag("--weakened", options.weakened,
                "Check the weakened form that its note describes (default grids: the suite)")
      ->needs(only)
      ->excludes(as_printed, bound);
  command.add_flag("--no-limit", options.no_limit, "Run each check however large the grid is");
  add_word(command, "--save", "FILE", options.save, "Write the violating or the best grid here");
  add_shrinking_option(command, options.shrink_time);
  CLI::Option* html =
      add_word(command, "--html", "FILE", options.html, "Also write the audit as one web page");
  maximize->excludes(only, as_printed, html);
  add_time(command, "--seconds", "seconds", options.seconds,
           "The time for the search (default: 10, or no limit with --rounds)")
      ->needs(maximize);
  add_number(command, "--rounds", options.rounds, std::uint64_t{1}, "The most grids that the search tries")
      ->needs(maximize);
}

void add_arguments(CLI::App& command, ExplainOptions& options) {
  command.add_option("FILE", options.file, file_help)->required()->type_name("");
  add_numbers<Cell>(command, "--at", "ROW,COL", ',', options.at, std::array{0, 0},
                    "The top left cell of the fragment, counted from 0")
      ->required();
  add_numbers<Size>(command, "--shape", "HxW", 'x', options.shape, std::array{1, 1}, "Its height and width")
      ->required();
}

void add_arguments(CLI::App& command, GrowthOptions& options) {
  add_word(command, "--against", "CMD", options.against, "The solver: a shell command, as for diff")
      ->required();
  add_word_list(command, "--family", "NAME", options.families,
                "Only this family, or NAME+DAMAGE; may be repeated");
  add_text(command, "--max-exponent", "X", "Exit with 1 when the time grows faster than n^X (default: 2.6)",
           [&options](const std::string& text) {
             options.max_exponent = amount_in(text).value_or(0);
             if (options.max_exponent == 0 || std::isinf(options.max_exponent))
               throw Error("--max-exponent takes a positive number, not '" + text + "'");
           });
  add_number(command, "--size", options.size, 16, "The greatest side (default: 8192)", 16384);
  add_time(command, "--minutes", "minutes", options.minutes,
           "The time for all families together (default: 4)");
  add_time(command, "--timeout", "seconds", options.timeout,
           "The time that CMD has for each grid (default: 30)");
  add_number(command, "--seed", options.seed, std::uint64_t{0}, "Picks the grids (default: 1)");
  add_time(command, "--worst", "minutes", options.worst_minutes,
           "Then search this long for the grid on which CMD is slowest");
  add_word(command, "--save", "FILE", options.save, "Write that grid here, or the first with a wrong answer");
  add_word(command, "--plot", "FILE", options.plot,
           "Draw the times beside those of optimal, as SVG, PNG or TikZ");
  add_word(command, "--junit", "FILE", options.junit, "Write a JUnit XML report here");
  command.footer("A clock tells n^3 from n^2 log n, but not log n from log^2 n.");
}

void add_arguments(CLI::App& command, SearchOptions& options) {
  search::Contest& contest = options.contest;
  add_choice(command, "PROBLEM", contest.problem, problems, "What the grid is to have the most of")
      ->required();
  add_number(command, "--rows", contest.rows, 1, "The height of the grid")->required();
  add_number(command, "--cols", contest.cols, 1, "The width of the grid")->required();
  add_number(command, "--alphabet", contest.alphabet, 1, "The most symbols (default: 2)");
  CLI::Option* exhaustive = command.add_flag("--exhaustive", options.exhaustive,
                                             "Prove the maximum, by counting in every grid up to symmetry");
  add_text(command, "--shard", "I/N", "Do only part I of N; I counts from 0",
           [&options](const std::string& text) { options.shard = shard_in(text); })
      ->needs(exhaustive);
  add_time(command, "--seconds", "seconds", options.seconds,
           "The time for the search (default: 10, or no limit with --rounds)")
      ->excludes(exhaustive);
  add_number(command, "--rounds", options.rounds, std::uint64_t{1}, "The most grids that the search tries")
      ->excludes(exhaustive);
  add_number(command, "--seed", options.seed, std::uint64_t{0}, "Picks the search (default: 1)")
      ->excludes(exhaustive);
  add_word(command, "--save", "FILE", options.save, "Write the best grid here");
}

void add_arguments(CLI::App& command, ShowOptions& options) {
  command.add_option("FILE", options.file, file_help)->required()->type_name("");
  command.add_flag("--size-line", options.size_line, size_line_help);
}

void add_arguments(CLI::App& command, GenerateOptions& options) {
  CLI::Option* family = command.add_option("FAMILY", options.family, "A name from --list")->type_name("");
  CLI::Option* list =
      command.add_flag("--list", options.list, "Name the families, one a line")->excludes(family);
  CLI::Option* rows = add_number(command, "--rows", options.rows, 1, "The height of the grid");
  CLI::Option* cols = add_number(command, "--cols", options.cols, 1, "The width of the grid");
  CLI::Option* seed = add_number(command, "--seed", options.seed, std::uint64_t{0},
                                 "Picks a member of the family (default: 1)");
  CLI::Option* damage = add_damage_option(command, options.damage);
  command.add_flag("--size-line", options.size_line, size_line_help)->excludes(list);

  // The words of a `repeat with:` line.
  SourceOptions& cases = options.cases;
  CLI::Option* number =
      add_number(command, "--case", cases.only_case, std::uint64_t{0},
                 "Print this case of the suite, or of --family or --exhaustive as diff numbers them")
          ->excludes(family, list, rows, cols);
  CLI::Option* suite = command.add_flag("--suite", cases.suite, "The default of --case")->needs(number);
  CLI::Option* drawn = add_word(command, "--family", "NAME", cases.family, "With --case: a family, or all")
                           ->needs(number)
                           ->excludes(suite);
  add_number(command, "--size", cases.size, 1, "With --family: the greatest side (default: 20)")
      ->needs(drawn);
  CLI::Option* exhaustive =
      add_word(command, "--exhaustive", "RxC", cases.exhaustive, "With --case: every grid of this shape")
          ->needs(number)
          ->excludes(suite, drawn);
  add_number(command, "--alphabet", cases.alphabet, 1,
             "With --exhaustive: the number of symbols (default: 2)")
      ->needs(exhaustive);
  number->each([=](const std::string&) {
    if (drawn->empty() && !(seed->empty() && damage->empty()))
      throw Error("with --case, --seed and --damage require --family");
  });
}

void add_arguments(CLI::App& command, RenderOptions& options) {
  command.add_option("FILE", options.file, file_help)->required()->type_name("");
  add_word(command, "-o,--output", "OUT", options.output,
           "A name that ends in .svg, .png or .tex; - prints SVG")
      ->required();
  // CLI11 takes options in the order of their declaration, so the view is known to the checks below.
  const CLI::Option* view = add_choice<View>(command, "--view", options.view,
                                             {{"quartics", View::quartics},
                                              {"runs", View::runs},
                                              {"heatmap", View::heat_map},
                                              {"anchor", View::anchor}},
                                             "What to draw (default: quartics)");
  command.add_flag("--bare", options.bare, "Leave out the heading and the legend");
  std::map<CLI::Option*, std::vector<View>> views_of = add_selection_options(command, options.selection);
  views_of[add_mark_option(command, options.marks)] = {View::quartics, View::runs, View::anchor};
  for (const auto& entry : views_of) {
    entry.first->each([entry, view, &options](const std::string&) {
      if (std::ranges::count(entry.second, options.view) > 0) return;
      throw Error(entry.first->get_name() + " does not apply to --view " + view->results().back());
    });
  }
}

}  // namespace quartics::cli
