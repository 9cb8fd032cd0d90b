#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <stdexcept>
#include <string_view>

#include "files/signatures.hpp"

namespace stringlab::files {

/// A library's streaming decoder. A packed file is a row of frames (members, streams), each of
/// which can be unpacked by itself.
class Unpacker {
public:
    struct Damage : std::runtime_error {
        using runtime_error::runtime_error;
    };

    Unpacker() = default;
    Unpacker(const Unpacker&) = delete;
    Unpacker& operator=(const Unpacker&) = delete;
    virtual ~Unpacker() = default;

    /// Comes before each frame.
    virtual void start_frame() = 0;

    /// Shortens `packed` by what it reads and `room` by what it fills, and returns true at the end
    /// of the frame. Throws Damage.
    virtual bool unpack(std::span<char>& packed, std::span<char>& room) = 0;

    /// Does the format's own tool pass over what follows a frame, given its first `sequel_size`
    /// bytes, or fewer at the end of the file? If not, that must be another frame.
    virtual bool is_garbage(std::string_view /*sequel*/) const { return false; }
    static constexpr std::size_t sequel_size = 4;

    /// Does that tool take so many zeros after a frame without a word?
    virtual bool is_padding(std::uint64_t /*zeros*/, bool /*end_file*/) const { return false; }

    /// May the file end after the last frame?
    virtual bool may_end() const { return true; }
};

std::unique_ptr<Unpacker> unpacker_for(Packing packing);

}  // namespace stringlab::files
