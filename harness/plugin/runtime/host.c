/* Serves a plug-in's algorithm from a program of its own, which is what the sanitizers need.
 * Usage: watched PLACE SLACK, with a socket as descriptor 3. hosted/host.hpp has the protocol. */
#include <stdlib.h>
#include <string.h>
#include <stringlab/plugin.h>
#include <sys/socket.h>
#include <unistd.h>

/* NOLINTBEGIN(bugprone-reserved-identifier) */
#pragma weak stringlab_plugin
typedef int Count(unsigned char*, int, unsigned char*, int);
typedef int Starts(const stringlab_query*, void*, stringlab_bytes, void*, stringlab_answer*);
extern Count search __attribute__((weak));
extern Count* stringlab_count __attribute__((weak));
extern Starts* stringlab_starts __attribute__((weak));
extern void *_timer __attribute__((weak)), *pre_time __attribute__((weak)),
    *run_time __attribute__((weak));
void __gcov_dump(void);
void __sanitizer_set_death_callback(void (*callback)(void));

enum { channel = 3, fresh_query = 1 };
enum {
    at_flags,
    at_k,
    at_q,
    at_prosite,
    at_replace,
    at_insert,
    at_delete,
    at_exceptions,
    at_z,
    at_n,
    at_not_default,
    at_own_words,
    head
};
enum { at_status, at_count = 3, at_numbers, at_text = 6, reply_head = 8 };
enum { answered, declined, failed };

typedef struct {
    char* data;
    size_t size, room;
} Buffer;

static pid_t host;
static size_t slack;
static Buffer request, reply, cigar;

static void* extend(Buffer* buffer, size_t size) {
    if (buffer->size + size >= buffer->room) {
        buffer->room = 2 * (buffer->size + size) + 1;
        buffer->data = realloc(buffer->data, buffer->room);
        if (buffer->data == NULL) abort();
    }
    buffer->size += size;
    return buffer->data + buffer->size - size;
}

static int receive(void* to, size_t size) {
    for (ssize_t count = 0; size > 0; size -= count, to = (char*)to + count) {
        if ((count = recv(channel, to, size, 0)) <= 0) return 0;
    }
    return 1;
}

/* If the plug-in forks, its copy of the host must not reply too. */
static void end_if_copy(void) {
    if (getpid() != host) _Exit(0);
}

/* Runs before the plug-in's own start-up code, which may fork. */
__attribute__((constructor(101))) static void note_host(void) { host = getpid(); }

static void send_reply(uint64_t status, uint64_t count) {
    end_if_copy();
    const uint64_t words[reply_head] = {[at_status] = status,
                                        [at_count] = count,
                                        [at_numbers] = reply.size / 8 - reply_head,
                                        [at_text] = cigar.size};
    memcpy(reply.data, words, sizeof words);
    if (cigar.size > 0) memcpy(extend(&reply, cigar.size), cigar.data, cigar.size);
    for (size_t sent = 0; sent < reply.size;) {
        const ssize_t more = send(channel, reply.data + sent, reply.size - sent, 0);
        if (more <= 0) _Exit(1);
        sent += more;
    }
    reply.size = reply_head * sizeof(uint64_t);
    cigar.size = 0;
}

static void put(stringlab_answer* answer, uint64_t number) {
    (void)answer;
    memcpy(extend(&reply, sizeof number), &number, sizeof number);
}

static void put_cigar(stringlab_answer* answer, const char* text, size_t size) {
    (void)answer;
    if (size > 0) memcpy(extend(&cigar, size), text, size);
}

static uint64_t cost(const stringlab_query* query, int from, int to) {
    (void)query;
    const uint64_t* words = (const uint64_t*)request.data;
    if (from == to) return 0;
    for (size_t i = words[at_exceptions]; i-- > 0;) {
        const uint64_t* exception = words + head + 3 * i;
        if ((int)exception[0] == from + 1 && (int)exception[1] == to + 1) return exception[2];
    }
    return words[from < 0 ? at_insert : to < 0 ? at_delete : at_replace];
}

/* Each string is a block of its own. One of no bytes would be given one, so it lies at an end. */
static size_t lead_of(size_t size) { return size + slack == 0 ? 1 : slack; }

static stringlab_bytes guarded(const char* bytes, size_t size) {
    unsigned char* block = calloc(lead_of(size) + size + slack, 1);
    if (block == NULL) abort();
    memcpy(block + lead_of(size), bytes, size);
    return (stringlab_bytes){block + lead_of(size), size};
}

static void release(stringlab_bytes bytes) { free((void*)(bytes.data - lead_of(bytes.size))); }

/* Reads `size` words of one byte each, and moves `*next` past them. The copy ends in a NUL. */
static unsigned char* read_string(const uint64_t** next, size_t size) {
    unsigned char* bytes = calloc(size + 1, 1);
    if (bytes == NULL) abort();
    for (size_t i = 0; i < size; ++i) bytes[i] = (unsigned char)(*next)[i];
    *next += size;
    return bytes;
}

static stringlab_value read_value(const uint64_t** next) {
    enum { at_kind, at_number, at_name_size, at_text_size, at_item_count, value_head };
    const uint64_t* words = *next;
    *next += value_head;
    stringlab_value value = {.kind = (int)words[at_kind],
                             .number = (int64_t)words[at_number],
                             .item_count = words[at_item_count]};
    value.name = (const char*)read_string(next, words[at_name_size]);
    value.text = (stringlab_bytes){read_string(next, words[at_text_size]), words[at_text_size]};
    if (value.item_count == 0) return value;
    stringlab_value* items = calloc(value.item_count, sizeof *items);
    if (items == NULL) abort();
    for (size_t i = 0; i < value.item_count; ++i) items[i] = read_value(next);
    value.items = items;
    return value;
}

static void free_value(const stringlab_value* value) {
    for (size_t i = 0; i < value->item_count; ++i) free_value(&value->items[i]);
    free((void*)value->items);
    free((void*)value->text.data);
    free((void*)value->name);
}

static stringlab_algorithm phases;
static stringlab_value own;
static stringlab_query query;
static void* prepared;
static int prepare_code = STRINGLAB_UNSUPPORTED;

static void prepare(const uint64_t* words) {
    if (prepare_code == STRINGLAB_OK && phases.prepare && phases.free_prepared)
        phases.free_prepared(prepared);
    for (size_t i = 0; i < query.pattern_count; ++i) release(query.patterns[i]);
    free_value(&own);
    const uint64_t* own_words = words + head + 3 * words[at_exceptions];
    const uint64_t* lengths = own_words + words[at_own_words];
    own = read_value(&own_words);
    stringlab_bytes* patterns = realloc((void*)query.patterns, words[at_z] * sizeof *patterns);
    if (patterns == NULL) abort();
    const char* next = (const char*)(lengths + words[at_z]);
    for (size_t i = 0; i < words[at_z]; next += lengths[i++])
        patterns[i] = guarded(next, lengths[i]);
    const int unit = words[at_replace] == 1 && words[at_insert] == 1 && words[at_delete] == 1 &&
                     words[at_exceptions] == 0;
    query = (stringlab_query){
        patterns, words[at_z], words[at_k], words[at_q], (int)words[at_prosite], unit, cost, &own};
    prepared = NULL;
    prepare_code = phases.prepare ? phases.prepare(&query, &prepared) : STRINGLAB_OK;
}

static int run_phases(stringlab_bytes text) {
    if (prepare_code != STRINGLAB_OK) return prepare_code;
    void* built = NULL;
    int code = phases.index ? phases.index(text, &built) : STRINGLAB_OK;
    if (code != STRINGLAB_OK) return code;
    stringlab_answer answer = {put, put_cigar};
    code = phases.search(&query, prepared, text, built, &answer);
    if (phases.index && phases.free_index) phases.free_index(built);
    return code;
}

static void serve(Count* counter) {
    const uint64_t* words = (const uint64_t*)request.data;
    if (words[at_flags] & fresh_query) prepare(words);
    const stringlab_bytes text = guarded(request.data + request.size - words[at_n], words[at_n]);
    if (phases.search) {
        const int code = run_phases(text);
        send_reply(code == STRINGLAB_OK            ? answered
                   : code == STRINGLAB_UNSUPPORTED ? declined
                                                   : failed,
                   0);
    } else {
        const int count =
            counter((unsigned char*)query.patterns[0].data, (int)query.patterns[0].size,
                    (unsigned char*)text.data, (int)text.size);
        send_reply(count < 0 ? declined : answered, (uint64_t)count + 1);
    }
    release(text);
}

/* The linker makes this the start, since the plug-in may have a `main` of its own. */
int __wrap_main(int argc, char** argv) {
    if (argc != 3) return 2;
    slack = strtoul(argv[2], NULL, 10);
    __sanitizer_set_death_callback(__gcov_dump);
    if (&pre_time && &run_time) { /* SMART's timers */
        static double room[3][32];
        if (&_timer && !_timer) _timer = room[0];
        if (!pre_time) pre_time = room[1];
        if (!run_time) run_time = room[2];
    }
    if (stringlab_plugin) {
        phases = stringlab_plugin()->algorithms[strtoul(argv[1], NULL, 10)];
    } else if (&stringlab_starts) {
        phases.search = stringlab_starts;
    }
    extend(&reply, reply_head * sizeof(uint64_t));
    send_reply(answered, 0);
    for (uint64_t size = 0; receive(&size, sizeof size) && receive(extend(&request, size), size);
         request.size = 0) {
        serve(&stringlab_count ? stringlab_count : search);
    }
    __gcov_dump();
    _Exit(0);
}
/* NOLINTEND(bugprone-reserved-identifier) */
