#include "characters.h"

#include <locale.h>
#include <pthread.h>
#include <wctype.h>

#include "basics.h"

// The first range that holds a character counts. The C library knows the other scripts' marks.
static const struct {
    uint32_t first, last;
    enum character_class class;
} ranges[] = {
    {0x0000, 0x001F, CHARACTER_CONTROL},  {0x0020, 0x0020, CHARACTER_SPACE},
    {0x0021, 0x007E, CHARACTER_VISIBLE},  {0x007F, 0x009F, CHARACTER_CONTROL},
    {0x00A0, 0x00A0, CHARACTER_SPACE},    {0x00AD, 0x00AD, CHARACTER_UNSEEN},
    {0x034F, 0x034F, CHARACTER_UNSEEN},   {0x0300, 0x036F, CHARACTER_MARK},
    {0x061C, 0x061C, CHARACTER_UNSEEN},   {0x115F, 0x1160, CHARACTER_SPACE},
    {0x1680, 0x1680, CHARACTER_SPACE},    {0x17B4, 0x17B5, CHARACTER_UNSEEN},
    {0x180B, 0x180F, CHARACTER_JOINER},   {0x2000, 0x200A, CHARACTER_SPACE},
    {0x200C, 0x200D, CHARACTER_JOINER},   {0x200B, 0x200F, CHARACTER_UNSEEN},
    {0x2028, 0x202E, CHARACTER_CONTROL},  {0x202F, 0x202F, CHARACTER_SPACE},
    {0x205F, 0x205F, CHARACTER_SPACE},    {0x2066, 0x2069, CHARACTER_CONTROL},
    {0x2060, 0x206F, CHARACTER_UNSEEN},   {0x2800, 0x2800, CHARACTER_SPACE},
    {0x3000, 0x3000, CHARACTER_SPACE},    {0x3164, 0x3164, CHARACTER_SPACE},
    {0xFE00, 0xFE0F, CHARACTER_JOINER},   {0xFEFF, 0xFEFF, CHARACTER_CONTROL},
    {0xFFA0, 0xFFA0, CHARACTER_SPACE},    {0xFFF0, 0xFFFC, CHARACTER_UNSEEN},
    {0x13430, 0x1343F, CHARACTER_UNSEEN}, {0x1BCA0, 0x1BCA3, CHARACTER_UNSEEN},
    {0x1D159, 0x1D159, CHARACTER_SPACE},  {0x1D173, 0x1D17A, CHARACTER_UNSEEN},
    {0xE0020, 0xE007F, CHARACTER_JOINER}, {0xE0100, 0xE01EF, CHARACTER_JOINER},
    {0xE0000, 0xE0FFF, CHARACTER_UNSEEN},
};

static pthread_once_t once = PTHREAD_ONCE_INIT;
static locale_t unicode; // NULL on a system without it
static wctype_t combining;

static void open_locale(void)
{
    unicode = newlocale(LC_CTYPE_MASK, "C.UTF-8", NULL);
    combining = unicode ? wctype_l("combining", unicode) : 0;
}

enum character_class character_class(uint32_t code)
{
    for (size_t i = 0; i < COUNT_OF(ranges); i++)
        if (code >= ranges[i].first && code <= ranges[i].last)
            return ranges[i].class;
    pthread_once(&once, open_locale);
    return combining && iswctype_l(code, combining, unicode) ? CHARACTER_MARK : CHARACTER_VISIBLE;
}

uint32_t character_lower(uint32_t code)
{
    if (code < 0x80)
        return code >= 'A' && code <= 'Z' ? code - 'A' + 'a' : code;
    pthread_once(&once, open_locale);
    return unicode ? towlower_l(code, unicode) : code;
}
