// The help texts, made from the commands' descriptions.
#pragma once

#include "app/command.h"

namespace covsteiner::app {

std::string programHelp();
std::string commandHelp(const Command& command);

} // namespace covsteiner::app
