#pragma once

#include <cstddef>
#include <optional>
#include <span>

#include "algorithms/core/bytes.hpp"

namespace stringlab::sandbox {

/// Whole pages between two stretches that no access may touch.
class GuardedBlock {
public:
    enum class Access {
        writable,  ///< until `seal`; a forked child gets its own copy
        mirrored   ///< read-only, and filled through a second mapping without a system call
    };

    /// `label` names the content in the report of a fault.
    GuardedBlock(std::size_t least_size, Access access, const char* label);
    ~GuardedBlock();
    GuardedBlock(const GuardedBlock&) = delete;
    GuardedBlock& operator=(const GuardedBlock&) = delete;

    Bytes view() const { return {view_, size_}; }
    std::span<Byte> to_fill() const { return {mirror_ != nullptr ? mirror_ : view_, size_}; }
    /// Makes a writable block read-only.
    void seal();
    /// Says which part of the view is the input.
    void set_content(Bytes content) { content_ = content; }

    /// A faulting address, in terms of the input that it lies in or near.
    struct Place {
        const char* label;
        std::ptrdiff_t index;
        std::size_t length;
    };
    /// Asks every block of this process. Safe in a signal handler.
    static std::optional<Place> locate(const void* address);

private:
    Byte* view_ = nullptr;
    Byte* mirror_ = nullptr;
    std::size_t size_;
    Bytes content_;
    const char* label_;
    GuardedBlock* next_ = nullptr;
};

}  // namespace stringlab::sandbox
