#include "address_limits.h"

#include <openssl/sha.h>
#include <pthread.h>

#include "basics.h"
#include "party.h"
#include "secret.h"

// Past this many remembered addresses, new ones share an entry until the next sweep.
enum { MAX_VISITORS = 200000 };

struct visitor {
    struct address key;
    int connections;
    int64_t buckets[ALLOWANCE_COUNT];
    LIST_ENTRY(visitor) link;
};

struct address_limits {
    int max_connections;
    int64_t period_ns[ALLOWANCE_COUNT], burst[ALLOWANCE_COUNT];
    struct network *proxies;
    size_t proxy_count;
    struct digest party_key;

    pthread_mutex_t lock;
    void *by_key;
    LIST_HEAD(, visitor) visitors;
    size_t visitor_count;
    struct visitor overflow;
};

// The key is not in the data folder, so what is stored there cannot be tried against addresses.
static struct digest make_party_key(const struct settings *settings)
{
    const char *const shared[] = {settings->admin_key, settings->nats_password,
                                  settings->nats_token,
                                  settings->nats ? settings->nats_prefix : NULL};
    for (size_t i = 0; i < COUNT_OF(shared); i++)
        if (shared[i])
            return digest_of(shared[i]);
    struct digest key;
    secret_random(&key, sizeof key);
    return key;
}

uint32_t address_limits_party(const struct address_limits *limits, const struct address *address)
{
    const struct {
        struct digest key;
        struct address household;
    } input = {limits->party_key, address_household(*address)};
    uint8_t hash[SHA256_DIGEST_LENGTH];
    must(SHA256((const uint8_t *)&input, sizeof input, hash));
    return PARTY_ADDRESS | (uint32_t)hash[0] << 16 | (uint32_t)hash[1] << 8 | hash[2];
}

struct address_limits *address_limits_new(const struct settings *settings,
                                          char error[SENTENCE_SIZE])
{
    struct address_limits *limits = allocate(sizeof *limits);
    pthread_mutex_init(&limits->lock, NULL);
    limits->party_key = make_party_key(settings);
    limits->max_connections = settings->max_connections_per_address;
    const struct {
        int count, seconds, burst_factor;
    } rates[ALLOWANCE_COUNT] = {
        [ALLOW_REQUEST] = {settings->max_requests_per_second, 1, 4},
        [ALLOW_NEW_ROOM] = {settings->max_new_rooms_per_hour, 3600, 1},
        [ALLOW_KEY_FAILURE] = {settings->max_key_failures_per_minute, 60, 1},
    };
    for (size_t i = 0; i < ALLOWANCE_COUNT; i++) {
        limits->period_ns[i] = rates[i].seconds * INT64_C(1000000000) / rates[i].count;
        limits->burst[i] = (int64_t)rates[i].count * rates[i].burst_factor;
    }
    limits->proxy_count = settings->trusted_proxies.count;
    limits->proxies = allocate((limits->proxy_count + 1) * sizeof *limits->proxies);
    for (size_t i = 0; i < limits->proxy_count; i++) {
        if (!network_parse(&limits->proxies[i], settings->trusted_proxies.items[i])) {
            snprintf(
                error, SENTENCE_SIZE,
                "trusted-proxy \"%.80s\" is no address. Give one such as 127.0.0.1 or 10.0.0.0/8.",
                settings->trusted_proxies.items[i]);
            address_limits_free(limits);
            return NULL;
        }
    }
    return limits;
}

void address_limits_free(struct address_limits *limits)
{
    if (!limits)
        return;
    tdestroy(limits->by_key, free);
    pthread_mutex_destroy(&limits->lock);
    free(limits->proxies);
    free(limits);
}

bool address_limits_is_proxy(const struct address_limits *limits, const struct address *address)
{
    for (size_t i = 0; i < limits->proxy_count; i++)
        if (network_holds(&limits->proxies[i], address))
            return true;
    return false;
}

struct address address_limits_visitor(const struct address_limits *limits, struct address peer,
                                      char *forwarded_for)
{
    while (*forwarded_for && address_limits_is_proxy(limits, &peer)) {
        char *comma = strrchr(forwarded_for, ',');
        struct address before;
        if (!address_parse(&before, comma ? comma + 1 : forwarded_for))
            break;
        peer = before;
        *(comma ? comma : forwarded_for) = '\0';
    }
    return peer;
}

static int order_addresses(const void *a, const void *b)
{
    return memcmp(a, b, sizeof(struct address));
}

// Takes the lock, which the caller releases. The limit on connections bounds the entries that are
// `needed`.
static struct visitor *lock_visitor(struct address_limits *limits, struct address key, bool needed)
{
    key = address_household(key);
    pthread_mutex_lock(&limits->lock);
    struct visitor *visitor = tree_find(&limits->by_key, &key, order_addresses);
    if (visitor || (!needed && limits->visitor_count >= MAX_VISITORS))
        return visitor ? visitor : &limits->overflow;
    visitor = allocate(sizeof *visitor);
    visitor->key = key;
    tree_add(&limits->by_key, visitor, order_addresses);
    LIST_INSERT_HEAD(&limits->visitors, visitor, link);
    limits->visitor_count++;
    return visitor;
}

static void forget(struct address_limits *limits, struct visitor *visitor)
{
    tdelete(visitor, &limits->by_key, order_addresses);
    LIST_REMOVE(visitor, link);
    limits->visitor_count--;
    free(visitor);
}

bool address_limits_enter(struct address_limits *limits, const struct address *address)
{
    struct visitor *visitor = lock_visitor(limits, *address, true);
    bool admitted = visitor->connections < limits->max_connections;
    visitor->connections += admitted;
    pthread_mutex_unlock(&limits->lock);
    return admitted;
}

void address_limits_leave(struct address_limits *limits, const struct address *address)
{
    struct visitor *visitor = lock_visitor(limits, *address, true);
    if (--visitor->connections == 0 && limits->visitor_count > MAX_VISITORS)
        forget(limits, visitor);
    pthread_mutex_unlock(&limits->lock);
}

bool address_limits_has(struct address_limits *limits, const struct address *address,
                        enum allowance allowance, int64_t now_ns)
{
    const struct visitor *visitor = lock_visitor(limits, *address, false);
    bool has = bucket_has(visitor->buckets[allowance], now_ns, limits->period_ns[allowance],
                          limits->burst[allowance]);
    pthread_mutex_unlock(&limits->lock);
    return has;
}

bool address_limits_spend(struct address_limits *limits, const struct address *address,
                          enum allowance allowance, int64_t now_ns)
{
    struct visitor *visitor = lock_visitor(limits, *address, false);
    bool had = bucket_take(&visitor->buckets[allowance], now_ns, limits->period_ns[allowance],
                           limits->burst[allowance]);
    pthread_mutex_unlock(&limits->lock);
    return had;
}

void address_limits_charge(struct address_limits *limits, const struct address *address,
                           enum allowance allowance, int64_t now_ns)
{
    int64_t *full_at = &lock_visitor(limits, *address, false)->buckets[allowance];
    *full_at = (*full_at > now_ns ? *full_at : now_ns) + limits->period_ns[allowance];
    pthread_mutex_unlock(&limits->lock);
}

void address_limits_sweep(struct address_limits *limits, int64_t now_ns)
{
    pthread_mutex_lock(&limits->lock);
    for (struct visitor *visitor = LIST_FIRST(&limits->visitors), *next; visitor; visitor = next) {
        next = LIST_NEXT(visitor, link);
        bool idle = visitor->connections == 0;
        for (size_t i = 0; i < ALLOWANCE_COUNT; i++)
            idle = idle && visitor->buckets[i] <= now_ns;
        if (idle)
            forget(limits, visitor);
    }
    pthread_mutex_unlock(&limits->lock);
}
