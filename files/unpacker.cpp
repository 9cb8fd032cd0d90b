#include "files/unpacker.hpp"

#include <bzlib.h>
#include <isa-l/igzip_lib.h>
#include <lzma.h>
#include <zstd.h>

#include <cstdint>
#include <new>

namespace stringlab::files {
namespace {

constexpr const char* no_frame = "this is no header";
constexpr const char* bad_data = "invalid data or a wrong checksum";

/// Runs `step` on a stream with the four fields that ISA-L, liblzma and libbz2 have from zlib.
template <class Stream>
auto run_on(Stream& stream, std::span<char>& packed, std::span<char>& room, auto&& step) {
    stream.next_in = reinterpret_cast<decltype(stream.next_in)>(packed.data());
    stream.avail_in = packed.size();
    stream.next_out = reinterpret_cast<decltype(stream.next_out)>(room.data());
    stream.avail_out = room.size();
    const auto result = step(&stream);
    // On some damaged data, ISA-L 2.30 counts a byte more than it was given.
    if (stream.avail_in > packed.size() || stream.avail_out > room.size()) {
        throw Unpacker::Damage(bad_data);
    }
    packed = packed.last(stream.avail_in);
    room = room.last(stream.avail_out);
    return result;
}

class GzipUnpacker final : public Unpacker {
public:
    explicit GzipUnpacker(bool blocked) : blocked_(blocked) { isal_inflate_init(&state_); }

    void start_frame() override {
        isal_inflate_reset(&state_);
        header_ = {};
        at_ = At::start;
    }

    bool unpack(std::span<char>& packed, std::span<char>& room) override {
        if (at_ == At::start && packed.front() != '\x1f') throw Damage(no_frame);
        if (at_ != At::body) {
            // `isal_inflate` would read the header too, but forgets its flags between two calls.
            const int result = run_on(state_, packed, room, [this](inflate_state* state) {
                return isal_read_gzip_header(state, &header_);
            });
            if (result < 0) throw Damage(no_frame);
            at_ = result == ISAL_DECOMP_OK ? At::body : At::header;
            if (at_ == At::header) return false;
            state_.crc_flag = ISAL_GZIP_NO_HDR_VER;
        }
        if (run_on(state_, packed, room, isal_inflate) != ISAL_DECOMP_OK) throw Damage(bad_data);
        return state_.block_state == ISAL_BLOCK_FINISH;
    }

    /// gzip reads the two bytes of a signature, and takes a lone byte for a file that is cut off.
    bool is_garbage(std::string_view sequel) const override {
        return sequel.size() > 1 && !sequel.starts_with("\x1f\x8b");
    }

    bool is_padding(std::uint64_t /*zeros*/, bool end_file) const override { return end_file; }

    /// Each BGZF block is a whole member, so only the empty last one shows that none is lost.
    bool may_end() const override {
        return !blocked_ || header_.extra_len == 0 || state_.total_out == 0;
    }

private:
    enum class At { start, header, body };

    bool blocked_;
    At at_ = At::start;
    inflate_state state_{};
    isal_gzip_header header_{};
};

class LzmaUnpacker final : public Unpacker {
public:
    explicit LzmaUnpacker(bool xz) : xz_(xz) {}
    ~LzmaUnpacker() override { lzma_end(&stream_); }

    void start_frame() override {
        const lzma_ret result = xz_ ? lzma_stream_decoder(&stream_, UINT64_MAX, 0)
                                    : lzma_alone_decoder(&stream_, UINT64_MAX);
        if (result != LZMA_OK) throw std::bad_alloc();
    }

    bool unpack(std::span<char>& packed, std::span<char>& room) override {
        const lzma_ret result = run_on(
            stream_, packed, room, [](lzma_stream* stream) { return lzma_code(stream, LZMA_RUN); });
        if (result == LZMA_OK || result == LZMA_BUF_ERROR) return false;
        if (result == LZMA_STREAM_END) return true;
        if (result == LZMA_MEM_ERROR) throw std::bad_alloc();
        throw Damage(result == LZMA_FORMAT_ERROR ? no_frame : bad_data);
    }

    bool is_padding(std::uint64_t zeros, bool /*end_file*/) const override {
        return xz_ && zeros % 4 == 0;
    }

private:
    bool xz_;
    lzma_stream stream_{};
};

class Bzip2Unpacker final : public Unpacker {
public:
    ~Bzip2Unpacker() override { BZ2_bzDecompressEnd(&stream_); }

    void start_frame() override {
        BZ2_bzDecompressEnd(&stream_);
        if (BZ2_bzDecompressInit(&stream_, 0, 0) != BZ_OK) throw std::bad_alloc();
    }

    bool unpack(std::span<char>& packed, std::span<char>& room) override {
        const int result = run_on(stream_, packed, room, BZ2_bzDecompress);
        if (result == BZ_OK || result == BZ_STREAM_END) return result == BZ_STREAM_END;
        if (result == BZ_MEM_ERROR) throw std::bad_alloc();
        throw Damage(result == BZ_DATA_ERROR_MAGIC ? no_frame : bad_data);
    }

    /// A stream opens with "BZh" and a digit for its block size.
    bool is_garbage(std::string_view sequel) const override {
        constexpr std::string_view signature = "BZh";
        if (!signature.starts_with(sequel.substr(0, signature.size()))) return true;
        return sequel.size() > signature.size() && (sequel.back() < '1' || sequel.back() > '9');
    }

private:
    bz_stream stream_{};
};

class ZstdUnpacker final : public Unpacker {
public:
    ZstdUnpacker() : context_(ZSTD_createDCtx(), ZSTD_freeDCtx) {
        if (!context_) throw std::bad_alloc();
        // Genomes are often packed with --long, past the window that is allowed by default.
        ZSTD_DCtx_setParameter(context_.get(), ZSTD_d_windowLogMax,
                               ZSTD_dParam_getBounds(ZSTD_d_windowLogMax).upperBound);
    }

    void start_frame() override { ZSTD_DCtx_reset(context_.get(), ZSTD_reset_session_only); }

    bool unpack(std::span<char>& packed, std::span<char>& room) override {
        ZSTD_inBuffer from{packed.data(), packed.size(), 0};
        ZSTD_outBuffer to{room.data(), room.size(), 0};
        const std::size_t result = ZSTD_decompressStream(context_.get(), &to, &from);
        if (ZSTD_isError(result) != 0) throw Damage(ZSTD_getErrorName(result));
        packed = packed.subspan(from.pos);
        room = room.subspan(to.pos);
        return result == 0;
    }

private:
    std::unique_ptr<ZSTD_DCtx, std::size_t (*)(ZSTD_DCtx*)> context_;
};

}  // namespace

std::unique_ptr<Unpacker> unpacker_for(Packing packing) {
    if (packing == Packing::zstd) return std::make_unique<ZstdUnpacker>();
    if (packing == Packing::bzip2) return std::make_unique<Bzip2Unpacker>();
    if (packing == Packing::xz || packing == Packing::lzma) {
        return std::make_unique<LzmaUnpacker>(packing == Packing::xz);
    }
    return std::make_unique<GzipUnpacker>(packing == Packing::bgzf);
}

}  // namespace stringlab::files
