// A zip ends with a directory that has every file's name, size and CRC-32. libarchive keeps those
// CRCs to itself, so we read the directory here: that identifies an archive in one read, with
// nothing unpacked. Unpacking stays with libarchive.
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "bytes.h"
#include "catalogue.h"
#include "source.h"

enum {
    END_SIZE = 22,
    END64_SIZE = 56,
    LOCATOR64_SIZE = 20,
    SHORT_TAIL = 4096, // holds the whole directory of most sets
    LONG_TAIL = END_SIZE + 0xFFFF + LOCATOR64_SIZE + END64_SIZE, // with the longest comment
    DIRECTORY_MAX_SIZE = 4 << 20,
    ENTRY_SIGNATURE = 0x02014B50,
    EXTRA_ZIP64 = 1,
    FLAG_ENCRYPTED = 1,
};

// A piece of the archive.
struct window {
    uint8_t *data;
    uint64_t start;
    size_t size;
};

static bool window_read(struct window *window, int descriptor, uint64_t start, size_t size)
{
    free(window->data);
    *window = (struct window){or_exit(malloc(size + 1)), start, size};
    return pread(descriptor, window->data, size, (off_t)start) == (ssize_t)size;
}

// Finds the end record. The directory lies just before it, even after a self-extractor's stub.
static bool find_directory(const struct window *tail, uint64_t *start, uint64_t *size)
{
    for (size_t after = tail->size; after >= END_SIZE; after--) {
        size_t at = after - END_SIZE;
        if (memcmp(tail->data + at, "PK\5\6", 4) != 0)
            continue;
        struct reader field = reader_of(tail->data + at + 12, 4);
        *size = read_u32(&field);
        if (at >= LOCATOR64_SIZE + END64_SIZE &&
            memcmp(tail->data + at - LOCATOR64_SIZE, "PK\6\7", 4) == 0) {
            at -= LOCATOR64_SIZE + END64_SIZE;
            field = reader_of(tail->data + at + 40, 8);
            *size = read_u64(&field);
        }
        if (*size <= tail->start + at) {
            *start = tail->start + at - *size;
            return true;
        }
    }
    return false;
}

static uint64_t size_from_zip64(struct reader extra)
{
    while (extra.size && !extra.failed) {
        uint16_t kind = read_u16(&extra), size = read_u16(&extra);
        if (kind == EXTRA_ZIP64)
            return read_u64(&extra);
        read_bytes(&extra, size);
    }
    return UINT32_MAX;
}

static bool list_directory(struct source *source, struct reader in)
{
    while (in.size && !source->fault) {
        if (read_u32(&in) != ENTRY_SIGNATURE)
            return false;
        read_bytes(&in, 4); // versions
        uint16_t flags = read_u16(&in);
        read_bytes(&in, 6); // method, time
        uint32_t crc = read_u32(&in);
        read_bytes(&in, 4); // packed size
        uint64_t size = read_u32(&in);
        uint16_t name_size = read_u16(&in), extra_size = read_u16(&in);
        uint16_t comment_size = read_u16(&in);
        read_bytes(&in, 12); // disk, attributes, offset
        const char *name = (const char *)read_bytes(&in, name_size);
        const uint8_t *extra = read_bytes(&in, extra_size);
        read_bytes(&in, comment_size);
        if (in.failed)
            return false;
        if (size == UINT32_MAX)
            size = size_from_zip64(reader_of(extra, extra_size));

        struct file *file = source_add(source, name, name_size, size);
        if (!file)
            continue;
        file->crc = crc;
        file->has_crc = true;
        if (flags & FLAG_ENCRYPTED && catalogue_has_size(size))
            source_refuse_encrypted(source);
    }
    return true;
}

static bool read_tail(struct window *tail, int descriptor, uint64_t file_size, size_t size)
{
    if (size > file_size)
        size = file_size;
    return window_read(tail, descriptor, file_size - size, size);
}

void zip_index(struct source *source, int descriptor, uint64_t file_size)
{
    struct window window = {0};
    uint64_t start = 0, size = 0;
    bool found = (read_tail(&window, descriptor, file_size, SHORT_TAIL) &&
                  find_directory(&window, &start, &size)) ||
                 (read_tail(&window, descriptor, file_size, LONG_TAIL) &&
                  find_directory(&window, &start, &size));
    if (!found) {
        source->fault = phrase("Damaged: expected a zip's directory at the end of its %llu bytes, "
                               "found none. It was probably cut short; copy it again.",
                               (unsigned long long)file_size);
    } else if (size > DIRECTORY_MAX_SIZE) {
        source->fault = phrase("Refused: its list of files alone passes the limit of %d MiB. Pack "
                               "each set on its own.",
                               DIRECTORY_MAX_SIZE >> 20);
    } else if ((start < window.start && !window_read(&window, descriptor, start, size)) ||
               !list_directory(source, reader_of(window.data + (start - window.start), size))) {
        source->fault = phrase("Damaged: expected a list of files in the zip's directory, found "
                               "other bytes. Copy it again.");
    }
    free(window.data);
}
