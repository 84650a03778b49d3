#include "jpeg_picture.h"

#include <setjmp.h>
#include <stdio.h>

#include <jpeglib.h>

#include "scene.h"

struct decoding {
    struct jpeg_decompress_struct codec; // first, so that callbacks can find the rest
    struct jpeg_error_mgr errors;
    jmp_buf escape;
};

static void give_up(j_common_ptr codec)
{
    longjmp(((struct decoding *)codec)->escape, 1);
}

static void on_message(j_common_ptr codec, int level)
{
    if (level < 0) // a warning: the data is damaged
        give_up(codec);
}

static bool decompress(struct decoding *decoding, const uint8_t *data, size_t size,
                       uint32_t *pixels)
{
    struct jpeg_decompress_struct *codec = &decoding->codec;
    if (setjmp(decoding->escape))
        return false;
    jpeg_create_decompress(codec);
    jpeg_mem_src(codec, data, size);
    jpeg_read_header(codec, TRUE);
    if (codec->image_width > SCENE_MAX_SIDE || codec->image_height > SCENE_MAX_SIDE ||
        jpeg_has_multiple_scans(codec))
        return false;
    codec->out_color_space = __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? JCS_EXT_XRGB : JCS_EXT_BGRX;
    jpeg_start_decompress(codec);
    while (codec->output_scanline < codec->output_height) {
        JSAMPROW row = (JSAMPROW)(pixels + (size_t)codec->output_scanline * codec->output_width);
        if (!jpeg_read_scanlines(codec, &row, 1))
            return false;
    }
    return true;
}

bool jpeg_picture_decode(const uint8_t *data, size_t size, uint32_t *pixels, int *width,
                         int *height)
{
    struct decoding decoding = {0};
    decoding.codec.err = jpeg_std_error(&decoding.errors);
    decoding.errors.error_exit = give_up;
    decoding.errors.emit_message = on_message;
    bool done = decompress(&decoding, data, size, pixels);
    if (done) {
        *width = (int)decoding.codec.output_width;
        *height = (int)decoding.codec.output_height;
    }
    jpeg_destroy_decompress(&decoding.codec);
    return done;
}
