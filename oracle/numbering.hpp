#pragma once

#include <map>
#include <utility>

#include <quartics/quartics.hpp>

namespace quartics::oracle {

/// Numbers the fragments that are made of two numbered parts: they are equal exactly when both parts are.
class Numbering {
 public:
  Symbol of(Symbol first, Symbol second) {
    return numbers_.try_emplace({first, second}, numbers_.size()).first->second;
  }

 private:
  std::map<std::pair<Symbol, Symbol>, Symbol> numbers_;
};

}  // namespace quartics::oracle
