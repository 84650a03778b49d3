#include "png_file.h"

#include <png.h>
#include <stdlib.h>

bool png_file_encode(const uint32_t *pixels, unsigned width, unsigned height, struct bytes *out)
{
    png_image image = {.version = PNG_IMAGE_VERSION,
                       .width = width,
                       .height = height,
                       .format = PNG_FORMAT_RGB,
                       .flags = PNG_IMAGE_FLAG_FAST};
    size_t count = (size_t)width * height, start = out->size;
    png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(image);
    uint8_t *file = bytes_extend(out, size);
    uint8_t *rgb = file && count ? malloc(count * 3) : NULL;
    for (size_t i = 0; rgb && i < count; i++) {
        rgb[3 * i] = (uint8_t)(pixels[i] >> 16);
        rgb[3 * i + 1] = (uint8_t)(pixels[i] >> 8);
        rgb[3 * i + 2] = (uint8_t)pixels[i];
    }
    bool done = rgb && png_image_write_to_memory(&image, file, &size, 0, rgb, 0, NULL);
    out->size = start + (done ? size : 0);
    free(rgb);
    return done;
}
