// The checks, their notes, the index and the assertions in the algorithms name the same statements.
#include <filesystem>
#include <fstream>
#include <map>
#include <set>
#include <sstream>
#include <string>
#include <vector>

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "proofs-notes/audit/catalogue.hpp"
#include "proofs-notes/audit/errata.hpp"
#include "reference/paper/errata.hpp"

namespace quartics::audit {
namespace {

namespace fs = std::filesystem;
using Ids = std::set<std::string>;
using ::testing::HasSubstr;
using ::testing::IsSubsetOf;

const fs::path project_root = QUARTICS_SOURCE_DIR;

std::string text_of(const fs::path& file) {
  std::ostringstream text;
  text << std::ifstream(project_root / file).rdbuf();
  return text.str();
}

/// What stands between each `open` and the next `close`.
std::vector<std::string> enclosed(const std::string& text, const std::string& open,
                                  const std::string& close) {
  std::vector<std::string> found;
  for (auto at = text.find(open); at != std::string::npos; at = text.find(open, at)) {
    at += open.size();
    found.push_back(text.substr(at, text.find(close, at) - at));
    at += found.back().size() + close.size();
  }
  return found;
}

Ids numbered_statements() {
  Ids ids;
  for (const auto& [section, count] : std::map<std::string, int>{{"2.", 4}, {"3.", 12}, {"4.", 13}}) {
    for (int number = 1; number <= count; ++number) ids.insert(section + std::to_string(number));
  }
  return ids;
}

/// Those with a file of this kind in proofs-notes/statements.
Ids statements_with(const std::string& extension) {
  Ids ids;
  for (const auto& note : fs::directory_iterator(project_root / "proofs-notes/statements")) {
    if (note.path().extension() == extension && note.path().stem() != "all") ids.insert(note.path().stem());
  }
  return ids;
}

/// The files of the algorithms that assert each statement.
std::map<std::string, Ids> asserting_files() {
  std::map<std::string, Ids> files;
  for (const char* folder : {"optimized", "reference"}) {
    for (const auto& entry : fs::recursive_directory_iterator(project_root / folder)) {
      if (!entry.is_regular_file()) continue;
      for (const char* macro : {"QUARTICS_LEMMA(", "QUARTICS_BOUND("}) {
        for (const std::string& first : enclosed(text_of(entry), macro, ",")) {
          files[enclosed(first, "\"", "\"").at(0)].insert(entry.path().lexically_relative(project_root));
        }
      }
    }
  }
  return files;
}

void expect_note_in_step(const checks::Check& check, const Ids& asserting) {
  const std::string id(check.id);
  SCOPED_TRACE("the note of " + id);
  const std::string note = text_of("proofs-notes/statements/" + id + ".md");
  EXPECT_EQ(note.substr(0, note.find('\n')), "# " + id + ' ' + std::string(check.title));
  EXPECT_THAT(text_of("proofs-notes/statements/" + id + ".cpp"), HasSubstr('"' + id + "\","));
  for (const checks::Misprint& misprint : check.misprints) EXPECT_THAT(note, HasSubstr(misprint.erratum));
  EXPECT_THAT(note, HasSubstr("**Weakened.**"));

  const std::vector<std::string> code = enclosed(note, "Code:", "\n\n");
  ASSERT_EQ(code.size(), 1U);
  const std::vector<std::string> named = enclosed(code.front(), "`", "`");
  EXPECT_THAT(asserting, IsSubsetOf(named));
  for (const std::string& name : named) {
    const bool source = name.ends_with("pp") && name.find('/') != std::string::npos;
    EXPECT_TRUE(!source || fs::exists(project_root / name)) << name;
  }
}

std::string start_of_row(const std::string& id) { return "| [" + id + "](statements/" + id + ".md) | "; }

TEST(Notes, AreInStepWithTheChecksTheIndexAndTheAssertions) {
  std::map<std::string, Ids> asserting = asserting_files();
  ASSERT_FALSE(asserting.empty());
  const std::string index = text_of("proofs-notes/README.md");
  std::vector<std::string> ids;
  for (const checks::Check& check : all_checks()) {
    const std::string& id = ids.emplace_back(check.id);
    expect_note_in_step(check, asserting[id]);
    EXPECT_EQ(enclosed(index, start_of_row(id), " | holds |"), std::vector{std::string(check.title)});
  }
  EXPECT_THAT(numbered_statements(), IsSubsetOf(ids));
  EXPECT_THAT(statements_with(".md"), ::testing::UnorderedElementsAreArray(ids));
  EXPECT_THAT(statements_with(".cpp"), ::testing::UnorderedElementsAreArray(ids));
  EXPECT_THAT(enclosed(index, "](statements/", ".md)"), ::testing::Each(::testing::AnyOfArray(ids)));
  for (const auto& entry : asserting) EXPECT_THAT(ids, ::testing::Contains(entry.first));
}

TEST(Notes, LinkToEveryErratumInTheirStatement) {
  Ids checked;
  for (const checks::Check& check : all_checks()) {
    for (const checks::Misprint& misprint : check.misprints) checked.emplace(misprint.erratum);
  }
  ASSERT_EQ(std::ssize(all_errata()), paper::last_erratum);
  for (const Erratum& erratum : all_errata()) {
    const std::string id(erratum.id);
    SCOPED_TRACE(id);
    EXPECT_NE(checked.contains(id), erratum.is_by_reading());
    EXPECT_EQ(erratum.kind.name == "answer", erratum.entry.find("**Wrong answer.**") != erratum.entry.npos);
    EXPECT_FALSE(erratum.statements().empty());
    for (const std::string& statement : erratum.statements())
      EXPECT_THAT(text_of("proofs-notes/statements/" + statement + ".md"),
                  HasSubstr('[' + id + "](../errata.md#e" + id.substr(1) + '-'));
  }
}

TEST(Notes, TheIndexCallsProvedWhatTheListOfProofsHas) {
  const std::string index = text_of("proofs-notes/README.md");
  const std::string proofs = text_of("proofs-notes/formal/proved.tsv");
  for (const checks::Check& check : all_checks()) {
    const std::string id(check.id);
    const bool listed = proofs.find('\n' + id + '\t') != std::string::npos;
    EXPECT_EQ(enclosed(index, start_of_row(id), "\n").at(0).ends_with("| proved |"), listed) << id;
    EXPECT_TRUE(listed || id.find('.') == id.npos) << id;
  }
}

}  // namespace
}  // namespace quartics::audit
