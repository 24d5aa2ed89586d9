#include "cli/web/prose.hpp"

#include <cstdlib>
#include <filesystem>
#include <memory>
#include <vector>

#include <cmark.h>

#include "cli/web/glossary.hpp"
#include "cli/web/typeset.hpp"

namespace quartics::web {
namespace {

/// In the order of the text.
std::vector<cmark_node*> nodes_under(cmark_node* root) {
  std::vector<cmark_node*> nodes;
  const std::unique_ptr<cmark_iter, void (*)(cmark_iter*)> walk(cmark_iter_new(root), cmark_iter_free);
  for (cmark_event_type event{}; (event = cmark_iter_next(walk.get())) != CMARK_EVENT_DONE;) {
    if (event == CMARK_EVENT_ENTER) nodes.push_back(cmark_iter_get_node(walk.get()));
  }
  return nodes;
}

/// The id on the page to which a link leads, or nothing.
std::string target_of(const std::string& url, const std::set<std::string>& statements) {
  constexpr std::string_view entry = "#e";  // as in errata.md#e14-an-inequality
  const std::string file = std::filesystem::path(url.substr(0, url.find('#'))).stem().string();
  const std::size_t at = url.find(entry);
  if ((file == "errata" || file.empty()) && at != url.npos)
    return 'E' + std::to_string(std::stoi(url.substr(at + entry.size())));
  return file == "errata" || file == "glossary" || statements.contains(file) ? file : "";
}

void redirect(cmark_node* link, const std::set<std::string>& statements) {
  const std::string target = target_of(cmark_node_get_url(link), statements);
  if (!target.empty()) {
    cmark_node_set_url(link, ('#' + target).c_str());
    return;
  }
  while (cmark_node* const text = cmark_node_first_child(link)) cmark_node_insert_before(link, text);
  cmark_node_free(link);
}

/// The notes set meta-strings as code, to keep Markdown from reading their underscores.
bool is_prose_or_mathematics(cmark_node* node) {
  if (cmark_node_get_type(node) != CMARK_NODE_CODE) return cmark_node_get_type(node) == CMARK_NODE_TEXT;
  const std::string_view code = cmark_node_get_literal(node);
  return code.starts_with("H^") || code.starts_with("V^") || code.starts_with("BR(");
}

bool is_in_a_link(cmark_node* node) {
  while (node != nullptr && cmark_node_get_type(node) != CMARK_NODE_LINK) node = cmark_node_parent(node);
  return node != nullptr;
}

void replace_with_html(cmark_node* node, const std::string& html) {
  cmark_node* const literal = cmark_node_new(CMARK_NODE_CUSTOM_INLINE);
  cmark_node_set_on_enter(literal, html.c_str());
  cmark_node_replace(node, literal);
  cmark_node_free(node);
}

}  // namespace

std::string html_of(std::string_view markdown, const std::set<std::string>& statements, Terms terms) {
  const std::unique_ptr<cmark_node, void (*)(cmark_node*)> root(
      cmark_parse_document(markdown.data(), markdown.size(), CMARK_OPT_DEFAULT), cmark_node_free);
  for (cmark_node* const node : nodes_under(root.get())) {
    if (cmark_node_get_type(node) == CMARK_NODE_LINK) redirect(node, statements);
  }
  TermLinker linker;
  for (cmark_node* const node : nodes_under(root.get())) {
    if (!is_prose_or_mathematics(node)) continue;
    const std::string html = typeset(cmark_node_get_literal(node));
    replace_with_html(node, terms == Terms::linked && !is_in_a_link(node) ? linker.linked(html) : html);
  }
  const std::unique_ptr<char, void (*)(void*)> html(cmark_render_html(root.get(), CMARK_OPT_DEFAULT),
                                                    std::free);
  return html.get();
}

}  // namespace quartics::web
