// The Conolly recurrence for Z at n = 3..LAST, on one thread and without overflow checks.
// Usage: conolly LAST
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

enum { LOW_BITS = 8, BLOCK = 1 << LOW_BITS, OFFSETS = 2 * BLOCK + 128 };

static uint16_t within_block[OFFSETS];

static inline int64_t binary_value(int64_t rank) { return rank + rank - __builtin_popcountll(rank); }

// The least rank whose binary value reaches r. It lies in the block of r/2 or in the next.
static inline int64_t count(int64_t r) {
    int64_t block = (r >> 1) & -BLOCK;
    if (binary_value(block + BLOCK) <= r) block += BLOCK;
    return block + within_block[r - binary_value(block)];
}

int main(int argc, char **argv) {
    if (argc != 2) return 2;
    for (int offset = 1; offset < OFFSETS; offset++) {
        int rank = within_block[offset - 1];
        within_block[offset] = rank + (rank < BLOCK && binary_value(rank) < offset);
    }

    int64_t last = strtoll(argv[1], NULL, 10), wrong = 0;
    for (int64_t n = 3; n <= last; n++)
        wrong += count(n - count(n - 1)) + count(n - 1 - count(n - 2)) != count(n);
    printf("%lld wrong\n", (long long)wrong);
    return wrong > 0;
}
