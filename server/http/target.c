#include "target.h"

#include <ctype.h>

#include "basics.h"

// The library refuses escaped control characters too.
static bool is_stray_percent(const char *at)
{
    return *at == '%' && (!isxdigit((unsigned char)at[1]) || !isxdigit((unsigned char)at[2]) ||
                          at[1] < '2' || strncasecmp(at, "%7f", 3) == 0);
}

char *target_mend(const char *head)
{
    size_t length = strcspn(head, "\n"), strays = 0;
    for (size_t i = 0; i < length; i++)
        strays += is_stray_percent(head + i);
    if (!strays || !head[length])
        return NULL;
    char *line = allocate(length + 2 * strays + 2), *to = line;
    for (size_t i = 0; i <= length; i++) {
        *to++ = head[i];
        if (is_stray_percent(head + i))
            to = stpcpy(to, "25");
    }
    return line;
}

bool encodings_have_gzip(char *header)
{
    for (char *item; (item = strsep(&header, ","));) {
        item += strspn(item, " \t");
        item += strncasecmp(item, "x-", 2) == 0 ? 2 : 0;
        if (strcspn(item, " \t;") != 4 || strncasecmp(item, "gzip", 4) != 0)
            continue;
        const char *weight = strcasestr(item, "q=");
        return !weight || strtod(weight + 2, NULL) > 0;
    }
    return false;
}
