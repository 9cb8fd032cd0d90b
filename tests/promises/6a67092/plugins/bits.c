/* Shift-And in a word of the type that --cflags names. It is wrong for longer patterns. */
int search(unsigned char* p, int m, unsigned char* t, int n) {
    WORD masks[256] = {0};
    WORD state = 0;
    int count = 0;
    for (int j = 0; j < m; ++j) masks[p[j]] |= (WORD)1 << j;
    for (int i = 0; i < n; ++i) {
        state = (state << 1 | 1) & masks[t[i]];
        count += state >> (m - 1) & 1;
    }
    return count;
}
