#include "engine/io/files.h"

#include "engine/io/detail/csteiner.h"
#include "engine/io/detail/disk.h"
#include "engine/io/detail/simplify.h"
#include "engine/io/detail/text.h"

namespace covsteiner {
namespace {

struct Extension {
    std::string_view text;
    Format format;
};

constexpr Extension extensions[] = {{".csteiner", Format::Csteiner}};

Format requireFormat(const std::string& path) {
    if (const std::optional<Format> format = formatOf(path))
        return *format;
    std::vector<std::string> known;
    for (const Extension& extension : extensions)
        known.emplace_back(extension.text);
    throw BadInput(path + ": The extension does not name a format. The known ones are " + io::listed(known)
                   + ".");
}

} // namespace

std::optional<Format> formatOf(const std::string& path) {
    const std::string lower = io::lowerCase(path);
    for (const Extension& extension : extensions)
        if (lower.ends_with(extension.text))
            return extension.format;
    return std::nullopt;
}

Loaded readInstance(const std::string& path, const ReadOptions& options, const Control& control) {
    const std::string bytes = io::readFile(path);
    return parseInstance(bytes, requireFormat(path), path, options, control);
}

Loaded parseInstance(std::string_view bytes, Format format, const std::string& sourceName, const ReadOptions&,
                     const Control& control) {
    io::Source source(bytes, sourceName, control);
    if (format != Format::Csteiner)
        source.fail("This format cannot be read.");
    Loaded loaded{io::readCsteiner(source)};
    io::simplify(loaded.instance, source);
    loaded.remarks = source.takeRemarks();
    return loaded;
}

Written formatInstance(const Instance& instance, Format format) {
    if (format != Format::Csteiner)
        throw BadInput("This format cannot be written.");
    return io::writeCsteiner(instance);
}

std::vector<std::string> writeInstance(const Instance& instance, const std::string& path) {
    Written written = formatInstance(instance, requireFormat(path));
    writeFile(path, written.bytes);
    return std::move(written.remarks);
}

} // namespace covsteiner
