// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "bytes/unpackers.hpp"

#include "support/failure.hpp"
#include "support/strings.hpp"

#include <bzlib.h>
#include <lzma.h>

#ifdef CORE_PERIPHERY_HAS_ISAL
#include <isa-l/igzip_lib.h>
#else
#include <zlib.h>
#endif

#ifdef CORE_PERIPHERY_HAS_ZSTD
#include <zstd.h>
#include <zstd_errors.h>
#endif

#include <cstdint>
#include <new>

namespace core_periphery::io::detail
{

namespace
{

// Runs call() on a library's stream, and advances the flow as far as it got.
// The libraries all name these fields as zlib does.
template <class Stream, class Call>
auto advance_flow(byte_flow& flow, Stream& stream, const Call& call)
{
    stream.next_in = reinterpret_cast<decltype(stream.next_in)>(flow.in);
    stream.avail_in = static_cast<std::uint32_t>(flow.in_left);
    stream.next_out = reinterpret_cast<decltype(stream.next_out)>(flow.out);
    stream.avail_out = static_cast<std::uint32_t>(flow.out_left);
    const auto code = call();
    flow = {flow.in + (flow.in_left - stream.avail_in), stream.avail_in,
        flow.out + (flow.out_left - stream.avail_out), stream.avail_out};
    return code;
}

void require_memory(bool granted)
{
    if (!granted)
        throw std::bad_alloc();
}

#ifdef CORE_PERIPHERY_HAS_ISAL

class gzip_unpacker : public unpacker
{
public:
    gzip_unpacker()
    {
        isal_gzip_header_init(&m_header);
        isal_inflate_init(&m_stream);
        m_stream.crc_flag = ISAL_GZIP_NO_HDR_VER;
    }

    outcome unpack(byte_flow& flow) override
    {
        if (advance_flow(flow, m_stream, [this] { return step(); }) < 0)
            return outcome::broken;
        return m_stream.block_state == ISAL_BLOCK_FINISH ? outcome::finished
                                                         : outcome::unfinished;
    }

private:
    // Left to itself, isal_inflate misreads a header that comes in two parts.
    int step()
    {
        if (!m_past_header)
        {
            const int code = isal_read_gzip_header(&m_stream, &m_header);
            if (code != ISAL_DECOMP_OK)
                return code;
            m_past_header = true;
        }
        return isal_inflate(&m_stream);
    }

    isal_gzip_header m_header{};
    inflate_state m_stream{};
    bool m_past_header = false;
};

#else

class gzip_unpacker : public unpacker
{
public:
    gzip_unpacker()
    {
        constexpr int expect_gzip_header = 16;
        require_memory(
            inflateInit2(&m_stream, MAX_WBITS + expect_gzip_header) == Z_OK);
    }
    ~gzip_unpacker() override { inflateEnd(&m_stream); }

    outcome unpack(byte_flow& flow) override
    {
        const int code = advance_flow(
            flow, m_stream, [this] { return inflate(&m_stream, Z_NO_FLUSH); });
        require_memory(code != Z_MEM_ERROR);
        if (code == Z_STREAM_END)
            return outcome::finished;
        return code == Z_OK ? outcome::unfinished : outcome::broken;
    }

private:
    z_stream m_stream{};
};

#endif

class bzip2_unpacker : public unpacker
{
public:
    bzip2_unpacker()
    {
        require_memory(BZ2_bzDecompressInit(&m_stream, 0, 0) == BZ_OK);
    }
    ~bzip2_unpacker() override { BZ2_bzDecompressEnd(&m_stream); }

    outcome unpack(byte_flow& flow) override
    {
        const int code = advance_flow(
            flow, m_stream, [this] { return BZ2_bzDecompress(&m_stream); });
        require_memory(code != BZ_MEM_ERROR);
        if (code == BZ_STREAM_END)
            return outcome::finished;
        return code == BZ_OK ? outcome::unfinished : outcome::broken;
    }

private:
    bz_stream m_stream{};
};

class xz_unpacker : public unpacker
{
public:
    xz_unpacker()
    {
        require_memory(
            lzma_stream_decoder(&m_stream, UINT64_MAX, 0) == LZMA_OK);
    }
    ~xz_unpacker() override { lzma_end(&m_stream); }

    outcome unpack(byte_flow& flow) override
    {
        const lzma_ret code = advance_flow(
            flow, m_stream, [this] { return lzma_code(&m_stream, LZMA_RUN); });
        require_memory(code != LZMA_MEM_ERROR);
        if (code == LZMA_STREAM_END)
            return outcome::finished;
        return code == LZMA_OK ? outcome::unfinished : outcome::broken;
    }

private:
    lzma_stream m_stream{};
};

#ifdef CORE_PERIPHERY_HAS_ZSTD

class zstd_unpacker : public unpacker
{
public:
    zstd_unpacker() { require_memory(m_stream != nullptr); }
    ~zstd_unpacker() override { ZSTD_freeDCtx(m_stream); }

    outcome unpack(byte_flow& flow) override
    {
        ZSTD_inBuffer in{flow.in, flow.in_left, 0};
        ZSTD_outBuffer out{flow.out, flow.out_left, 0};
        const std::size_t result = ZSTD_decompressStream(m_stream, &out, &in);
        flow = {flow.in + in.pos, in.size - in.pos, flow.out + out.pos,
            out.size - out.pos};
        const ZSTD_ErrorCode code = ZSTD_getErrorCode(result);
        require_memory(code != ZSTD_error_memory_allocation);
        if (code == ZSTD_error_frameParameter_windowTooLarge)
            fail_at(0,
                "its zstd window is larger than the limit of 128 MiB; read it "
                "with `zstd -dc --long=31 FILE | core-periphery -`");
        if (code != ZSTD_error_no_error)
            return outcome::broken;
        return result == 0 ? outcome::finished : outcome::unfinished;
    }

private:
    ZSTD_DCtx* m_stream = ZSTD_createDCtx();
};

#else

class zstd_unpacker : public unpacker
{
    outcome unpack(byte_flow&) override
    {
        fail_at(0,
            "it is compressed with zstd, and this program was built without "
            "libzstd; read it with `zstd -dc FILE | core-periphery -`");
    }
};

#endif

// pzstd starts with a frame that is to be skipped. Text could have that frame's
// mark, but not the zeros of its small size.
bool starts_like_zstd(std::string_view start)
{
    return starts_with(start, "\x28\xB5\x2F\xFD")
        || (start.size() >= 8 && (start[0] & 0xF0) == 0x50
            && start.substr(1, 3) == "\x2A\x4D\x18" && start[7] == '\0');
}

template <class Unpacker>
std::unique_ptr<unpacker> make_unpacker()
{
    return std::make_unique<Unpacker>();
}

} // namespace

const compression* compression_of(std::string_view start)
{
    static constexpr compression gzip{"gzip", make_unpacker<gzip_unpacker>};
    static constexpr compression bzip2{"bzip2", make_unpacker<bzip2_unpacker>};
    static constexpr compression xz{"xz", make_unpacker<xz_unpacker>};
    static constexpr compression zstd{"zstd", make_unpacker<zstd_unpacker>};
    start = start.substr(0, 10);
    if (starts_like_zstd(start))
        return &zstd;
    if (starts_with(start, "\x1F\x8B"))
        return &gzip;
    // Text could start with BZh, so the mark of a block or the end must follow.
    if (starts_with(start, "BZh")
        && (ends_with(start, "1AY&SY") || ends_with(start, "\x17rE8P\x90")))
        return &bzip2;
    return starts_with(start, "\xFD\x37zXZ") ? &xz : nullptr;
}

} // namespace core_periphery::io::detail
