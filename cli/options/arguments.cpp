// The commands, and the options that all of them take.
#include "cli/options/arguments.hpp"

#include <functional>
#include <memory>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include "cli/options/command_options.hpp"
#include "cli/options/option_types.hpp"
#include "harness/algorithm_table.hpp"
#include "reference/paper/paper.hpp"

namespace quartics::cli {
namespace {

void add_common_options(CLI::App& app, CommonOptions& common) {
  Choices<Algorithm> table;
  for (const AlgorithmRow& row : algorithm_table()) table.emplace_back(row.algorithm.name, row.algorithm);
  add_choice(app, "--algorithm", common.algorithm, table, "The algorithm to run (default: optimal)");
  add_word_list(app, "--erratum", "ID", common.errata,
                "With --algorithm paper, put this erratum's printed text back; may be repeated");
  add_number(app, "--threads", common.threads, 0, "The most threads to use (default: 0, one a core)");
  add_choice<OutputFormat>(app, "--format", common.format,
                           {{"text", OutputFormat::text}, {"json", OutputFormat::json}},
                           "The form of the output (default: text)");
}

/// For a command that refuses them. They are still parsed, so that its error can say why.
void hide_algorithm_options(CLI::App& command) {
  for (const char* name : {"--algorithm", "--erratum"}) command.get_option(name)->group("");
}

void add_input_options(CLI::App& app, io::ReadOptions& input) {
  using io::Format;
  add_choice<Format>(app, "--input", input.format,
                     {{"chars", Format::chars},
                      {"tokens", Format::tokens},
                      {"array", Format::array},
                      {"png", Format::png},
                      {"pnm", Format::pnm},
                      {"npy", Format::npy}},
                     "The format of the input (default: guessed from its content)");
  add_number(app, "--skip-rows", input.skip_rows, 0, "Leave out the first N rows");
  add_number(app, "--skip-cols", input.skip_cols, 0, "Leave out the first N columns");
  add_text(app, "--pad", "SYMBOL", "Fill short rows on the right with this symbol",
           [&input](const std::string& symbol) { input.pad = symbol; });
  add_text(
      app, "--separator", "C", "Read CSV by RFC 4180 with this character, or with tab",
      [&input](const std::string& text) {
        input.separator = text == "tab" || text == "\\t" ? "\t" : text;
        if (input.separator->size() != 1 || text.find_first_of("\"\r\n") != text.npos)
          throw Error("--separator takes one ASCII character other than a quote, or tab, not '" + text + "'");
      });
  app.add_flag("--keep-labels", input.keep_labels, "Take no line or column of a text for a title or a label");
  app.add_flag("--merge-transparent", input.merge_transparent,
               "Make all fully transparent pixels one symbol");
}

void put_errata_back(CommonOptions& common, const Console& console) {
  if (common.errata.empty()) return;
  if (!common.algorithm || common.algorithm->name != "paper")
    throw Error("--erratum requires --algorithm paper");
  paper::Errata printed;
  for (const std::string& id : common.errata) {
    const int number = paper::erratum_number(id);
    printed.add(number);
    if (!paper::changes_a_step(number)) console.tell(id + " changes no step of the algorithm");
  }
  common.algorithm = paper::algorithm(printed);
}

/// The options that parsing fills, and the command that it selects.
class Parser {
 public:
  Parser() {
    app_.set_version_flag("--version", "quartics " QUARTICS_VERSION);
    app_.require_subcommand(0, 1);
    app_.footer(
        "Exit status: 0 fine; 1 a disagreement or a violated statement; 2 wrong usage, bad input, a limit or "
        "a failed write.");
    add_input_options(*add("count", "Print the number of distinct quartics", run_count), common_.input);
    add_input_options(*add("list", "Print each distinct quartic once", run_list), common_.input);
    add_input_options(*add("runs", "Print each 2D run once", run_runs), common_.input);
    add_input_options(*add("diff", "Check that the algorithms agree", run_diff), common_.input);
    add_input_options(*add("audit", "Check each statement of the paper", run_audit), common_.input);
    add_input_options(
        *add("explain", "Say whether a fragment is a quartic, and where list has it", run_explain),
        common_.input);
    hide_algorithm_options(*add("growth", "Measure how a solver's time grows", run_growth));
    hide_algorithm_options(*add("search", "Look for the grid with the most quartics or 2D runs", run_search));
    add_input_options(
        *add("show", "Print a file's grid as it was read, with a number for each symbol", run_show),
        common_.input);
    add("generate", "Print a grid of a named family", run_generate);
    add_input_options(*add("render", "Draw the grid and its quartics as SVG, PNG or TikZ", run_render),
                      common_.input);
    add_common_options(app_, common_);
    add_input_options(app_, common_.input);
  }

  Status run(const std::vector<std::string>& args, const Console& console) {
    try {
      app_.parse(std::vector<std::string>(args.rbegin(), args.rend()));
    } catch (const CLI::Success& help_or_version) {
      app_.exit(help_or_version, console.out, console.err);
      return Status::fine;
    } catch (const CLI::ParseError& error) {
      throw Error(std::string(error.what()) + "; see quartics --help");
    }
    if (!selected_) throw Error("a command is required\n" + app_.help());
    put_errata_back(common_, console);
    return selected_(console);
  }

 private:
  template <class CommandOptions>
  CLI::App* add(const std::string& name, const std::string& summary,
                Status (*command)(const CommandOptions&, const CommonOptions&, const Console&)) {
    const auto options = std::make_shared<CommandOptions>();
    CLI::App* subcommand = app_.add_subcommand(name, summary)->footer("");
    add_arguments(*subcommand, *options);
    add_common_options(*subcommand, common_);
    return subcommand->callback([this, options, command] {
      selected_ = [this, options, command](const Console& console) {
        return command(*options, common_, console);
      };
    });
  }

  CommonOptions common_;
  std::function<Status(const Console&)> selected_;
  CLI::App app_{"Finds the distinct quartics of a grid: blocks laid twice across and twice down.",
                "quartics"};
};

}  // namespace

Status dispatch(const std::vector<std::string>& args, const Console& console) {
  return Parser().run(args, console);
}

}  // namespace quartics::cli
