#include "jpeg_file.h"

#include <setjmp.h>
#include <stdio.h>

#include <jpeglib.h>

enum { CHUNK = 16384 };

struct job {
    struct jpeg_compress_struct codec; // first, so that callbacks can find the rest
    struct jpeg_error_mgr errors;
    struct jpeg_destination_mgr sink;
    struct bytes *out;
    jmp_buf escape;
};

static void fail(j_common_ptr codec)
{
    longjmp(((struct job *)codec)->escape, 1);
}

static boolean grow(j_compress_ptr codec)
{
    struct job *job = (struct job *)codec;
    job->sink.next_output_byte = bytes_extend(job->out, CHUNK);
    job->sink.free_in_buffer = CHUNK;
    if (!job->sink.next_output_byte)
        fail((j_common_ptr)codec);
    return TRUE;
}

static void begin(j_compress_ptr codec)
{
    grow(codec);
}

static void trim(j_compress_ptr codec)
{
    struct job *job = (struct job *)codec;
    job->out->size -= job->sink.free_in_buffer;
}

static bool compress(struct job *job, const uint32_t *pixels, unsigned width, unsigned height,
                     int quality)
{
    struct jpeg_compress_struct *codec = &job->codec;
    if (setjmp(job->escape))
        return false;
    jpeg_create_compress(codec);
    codec->dest = &job->sink;
    codec->image_width = width;
    codec->image_height = height;
    codec->input_components = 4;
    codec->in_color_space = __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__ ? JCS_EXT_BGRX : JCS_EXT_XRGB;
    jpeg_set_defaults(codec);
    jpeg_set_quality(codec, quality, TRUE);
    codec->comp_info[0].h_samp_factor = codec->comp_info[0].v_samp_factor = 1;
    jpeg_start_compress(codec, TRUE);
    while (codec->next_scanline < height) {
        JSAMPROW row = (JSAMPROW)(pixels + (size_t)codec->next_scanline * width);
        jpeg_write_scanlines(codec, &row, 1);
    }
    jpeg_finish_compress(codec);
    return true;
}

bool jpeg_file_encode(const uint32_t *pixels, unsigned width, unsigned height, int quality,
                      struct bytes *out)
{
    struct job job = {
        .sink = {.init_destination = begin, .empty_output_buffer = grow, .term_destination = trim},
        .out = out};
    job.codec.err = jpeg_std_error(&job.errors);
    job.errors.error_exit = fail;
    bool done = compress(&job, pixels, width, height, quality);
    jpeg_destroy_compress(&job.codec);
    return done;
}
