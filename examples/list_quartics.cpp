#include <iostream>

#include <quartics/quartics.hpp>

int main() {
  const auto grid = quartics::Grid::from_rows({"ababcc", "ababcc", "bbaacc"});
  for (const quartics::Quartic& q : quartics::find_quartics(grid).quartics) {
    std::cout << q.height << " x " << q.width << " at row " << q.row << ", column " << q.col << '\n';
  }
}
