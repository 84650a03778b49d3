// The client's clocks. Only the connection and the program read them; the rest is given the time.
#pragma once

#include <stdint.h>
#include <time.h>

#define MS_US INT64_C(1000)
#define SECOND_US INT64_C(1000000)

static inline int64_t read_clock_us(clockid_t clock)
{
    struct timespec now;
    clock_gettime(clock, &now);
    return now.tv_sec * SECOND_US + now.tv_nsec / 1000;
}

static inline int64_t monotonic_us(void)
{
    return read_clock_us(CLOCK_MONOTONIC);
}

static inline int64_t thread_cpu_us(void)
{
    return read_clock_us(CLOCK_THREAD_CPUTIME_ID);
}
