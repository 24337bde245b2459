// From the command line to a subcommand, the help or the window, and from errors to exit statuses.
#pragma once

namespace covsteiner::app {

/// Returns the exit status.
int dispatch(int argc, char** argv);

} // namespace covsteiner::app
