// Three nested recurrences, each in a table of 64-bit integers, with the test a(n) <= n at every index.
// Usage: nested hofstadter|conway|tanny LAST. It prints a(LAST).
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define TABULATE(term)                         \
    for (int64_t n = 3; n <= last; n++) {      \
        a[n] = (term);                         \
        if (a[n] > n) return EXIT_FAILURE;     \
    }

int main(int count, char **arguments) {
    if (count != 3) return EXIT_FAILURE;
    const char *name = arguments[1];
    int64_t last = strtoll(arguments[2], NULL, 10);
    int64_t *a = last < 2 ? NULL : malloc((last + 1) * sizeof *a);
    if (a == NULL) return EXIT_FAILURE;
    a[0] = a[1] = a[2] = 1;

    if (strcmp(name, "hofstadter") == 0) {
        TABULATE(a[n - a[n - 1]] + a[n - a[n - 2]])
    } else if (strcmp(name, "conway") == 0) {
        TABULATE(a[a[n - 1]] + a[n - a[n - 1]])
    } else if (strcmp(name, "tanny") == 0) {
        TABULATE(a[n - 1 - a[n - 1]] + a[n - 2 - a[n - 2]])
    } else {
        return EXIT_FAILURE;
    }

    printf("%lld\n", (long long)a[last]);
    return EXIT_SUCCESS;
}
