/* PhiFormula in C, for the compiler to vectorise. Prints the median seconds of 101 passes over 65,536 values. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { COUNT = 65536, PASSES = 101 };

__attribute__((noinline))
static void phi(const int64_t *restrict real, const int64_t *restrict imaginary, int *restrict out)
{
    for (int k = 0; k < COUNT; k++) {
        uint64_t a = real[k] < 0 ? -(uint64_t)real[k] : (uint64_t)real[k];
        uint64_t b = imaginary[k] < 0 ? -(uint64_t)imaginary[k] : (uint64_t)imaginary[k];
        uint64_t u = (a | b) & -(a | b), halved = u >> 63;
        a >>= halved, b >>= halved, u >>= halved;
        uint64_t x = (a > b ? a : b) + u, y = ((a + b) >> 1) + u;
        uint64_t s = 62 - __builtin_clzll(x | 2), top = x >> s;
        int64_t result = 2 * (s + halved) + top - 2 + (top == y >> s);
        out[k] = x ? (int)result : -1;
    }
}

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec + time.tv_nsec / 1e9;
}

static int by_size(const void *left, const void *right)
{
    return (*(const double *)left > *(const double *)right) - (*(const double *)left < *(const double *)right);
}

int main(void)
{
    int64_t *real = malloc(COUNT * sizeof *real), *imaginary = malloc(COUNT * sizeof *imaginary);
    int *out = malloc(COUNT * sizeof *out);
    for (int k = 0; k < COUNT; k++) {
        real[k] = (uint64_t)mrand48() << 32 ^ (uint32_t)mrand48();
        imaginary[k] = (uint64_t)mrand48() << 32 ^ (uint32_t)mrand48();
    }
    real[0] = 90, imaginary[0] = 44;

    double seconds[PASSES];
    for (int pass = 0; pass < PASSES; pass++) {
        double start = now();
        phi(real, imaginary, out);
        seconds[pass] = now() - start;
    }
    qsort(seconds, PASSES, sizeof *seconds, by_size);
    printf("%.9f\n", seconds[PASSES / 2]);
    return out[0] != 11;
}
