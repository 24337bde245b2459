#include "app/command.h"

#include <algorithm>

namespace covsteiner::app {
namespace {

std::vector<Command>& registry() {
    static std::vector<Command> all;
    return all;
}

} // namespace

bool registerCommand(Command command) {
    std::vector<Command>& all = registry();
    const auto later =
        std::find_if(all.begin(), all.end(), [&](const Command& other) { return other.name > command.name; });
    all.insert(later, std::move(command));
    return true;
}

const std::vector<Command>& commands() {
    return registry();
}

const Command* findCommand(const std::string& name) {
    for (const Command& command : commands())
        if (command.name == name)
            return &command;
    return nullptr;
}

} // namespace covsteiner::app
