// The text that a reader works on, and its ways of talking back: errors, remarks and progress.
#pragma once

#include "engine/io/files.h"

#include <string_view>
#include <vector>

namespace covsteiner::io {

using Rank = Remark::Rank;

class Source {
public:
    /// Decodes the bytes, which must outlive the Source, as must `control`.
    Source(std::string_view bytes, std::string name, const Control& control);
    Source(const Source&) = delete;
    Source& operator=(const Source&) = delete;

    /// Valid UTF-8 with no NUL, whose lines end in '\n'.
    std::string_view text() const { return text_; }
    const std::string& name() const { return name_; }
    const Control& control() const { return control_; }

    /// The line, from 1, that the reader has reached; 0 when no line is to blame. Errors name it.
    int line() const { return line_; }

    void setLine(int line) {
        line_ = line;
        tick();
    }

    /// Every long loop comes by here or by setLine, so that it can be cancelled.
    void tick() {
        if (++ticks_ % 1024 == 0)
            control_.checkpoint();
    }

    [[noreturn]] void fail(const std::string& cause) const;

    [[noreturn]] void failAt(int line, const std::string& cause) {
        line_ = line;
        fail(cause);
    }

    /// Fails when there are more than `limit` of these `things`.
    void checkLimit(std::size_t count, int limit, const char* things) const {
        if (count > static_cast<std::size_t>(limit))
            failLimit(limit, things);
    }

    void remark(std::string sentence, Rank rank = Rank::Notice) {
        remarks_.push_back({std::move(sentence), rank});
    }
    std::vector<Remark> takeRemarks() { return std::move(remarks_); }

private:
    [[noreturn]] void failLimit(int limit, const char* things) const;

    std::string name_;
    const Control& control_;
    std::string decoded_;
    std::string_view text_;
    int line_ = 0;
    unsigned ticks_ = 0;
    std::vector<Remark> remarks_;
};

/// Counts the cases of one kind that a remark sums up, and keeps the first as its example.
class Tally {
public:
    /// `describe` returns the example, and is called for the first case only.
    template <typename Describe>
    void add(const Describe& describe) {
        if (count_++ == 0)
            first_ = describe();
    }

    explicit operator bool() const { return count_ > 0; }

    /// `1 loop (at "a")` or `3 loops (first: at "a")`.
    std::string text(std::string_view noun, std::string_view plural = {}) const;

private:
    long long count_ = 0;
    std::string first_;
};

} // namespace covsteiner::io
