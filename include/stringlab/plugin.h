/* The interface of a stringlab plug-in: a shared library that exports stringlab_plugin().
 * docs/plugins.md has a walk-through. The header is C99 and needs nothing linked. */
#ifndef STRINGLAB_PLUGIN_H
#define STRINGLAB_PLUGIN_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Rises with every change to the types below. They only grow at their ends, so a plug-in of any
 * earlier version still loads. Version 2 added stringlab_query.parameters. */
#define STRINGLAB_PLUGIN_VERSION 2

/* What a phase returns. Any other value is reported as an error. */
#define STRINGLAB_OK 0
#define STRINGLAB_UNSUPPORTED 1 /* the input is outside the algorithm's range */

/* The empty string in stringlab_query.cost. */
#define STRINGLAB_NO_SYMBOL (-1)

/* Read-only, and not terminated: all 256 values are ordinary symbols. */
typedef struct stringlab_bytes {
    const unsigned char* data;
    size_t size;
} stringlab_bytes;

/* The kinds of stringlab_value. */
#define STRINGLAB_INTEGER 0
#define STRINGLAB_TEXT 1
#define STRINGLAB_LIST 2
#define STRINGLAB_RECORD 3

/* A parameter, or a part of one, shaped as in a case's JSON. A choice is a text, and its number is
 * its place among the choices. A table is always given whole, never by its name. */
typedef struct stringlab_value {
    int kind;
    const char* name; /* of an item of a record; otherwise "" */
    int64_t number;
    stringlab_bytes text;
    const struct stringlab_value* items; /* of a list or a record */
    size_t item_count;
} stringlab_value;

/* All of an input but the text. In a problem over two strings, a is patterns[0] and b is the
 * text; in one over one string, patterns[0] is empty. It stays valid until free_prepared has
 * returned. */
typedef struct stringlab_query {
    const stringlab_bytes* patterns;
    size_t pattern_count; /* 1, except in multi */
    uint64_t k;           /* approximate, mismatch; may be far above the pattern's length */
    uint64_t q;           /* qgram */
    int prosite;          /* regex: 1 if the pattern is in PROSITE's syntax */
    int unit_costs;       /* best-match, edit, alignment: 1 if every operation costs 1 */
    /* The price of turning one symbol into another; either may be STRINGLAB_NO_SYMBOL. */
    uint64_t (*cost)(const struct stringlab_query* query, int from, int to);
    /* A record of the problem's parameters that have no member above, in the problem's order. */
    const stringlab_value* parameters;
} stringlab_query;

/* Where a search writes its answer. */
typedef struct stringlab_answer {
    /* Appends one number. A match of two numbers takes two calls; matches come in any order.
     * A table, such as a suffix array, comes in its own order. Cast a negative number to uint64_t.
     *   exact, wildcard  start           multi       start, pattern index
     *   regex            end             approximate end, distance
     *   mismatch         start, mismatches
     *   best-match       start, end, distance
     *   the others       one number: the distance, cost or length */
    void (*put)(struct stringlab_answer* answer, uint64_t number);
    /* alignment: appends to the CIGAR, as in "2=1X3I". */
    void (*put_cigar)(struct stringlab_answer* answer, const char* text, size_t size);
} stringlab_answer;

/* Only problem, name and search are required. Each phase is timed on its own. */
typedef struct stringlab_algorithm {
    const char* problem; /* as in "exact" */
    const char* name;    /* as in "sunday" */
    const char* idea;    /* one line */
    const char* paper;

    /* Work on the query alone. What it stores in *prepared serves many texts, one at a time. */
    int (*prepare)(const stringlab_query* query, void** prepared);
    void (*free_prepared)(void* prepared);
    /* Work on the text alone. What it stores in *index serves many queries. */
    int (*index)(stringlab_bytes text, void** index);
    void (*free_index)(void* index);
    /* `prepared` and `index` are NULL where that phase is absent. */
    int (*search)(const stringlab_query* query, void* prepared, stringlab_bytes text, void* index,
                  stringlab_answer* answer);
} stringlab_algorithm;

typedef struct stringlab_library {
    uint32_t version; /* STRINGLAB_PLUGIN_VERSION */
    size_t algorithm_count;
    const stringlab_algorithm* algorithms;
} stringlab_library;

/* The one function that a plug-in defines. What it returns must stay valid. */
__attribute__((visibility("default"))) const stringlab_library* stringlab_plugin(void);

#ifdef __cplusplus
}
#endif

#endif
