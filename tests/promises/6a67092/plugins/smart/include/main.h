/* What a file written for SMART includes, in our own words: a `main`, and timer macros that write
 * through global pointers which only that `main` sets. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

typedef struct {
    clock_t started, stopped;
} TIMER;

TIMER* _timer;
double *pre_time, *run_time;
clock_t start, end;

#define BEGIN_PREPROCESSING _timer->started = start = clock();
#define END_PREPROCESSING *pre_time = (double)((_timer->stopped = end = clock()) - start);
#define BEGIN_SEARCHING BEGIN_PREPROCESSING
#define END_SEARCHING *run_time = (double)((_timer->stopped = end = clock()) - start);

int search(unsigned char* x, int m, unsigned char* y, int n);

int main(int argc, char** argv) {
    static TIMER timer;
    static double times[2];
    static unsigned char text[1000];
    FILE* file = argc > 2 ? fopen(argv[2], "r") : NULL;
    if (file == NULL) return 1;
    _timer = &timer;
    pre_time = times;
    run_time = times + 1;
    const int n = (int)fread(text, 1, sizeof text / 2, file);
    printf("%d\n", search((unsigned char*)argv[1], (int)strlen(argv[1]), text, n));
    return fclose(file);
}
