/* The timer macros of a file written for SMART make eight system calls in each search, which take
 * longer than most searches of a short text. The linker sends those calls here, and the C library
 * then reads the clock without entering the kernel. */
#include <sys/syscall.h>
#include <time.h>

/* NOLINTBEGIN(bugprone-reserved-identifier) */
long __real_syscall(long number, ...);

long __wrap_syscall(long number, long a, void* b, long c, long d, long e, long f) {
    if (number == SYS_clock_gettime) return clock_gettime((clockid_t)a, b);
    return __real_syscall(number, a, b, c, d, e, f);
}

/* Processor time always needs the kernel, so this gives the time that has passed. */
clock_t __wrap_clock(void) {
    const long nanoseconds_per_tick = 1000000000 / CLOCKS_PER_SEC;
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * CLOCKS_PER_SEC + now.tv_nsec / nanoseconds_per_tick;
}
/* NOLINTEND(bugprone-reserved-identifier) */
