// This uses C's files and not QFile and QSaveFile, since those cannot name a file that is not UTF-8, and
// QSaveFile's way into a read-only folder empties the file before it knows that the new bytes fit.
#include "engine/io/detail/disk.h"

#include "engine/io/detail/text/limits.h"
#include "engine/io/files.h"

#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <memory>
#include <random>

#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

namespace covsteiner {
namespace {

namespace fs = std::filesystem;

fs::path nativePath(const std::string& path) {
    return std::u8string(path.begin(), path.end());
}

/// An open file without a buffer. Each call throws std::system_error.
class DiskFile {
public:
    DiskFile(const fs::path& path, std::string_view mode) {
#ifdef _WIN32
        file_.reset(_wfopen(path.c_str(), std::wstring(mode.begin(), mode.end()).c_str()));
#else
        file_.reset(std::fopen(path.c_str(), std::string(mode).c_str()));
#endif
        require(file_ && std::setvbuf(file_.get(), nullptr, _IONBF, 0) == 0);
    }

    std::size_t read(char* into, std::size_t most) {
        const std::size_t count = std::fread(into, 1, most, file_.get());
        require(std::ferror(file_.get()) == 0);
        return count;
    }

    void write(std::string_view bytes) {
        require(bytes.empty() || std::fwrite(bytes.data(), 1, bytes.size(), file_.get()) == bytes.size());
    }

    /// Returns once the disk has the bytes.
    void store(std::size_t offset, std::string_view bytes) {
        require(std::fseek(file_.get(), static_cast<long>(offset), SEEK_SET) == 0);
        write(bytes);
#ifdef _WIN32
        require(_commit(_fileno(file_.get())) == 0);
#else
        require(fsync(fileno(file_.get())) == 0 || errno == EINVAL || errno == ENOTSUP);
#endif
    }

private:
    struct Closer {
        void operator()(std::FILE* file) const { std::fclose(file); }
    };

    static void require(bool succeeded) {
        if (!succeeded)
            throw std::system_error(errno, std::generic_category());
    }

    std::unique_ptr<std::FILE, Closer> file_;
};

/// Also for a link to a file that does not exist yet.
fs::path linkTarget(fs::path path) {
    for (int links = 0; links < 40 && fs::is_symlink(path); ++links)
        path = path.parent_path() / fs::read_symlink(path);
    return path;
}

void replaceByRenaming(const fs::path& target, std::string_view bytes) {
    const fs::path draft = target.parent_path() / (".covsteiner-" + std::to_string(std::random_device()()));
    std::error_code ignored;
    std::optional<DiskFile> file(std::in_place, draft, "wbx");
    try {
        if (fs::exists(target))
            fs::permissions(draft, fs::status(target).permissions(), ignored);
        file->store(0, bytes);
        file.reset();
        fs::rename(draft, target);
    } catch (const std::system_error&) {
        file.reset();
        fs::remove(draft, ignored);
        throw;
    }
}

/// What goes past the old end is written first, so that a full disk shows before an old byte is touched.
void overwriteInPlace(const fs::path& target, std::string_view bytes) {
    std::string old(fs::file_size(target), '\0');
    DiskFile file(target, "r+b");
    old.resize(file.read(old.data(), old.size()));
    const std::size_t shared = std::min(old.size(), bytes.size());
    try {
        file.store(shared, bytes.substr(shared));
        file.store(0, bytes.substr(0, shared));
        fs::resize_file(target, bytes.size());
    } catch (const std::system_error&) {
        fs::resize_file(target, old.size());
        file.store(0, old);
        throw;
    }
}

void replaceFile(const fs::path& path, std::string_view bytes) {
    const fs::file_status status = fs::status(path);
    if (!fs::exists(status))
        return replaceByRenaming(linkTarget(path), bytes);
    if (!fs::is_regular_file(status)) // A pipe or a device. A folder fails here.
        return DiskFile(path, "wb").write(bytes);
    DiskFile(path, "ab").write({}); // Renaming would get round a file's being read-only.
    try {
        replaceByRenaming(linkTarget(path), bytes);
    } catch (const std::system_error& error) {
        // The folder is read-only or another user's, or the file is mounted by itself.
        for (const std::errc refusal : {std::errc::permission_denied, std::errc::operation_not_permitted,
                                        std::errc::read_only_file_system, std::errc::device_or_resource_busy})
            if (error.code() == refusal)
                return overwriteInPlace(path, bytes);
        throw;
    }
}

} // namespace

void io::checkFileSize(std::size_t bytes, const std::string& name) {
    if (bytes > maxBytes)
        throw BadInput(name + ": The file is larger than " + std::to_string(maxBytes >> 20)
                       + " MB, which is the limit.");
}

std::string io::readFile(const std::string& path) try {
    const fs::path native = nativePath(path);
    if (fs::is_directory(native))
        throw BadInput(path + ": Cannot read the file: It is a folder.");
    DiskFile file(native, "rb");
    const std::uintmax_t expected = fs::is_regular_file(native) ? fs::file_size(native) : 0;
    checkFileSize(expected, path);

    // A pipe has no size, so read until the end in any case.
    constexpr std::size_t chunk = 1 << 16;
    std::string bytes;
    bytes.reserve(expected + 2 * chunk);
    for (std::size_t count = chunk; count > 0;) {
        const std::size_t size = bytes.size();
        checkFileSize(size, path);
        bytes.resize(size + chunk);
        count = file.read(bytes.data() + size, chunk);
        bytes.resize(size + count);
    }
    return bytes;
} catch (const std::system_error& error) {
    throw BadInput(path + ": Cannot read the file: " + error.code().message() + ".");
}

void writeFile(const std::string& path, std::string_view bytes) try {
    replaceFile(nativePath(path), bytes);
} catch (const std::system_error& error) {
    throw std::runtime_error(path + ": Cannot write the file: " + error.code().message() + ".");
}

} // namespace covsteiner
