#include "settings_load.h"

#include <pwd.h>
#include <sched.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "settings_table.h"
#include "text_file.h"

enum { SETTINGS_MAX_MIB = 4 };

static int default_threads(void)
{
    cpu_set_t cores;
    int count = sched_getaffinity(0, sizeof cores, &cores) == 0
                    ? CPU_COUNT(&cores)
                    : (int)sysconf(_SC_NPROCESSORS_ONLN);
    int most = setting_find(server_settings, "threads")->most;
    return count < 1 ? 1 : count > most ? most : count;
}

// NULL for a user without a home.
static char *default_data(void)
{
    const char *base = getenv("XDG_STATE_HOME"), *rest = "coinop";
    if (!base || base[0] != '/') { // the XDG specification says to ignore a relative one
        base = getenv("HOME");
        rest = ".local/state/coinop";
    }
    if (!base || !*base) {
        const struct passwd *user = getpwuid(getuid());
        if (!user)
            return NULL;
        base = user->pw_dir;
    }
    char *path;
    return needed(asprintf(&path, "%s/%s", base, rest) < 0 ? NULL : path);
}

void settings_init(struct settings *settings)
{
    *settings = (struct settings){
        .threads = default_threads(), .data = default_data(), .room_defaults.turn_seconds = -1};
    settings_reset(server_settings, settings);
    settings_reset(room_settings, &settings->room_defaults);
}

void settings_destroy(struct settings *settings)
{
    for (size_t i = 0; i < settings->room_count; i++) {
        struct standing_room *room = &settings->rooms[i];
        for (const struct setting *setting = room_settings; setting->key; setting++)
            setting_clear(setting, room);
        free(room->name);
        free(room->origin);
    }
    free(settings->rooms);
    for (const struct setting *setting = server_settings; setting->key; setting++)
        setting_clear(setting, settings);
    *settings = (struct settings){0};
}

static bool reject_flag(const struct arguments *arguments, struct problem *problem)
{
    const char *flags[SETTINGS_MAX_KEYS + 4] = {"config", "check", "help", "version"};
    for (size_t i = 0; server_settings[i].key; i++)
        flags[4 + i] = server_settings[i].key;
    if (arguments_is(arguments, "port") || arguments_is(arguments, "host"))
        return problem_set(problem, "There is no option --%s. Use --listen HOST:PORT.",
                           arguments->flag);
    return arguments_reject(arguments, flags, problem);
}

// A yes-or-no flag may stand alone, and may have "no-" in front.
static const char *flag_value(struct arguments *arguments, const struct setting **setting,
                              struct problem *problem)
{
    *setting = setting_find(server_settings, arguments->flag);
    if (!*setting && strncasecmp(arguments->flag, "no-", 3) == 0 && !arguments->value) {
        *setting = setting_find(server_settings, arguments->flag + 3);
        if (*setting && (*setting)->type == SETTING_BOOL)
            return "no";
        *setting = NULL;
    }
    if (!*setting) {
        reject_flag(arguments, problem);
        return NULL;
    }
    const char *next = *arguments->words;
    if ((*setting)->type == SETTING_BOOL && !arguments->value && (!next || *next == '-'))
        return "yes";
    return arguments_value(arguments, problem);
}

// What the command line says beside settings.
struct request {
    const char *config;
    bool check;
};

static bool apply_flags(struct settings *settings, struct arguments arguments,
                        struct request *request, struct problem *problem)
{
    bool given[SETTINGS_MAX_KEYS] = {0};
    *request = (struct request){0};
    while (arguments_next(&arguments)) {
        if (arguments_is(&arguments, "check") && !arguments.value) {
            request->check = true;
            continue;
        }
        if (arguments_is(&arguments, "config")) {
            if (request->config)
                return problem_set(problem, "--config is given twice. Put all in one file.");
            request->config = arguments_value(&arguments, problem);
            if (!request->config)
                return false;
            continue;
        }
        const struct setting *setting;
        const char *value = flag_value(&arguments, &setting, problem);
        if (!value)
            return false;
        // Flags replace the file's list, and add to each other.
        if (setting_is_list(setting) && !given[setting - server_settings])
            setting_clear(setting, settings);
        given[setting - server_settings] = true;
        if (!setting_parse(setting, settings, value, "", problem)) {
            struct problem cause = *problem; // which starts with the key
            return problem_set(problem, "--%s", cause.text);
        }
    }
    return true;
}

static bool apply_file(struct settings *settings, const char *path, struct problem *problem)
{
    char *text = text_file_load(path, "settings file", SETTINGS_MAX_MIB, problem);
    bool good = text && settings_read_ini(settings, text, path, problem);
    free(text);
    return good;
}

static bool apply_environment(struct settings *settings, struct problem *problem)
{
    for (const struct setting *setting = server_settings; setting->key; setting++) {
        const char *value = setting->variable ? getenv(setting->variable) : NULL;
        if (value && !setting_parse(setting, settings, value, "", problem))
            return problem_place(problem, "$%s", setting->variable);
    }
    return true;
}

static bool check_pair(const char *name, const char *cert, const char *key, struct problem *problem)
{
    return !cert == !key ||
           problem_set(problem, "%s-%s is set without %s-%s. Give both or neither.", name,
                       cert ? "cert" : "key", name, cert ? "key" : "cert");
}

static bool check_together(const struct settings *settings, struct problem *problem)
{
    if (!settings->data)
        return problem_set(problem, "This user has no home folder. Say where to keep rooms with "
                                    "--data DIR.");
    if (settings->create_rooms == CREATE_ADMIN && !settings->admin_key)
        return problem_set(problem, "create-rooms is admin, but there is no admin-key. Set one, "
                                    "or make create-rooms nobody.");
    return check_pair("tls", settings->tls_cert, settings->tls_key, problem) &&
           check_pair("nats", settings->nats_cert, settings->nats_key, problem);
}

bool settings_load(struct settings *settings, struct arguments *arguments, bool *check,
                   struct problem *problem)
{
    // The flags are read twice: first to find the file, and again to overrule it.
    struct request request;
    settings_init(settings);
    if (!apply_flags(settings, *arguments, &request, problem))
        return false;
    settings_destroy(settings);
    settings_init(settings);
    *check = request.check;
    return (!request.config || apply_file(settings, request.config, problem)) &&
           apply_environment(settings, problem) &&
           apply_flags(settings, *arguments, &request, problem) &&
           check_together(settings, problem);
}
