#include "gate.h"

#include <pthread.h>

#include "basics.h"

// Past this many remembered addresses, new ones share an entry until the next sweep.
enum { MAX_VISITORS = 200000 };

struct visitor {
    struct address key;
    int connections;
    int64_t buckets[ALLOWANCE_COUNT];
    LIST_ENTRY(visitor) link;
};

struct gate {
    int max_connections;
    int64_t period_ns[ALLOWANCE_COUNT], burst[ALLOWANCE_COUNT];
    struct network *proxies;
    size_t proxy_count;

    pthread_mutex_t lock;
    void *by_key;
    LIST_HEAD(, visitor) visitors;
    size_t visitor_count;
    struct visitor overflow;
};

struct gate *gate_new(const struct settings *settings, char error[SENTENCE_SIZE])
{
    struct gate *gate = allocate(sizeof *gate);
    pthread_mutex_init(&gate->lock, NULL);
    gate->max_connections = settings->max_connections_per_address;
    const struct {
        int count, seconds, burst_factor;
    } rates[ALLOWANCE_COUNT] = {
        [ALLOW_REQUEST] = {settings->max_requests_per_second, 1, 4},
        [ALLOW_NEW_ROOM] = {settings->max_new_rooms_per_hour, 3600, 1},
        [ALLOW_KEY_FAILURE] = {settings->max_key_failures_per_minute, 60, 1},
    };
    for (size_t i = 0; i < ALLOWANCE_COUNT; i++) {
        gate->period_ns[i] = rates[i].seconds * INT64_C(1000000000) / rates[i].count;
        gate->burst[i] = (int64_t)rates[i].count * rates[i].burst_factor;
    }
    gate->proxy_count = settings->trusted_proxies.count;
    gate->proxies = allocate((gate->proxy_count + 1) * sizeof *gate->proxies);
    for (size_t i = 0; i < gate->proxy_count; i++) {
        if (!network_parse(&gate->proxies[i], settings->trusted_proxies.items[i])) {
            snprintf(
                error, SENTENCE_SIZE,
                "trusted-proxy \"%.80s\" is no address. Give one such as 127.0.0.1 or 10.0.0.0/8.",
                settings->trusted_proxies.items[i]);
            gate_free(gate);
            return NULL;
        }
    }
    return gate;
}

void gate_free(struct gate *gate)
{
    if (!gate)
        return;
    tdestroy(gate->by_key, free);
    pthread_mutex_destroy(&gate->lock);
    free(gate->proxies);
    free(gate);
}

bool gate_is_proxy(const struct gate *gate, const struct address *address)
{
    for (size_t i = 0; i < gate->proxy_count; i++)
        if (network_holds(&gate->proxies[i], address))
            return true;
    return false;
}

struct address gate_visitor(const struct gate *gate, struct address peer, char *forwarded_for)
{
    while (*forwarded_for && gate_is_proxy(gate, &peer)) {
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
static struct visitor *lock_visitor(struct gate *gate, struct address key, bool needed)
{
    key = address_household(key);
    pthread_mutex_lock(&gate->lock);
    struct visitor *visitor = tree_find(&gate->by_key, &key, order_addresses);
    if (visitor || (!needed && gate->visitor_count >= MAX_VISITORS))
        return visitor ? visitor : &gate->overflow;
    visitor = allocate(sizeof *visitor);
    visitor->key = key;
    tree_add(&gate->by_key, visitor, order_addresses);
    LIST_INSERT_HEAD(&gate->visitors, visitor, link);
    gate->visitor_count++;
    return visitor;
}

static void forget(struct gate *gate, struct visitor *visitor)
{
    tdelete(visitor, &gate->by_key, order_addresses);
    LIST_REMOVE(visitor, link);
    gate->visitor_count--;
    free(visitor);
}

bool gate_enter(struct gate *gate, const struct address *address)
{
    struct visitor *visitor = lock_visitor(gate, *address, true);
    bool admitted = visitor->connections < gate->max_connections;
    visitor->connections += admitted;
    pthread_mutex_unlock(&gate->lock);
    return admitted;
}

void gate_leave(struct gate *gate, const struct address *address)
{
    struct visitor *visitor = lock_visitor(gate, *address, true);
    if (--visitor->connections == 0 && gate->visitor_count > MAX_VISITORS)
        forget(gate, visitor);
    pthread_mutex_unlock(&gate->lock);
}

bool gate_has(struct gate *gate, const struct address *address, enum allowance allowance,
              int64_t now_ns)
{
    const struct visitor *visitor = lock_visitor(gate, *address, false);
    bool has = bucket_has(visitor->buckets[allowance], now_ns, gate->period_ns[allowance],
                          gate->burst[allowance]);
    pthread_mutex_unlock(&gate->lock);
    return has;
}

bool gate_spend(struct gate *gate, const struct address *address, enum allowance allowance,
                int64_t now_ns)
{
    struct visitor *visitor = lock_visitor(gate, *address, false);
    bool had = bucket_take(&visitor->buckets[allowance], now_ns, gate->period_ns[allowance],
                           gate->burst[allowance]);
    pthread_mutex_unlock(&gate->lock);
    return had;
}

void gate_charge(struct gate *gate, const struct address *address, enum allowance allowance,
                 int64_t now_ns)
{
    int64_t *full_at = &lock_visitor(gate, *address, false)->buckets[allowance];
    *full_at = (*full_at > now_ns ? *full_at : now_ns) + gate->period_ns[allowance];
    pthread_mutex_unlock(&gate->lock);
}

void gate_sweep(struct gate *gate, int64_t now_ns)
{
    pthread_mutex_lock(&gate->lock);
    for (struct visitor *visitor = LIST_FIRST(&gate->visitors), *next; visitor; visitor = next) {
        next = LIST_NEXT(visitor, link);
        bool idle = visitor->connections == 0;
        for (size_t i = 0; i < ALLOWANCE_COUNT; i++)
            idle = idle && visitor->buckets[i] <= now_ns;
        if (idle)
            forget(gate, visitor);
    }
    pthread_mutex_unlock(&gate->lock);
}
