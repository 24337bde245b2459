#include "engine/io/detail/text/source.h"

#include "engine/io/detail/disk.h"
#include "engine/io/detail/text/encoding.h"
#include "engine/io/detail/text/limits.h"
#include "engine/model/numbers.h"

namespace covsteiner::io {

Source::Source(std::string_view bytes, std::string name, const Control& control)
    : name_(std::move(name)), control_(control), text_(bytes) {
    checkFileSize(bytes.size(), name_);
    control_.report({"Reading " + name_});
    if (!isCleanText(bytes)) {
        decoded_ = decodeText(bytes, *this);
        text_ = decoded_;
    }
}

void Source::fail(const std::string& cause) const {
    throw BadInput(name_ + ": " + (line_ > 0 ? "line " + std::to_string(line_) + ": " : "") + cause);
}

void Source::failLimit(int limit, const char* things) const {
    fail("There are more than " + std::to_string(limit) + " " + things + ", which is the limit.");
}

std::string Tally::text(std::string_view noun, std::string_view plural) const {
    return counted(count_, noun, plural) + (count_ == 1 ? " (" : " (first: ") + first_ + ")";
}

} // namespace covsteiner::io
