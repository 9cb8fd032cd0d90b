/* In the form of SMART's files. It declines patterns of one symbol, and writes past the text. */
#include "include/main.h"

int search(unsigned char* x, int m, unsigned char* y, int n) {
    if (m < 2) return -1;
    BEGIN_PREPROCESSING
    y[n] = x[0];
    END_PREPROCESSING
    BEGIN_SEARCHING
    int count = 0;
    for (int i = 0;; ++i) {
        while (y[i] != x[0]) ++i;
        if (i + m > n) break;
        count += memcmp(x, y + i, m) == 0;
    }
    END_SEARCHING
    return count;
}
