// Small tools that all of the server's plumbing uses.
#pragma once

#include <search.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/queue.h>
#include <time.h>

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))
#define OWNER_OF(pointer, type, member) ((type *)((char *)(pointer)-offsetof(type, member)))

// Every allocation is bounded by a limit, so one that fails means that the host is out of memory.
// The server then stops, and its rooms come back from their last checkpoint.
__attribute__((returns_nonnull)) static inline void *must(void *memory)
{
    if (!memory) {
        fputs("coinop-server: out of memory\n", stderr);
        abort();
    }
    return memory;
}

static inline void *allocate(size_t size)
{
    return must(calloc(1, size));
}

static inline void prefetch(const void *memory, size_t size)
{
    for (size_t offset = 0; offset < size; offset += 64)
        __builtin_prefetch((const char *)memory + offset);
}

static inline int64_t clock_ns(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * INT64_C(1000000000) + now.tv_nsec;
}

static inline int64_t clock_ms(void)
{
    return clock_ns() / 1000000;
}

// A token bucket that holds `burst` and gains one every `period`, in any unit of time. `full_at`
// starts at 0 and is the time at which it will be full again.
static inline bool bucket_has(int64_t full_at, int64_t now, int64_t period, int64_t burst)
{
    return full_at - now <= period * (burst - 1);
}

static inline bool bucket_take(int64_t *full_at, int64_t now, int64_t period, int64_t burst)
{
    if (!bucket_has(*full_at, now, period, burst))
        return false;
    *full_at = (*full_at > now ? *full_at : now) + period;
    return true;
}

// The C library's balanced trees hold pointers to keys that are embedded in their owners. Unlike a
// hash table, they cannot be made slow by chosen keys.
typedef int tree_order(const void *a, const void *b);

static inline void *tree_find(void *const *tree, const void *key, tree_order *order)
{
    void **node = tfind(key, tree, order);
    return node ? *node : NULL;
}

static inline void tree_add(void **tree, void *key, tree_order *order)
{
    must(tsearch(key, tree, order));
}

static inline int order_strings(const void *a, const void *b)
{
    return strcmp(a, b);
}

static inline int order_u32(const void *a, const void *b)
{
    uint32_t x = *(const uint32_t *)a, y = *(const uint32_t *)b;
    return (x > y) - (x < y);
}
