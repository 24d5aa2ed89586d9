// The arguments that each command has of its own.
#pragma once

#include <CLI/App.hpp>

#include "cli/commands/commands.hpp"

namespace quartics::cli {

void add_arguments(CLI::App& command, CountOptions& options);
void add_arguments(CLI::App& command, ListOptions& options);
void add_arguments(CLI::App& command, RunsOptions& options);
void add_arguments(CLI::App& command, DiffOptions& options);
void add_arguments(CLI::App& command, AuditOptions& options);
void add_arguments(CLI::App& command, ExplainOptions& options);
void add_arguments(CLI::App& command, GrowthOptions& options);
void add_arguments(CLI::App& command, SearchOptions& options);
void add_arguments(CLI::App& command, ShowOptions& options);
void add_arguments(CLI::App& command, GenerateOptions& options);
void add_arguments(CLI::App& command, RenderOptions& options);

}  // namespace quartics::cli
