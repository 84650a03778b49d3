// The settings for people to read: --check and --help.
#include <stdlib.h>
#include <string.h>

#include "settings_load.h"
#include "settings_table.h"
#include "text.h"
#include "url.h"

enum { HELP_COLUMN = 30, HELP_WIDTH = 100 };

static void print_string(FILE *out, const char *key, const char *value)
{
    char *copy = needed(strdup(value));
    text_neutralise(copy);
    size_t size = strlen(copy);
    bool needs_quotes = size && (strpbrk(copy, ";#\"'") || copy[0] == ' ' || copy[size - 1] == ' ');
    const char *quote = !needs_quotes ? "" : strchr(copy, '"') ? "'" : "\"";
    fprintf(out, "%s = %s%s%s\n", key, quote, copy, quote);
    free(copy);
}

// Leaves out each URL's user, password or token.
static void print_urls(FILE *out, const char *key, const char *urls)
{
    char *copy = needed(strdup(urls)), *rest = copy;
    text_neutralise(copy);
    fprintf(out, "%s%s = ", strchr(urls, '@') ? "# " : "", key);
    for (const char *url; (url = strsep(&rest, ","));) {
        const char *host = strrchr(url, '@'), *login = url_after_scheme(url);
        if (host)
            fprintf(out, "%.*s(hidden)", login <= host ? (int)(login - url) : 0, url);
        fprintf(out, "%s%s", host ? host : url, rest ? "," : "\n");
    }
    free(copy);
}

static void print_listen(FILE *out, const struct settings *settings)
{
    const char *host = settings->listen_host ? settings->listen_host : "";
    char address[300];
    snprintf(address, sizeof address, strchr(host, ':') ? "[%s]:%d" : "%s:%d", host,
             settings->listen_port);
    print_string(out, "listen", address);
}

static void print_setting(FILE *out, const struct setting *setting, const void *owner)
{
    const void *field = setting_field(setting, owner);
    const char *key = setting->key;
    const char *string = setting_is_string(setting) ? *(char *const *)field : NULL;
    const struct string_list *list = setting_is_list(setting) ? field : NULL;
    if (setting->type == SETTING_LISTEN)
        print_listen(out, owner);
    else if (setting->type == SETTING_BOOL)
        print_string(out, key, *(const bool *)field ? "yes" : "no");
    else if (setting->type == SETTING_CREATION)
        print_string(out, key, room_creation_names[*(const enum room_creation *)field]);
    else if (setting->type == SETTING_NUMBER && *(const int *)field >= 0)
        fprintf(out, "%s = %d\n", key, *(const int *)field);
    else if (string && (setting->type == SETTING_KEY || setting->type == SETTING_SECRET))
        fprintf(out, "# %s = (hidden)\n", key);
    else if (string && setting->type == SETTING_URLS)
        print_urls(out, key, string);
    else if (string)
        print_string(out, key, string);
    else if (!list || !list->count)
        fprintf(out, "# %s is not set\n", key);
    for (size_t i = 0; list && i < list->count; i++)
        print_string(out, key, list->items[i]);
}

void settings_print(const struct settings *settings, FILE *out)
{
    fputs("[server]\n", out);
    for (const struct setting *setting = server_settings; setting->key; setting++)
        print_setting(out, setting, settings);
    for (size_t i = 0; i < settings->room_count; i++) {
        fprintf(out, "\n[room %s]\n", settings->rooms[i].name);
        for (const struct setting *setting = room_settings; setting->key; setting++)
            print_setting(out, setting, &settings->rooms[i]);
    }
}

// Fills lines from the help column to the margin. `column` is where the cursor stands.
static void print_wrapped(FILE *out, const char *text, int column)
{
    for (bool first = true; *text; first = false) {
        int size = (int)strcspn(text, " ");
        if (first ? column + 2 > HELP_COLUMN : column + 1 + size > HELP_WIDTH) {
            fputc('\n', out);
            column = 0;
        }
        column += fprintf(out, "%*s%.*s", column < HELP_COLUMN ? HELP_COLUMN - column : 1, "", size,
                          text);
        text += size + (text[size] == ' ');
    }
    fputc('\n', out);
}

static void print_entry(FILE *out, const struct setting *setting, bool as_flag)
{
    char range[48] = "", text[320];
    if (setting->type == SETTING_NUMBER)
        snprintf(range, sizeof range, "; %d to %d", setting->least, setting->most);
    else if (setting->type == SETTING_KEY)
        snprintf(range, sizeof range, "; at least %d characters", setting->least);
    else if (setting_is_list(setting))
        snprintf(range, sizeof range, "; may be repeated");
    const char *remark = setting->initial ? setting->initial : setting->variable;
    const char *opening = setting->initial ? " (default: " : " (or $";
    snprintf(text, sizeof text, "%s%s%s%s%s", setting->help, range, remark ? opening : "",
             remark ? remark : "", remark ? ")" : "");
    if (setting->heading)
        fprintf(out, "\n%s:\n", setting->heading);
    int column =
        fprintf(out, as_flag ? "  --%s %s" : "  %s = %s", setting->key, setting->value_name);
    print_wrapped(out, text, column);
}

void settings_print_help(FILE *out)
{
    for (const struct setting *setting = server_settings; setting->key; setting++)
        print_entry(out, setting, true);
    fputs("\nIn the file, a [room NAME] section declares a room that always exists:\n", out);
    for (const struct setting *setting = room_settings; setting->key; setting++)
        print_entry(out, setting, false);
}
