// quartics._core: the C++ that the package in quartics/ calls. _core.pyi describes it.
#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include "harness/differential/refute.hpp"
#include "harness/differential/test_solver.hpp"
#include "harness/generators/families.hpp"
#include "proofs-notes/definitions/assign.hpp"
#include "proofs-notes/definitions/extreme.hpp"
#include "python/abandonable.hpp"
#include "python/arrays.hpp"
#include "python/long_call.hpp"

namespace quartics::python {
namespace {

namespace py = pybind11;

/// A grid of up to this many cells is done before another thread could make use of the lock.
constexpr py::ssize_t cells_of_a_short_call = 256;

/// On a grid of up to this many, no step of an algorithm is long enough to delay Ctrl-C.
constexpr py::ssize_t cells_of_short_steps = 1 << 15;

/// `work(grid)`, for the grid in the array.
template <class Work>
auto on_grid(const py::buffer& cells, bool floats, int threads, Work work) {
  const py::buffer_info array = cells.request();
  if (array.size <= cells_of_a_short_call) return work(grid_in(array, floats, 1));
  decltype(work(Grid(1, 1))) result{};
  LongCall().run([&] {
    Grid grid = grid_in(array, floats, threads);
    result = array.size <= cells_of_short_steps
                 ? work(grid)
                 : run_abandonably([work, owned = std::move(grid)] { return work(owned); });
  });
  return result;
}

std::uint64_t count(const py::buffer& cells, bool floats, int threads) {
  return on_grid(cells, floats, threads, [=](const Grid& grid) {
    return find_quartics(grid, {threads, /*count_only=*/true}).distinct();
  });
}

Records find(const py::buffer& cells, bool floats, int threads) {
  return on_grid(cells, floats, threads, [=](const Grid& grid) {
    return table_of(find_quartics(grid, {threads}).quartics, threads);
  });
}

Records runs(const py::buffer& cells, bool floats) {
  return on_grid(cells, floats, 1, [](const Grid& grid) { return Records(find_runs(grid)); });
}

Records extreme(const py::buffer& cells, bool floats) {
  return on_grid(cells, floats, 1,
                 [](const Grid& grid) { return table_of(definitions::extreme_occurrences(grid), 1); });
}

/// Each is the middle copy of the root: its corner is the anchor.
Records assign(const py::buffer& cells, bool floats) {
  return on_grid(cells, floats, 1, [](const Grid& grid) {
    const auto assigned = definitions::assign(grid, definitions::extreme_occurrences(grid));
    std::vector<Fragment> roots;
    for_each_cell({0, 0, grid.rows(), grid.cols()}, [&](int row, int col) {
      for (const Size root : assigned[row][col]) roots.push_back({row, col, root.height, root.width});
    });
    return Records(std::move(roots));
  });
}

/// For the benchmark: the seconds that the C++ call alone takes on this grid.
double seconds_in_cpp(const py::buffer& cells, bool floats, int threads, bool count_only) {
  const Grid grid = grid_in(cells.request(), floats, threads);
  const Stopwatch watch;
  find_quartics(grid, {threads, count_only});
  return watch.elapsed().count();
}

/// A grid for Python: its cells, and its number of columns.
using Cells = std::pair<Records, int>;

Cells for_python(const Grid& grid) { return {cells_of(grid), grid.cols()}; }

std::optional<Cells> for_python(const std::optional<Grid>& grid) {
  return grid ? std::optional(for_python(*grid)) : std::nullopt;
}

generators::Damage damage_named(const std::optional<std::string>& name) {
  if (!name) return generators::Damage::none;
  std::string names;
  for (const generators::Damage kind : generators::damages) {
    if (name_of(kind) == *name) return kind;
    names.append(name_of(kind)).append(", ");
  }
  throw Error("damage is one of " + names + "or None, and not '" + *name + "'");
}

Cells generate(const std::string& family, std::int64_t rows, std::int64_t cols, std::uint64_t seed,
               const std::optional<std::string>& damage) {
  require_shape(rows, cols);
  require_memory(rows * cols * (sizeof(Symbol) + sizeof(std::int64_t)));
  const auto make = [=] {
    return for_python(generators::generate(family, int(rows), int(cols), seed, damage_named(damage)));
  };
  if (rows * cols <= cells_of_short_steps) return make();
  Cells cells;
  LongCall().run([&] { cells = run_abandonably(make); });
  return cells;
}

/// A count; the (kind, cause, detail) of a breakdown; or a buffer of 32-bit rows (row, col, height, width).
differential::Answer answer_in(const py::object& said) {
  if (py::isinstance<py::int_>(said)) return said.cast<std::uint64_t>();
  if (py::isinstance<py::tuple>(said)) {
    const auto [kind, cause, detail] = said.cast<std::array<std::string, 3>>();
    return differential::Breakdown{.cause = cause, .kind = kind, .detail = detail};
  }
  const py::buffer_info list = said.cast<py::buffer>().request();
  const auto* const first = static_cast<const Fragment*>(list.ptr);
  return std::vector<Fragment>(first, first + list.size / 4);
}

std::tuple<bool, std::optional<Cells>, std::string> check_solver(const py::function& solve, int size,
                                                                 double shrink_seconds) {
  LongCall call;
  const auto ask = [&](const Grid& grid, std::uint64_t) {
    differential::Answer answer;
    call.in_python([&] { answer = answer_in(solve(for_python(grid))); });
    return answer;
  };
  TestReport report;
  call.run([&] {
    report =
        differential::test_solver(differential::suite_source(size), {"solver", ask}, Seconds(shrink_seconds));
  });
  return {report.passed, for_python(report.counterexample), report.text};
}

std::optional<Cells> refute(const py::function& failure_on, int size, std::uint64_t tries, std::uint64_t seed,
                            double shrink_seconds) {
  LongCall call;
  const auto ask = [&](const Grid& grid) {
    std::string failure;
    call.in_python([&] { failure = failure_on(for_python(grid)).cast<std::string>(); });
    return failure;
  };
  std::optional<Grid> found;
  call.run([&] { found = differential::refute(ask, {size, tries, seed, Seconds(shrink_seconds)}); });
  return for_python(found);
}

}  // namespace
}  // namespace quartics::python

PYBIND11_MODULE(_core, module) {
  using namespace quartics::python;
  namespace py = pybind11;

  py::register_local_exception_translator([](std::exception_ptr failure) {
    try {
      std::rethrow_exception(std::move(failure));
    } catch (const quartics::Error& error) {
      PyErr_SetString(PyExc_ValueError, error.what());
    }
  });
  py::class_<Records>(module, "Records", py::buffer_protocol()).def_buffer(&Records::buffer);
  module.attr("version") = QUARTICS_VERSION;
  module.def("count", count)
      .def("find", find)
      .def("runs", runs)
      .def("extreme", extreme)
      .def("assign", assign);
  module.def("seconds_in_cpp", seconds_in_cpp)
      .def("generate", generate)
      .def("check_solver", check_solver)
      .def("refute", refute);
}
