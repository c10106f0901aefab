// The corrected box-ball rule on a dense random row, by table look-up. Prints nanoseconds for one cell and one step.
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { DENSE = 1000000, STEPS = 200, LENGTH = DENSE + 2 * STEPS };

static uint8_t cells[LENGTH], cell_after[3][3], carrier_after[3][3];

static int mod3(int x) { return (x % 3 + 3) % 3; }

static int field_max(int a, int b) { return mod3(2 * (a * a + a * b + b * b + a + b)); }

int main(void) {
    for (int cell = 0; cell < 3; cell++)
        for (int carrier = 0; carrier < 3; carrier++) {
            int next = mod3(field_max(0, -1) - field_max(cell - 1, -carrier));
            cell_after[cell][carrier] = next;
            carrier_after[cell][carrier] = mod3(carrier + cell - next);
        }
    for (int at = 0; at < DENSE; at++) cells[at] = rand() % 3;

    clock_t began = clock();
    for (int step = 0; step < STEPS; step++) {
        int carrier = 0;
        for (uint8_t *cell = cells; cell < cells + LENGTH; cell++) {
            int before = *cell;
            *cell = cell_after[before][carrier];
            carrier = carrier_after[before][carrier];
        }
    }
    double nanoseconds = 1e9 * (clock() - began) / CLOCKS_PER_SEC;

    // Printing the total keeps the compiler from dropping the work.
    long total = 0;
    for (int at = 0; at < LENGTH; at++) total += cells[at];
    printf("%.4f %ld\n", nanoseconds / STEPS / LENGTH, total);
}
