#include "engine/runs/colour-book.h"

#include "core/arrays.h"
#include "core/overlap.h"
#include "core/random.h"

/* Each recent colouring costs memory, so large data keeps fewer. */
#define MAX_RECENT 8
#define MAX_RECENT_NODES 2000000

/* A prime, so that a sample of pixels does not fall into columns. */
#define MAX_SAMPLED 8191

struct PtColourBook {
    GMutex lock;       /* of the rest */
    GHashTable *slots; /* from a partition's fingerprint to a slot for each of its communities */
    GPtrArray *recent; /* of PtColouring, the latest first */
};

/* The count makes sure that two partitions which share one can also share an array of slots. */
typedef struct {
    guint64 hash;
    gint64 n_communities;
} Fingerprint;

static GBytes *
fingerprint_of(const PtPartition *partition)
{
    Fingerprint fingerprint = {0, partition->n_communities};

    for (int node = 0; node < partition->n_nodes; node++)
        fingerprint.hash = pt_random_next(&(PtRandom){fingerprint.hash + partition->labels[node]});
    return g_bytes_new(&fingerprint, sizeof fingerprint);
}

PtColourBook *
pt_colour_book_new(void)
{
    PtColourBook *book = g_atomic_rc_box_new0(PtColourBook);

    g_mutex_init(&book->lock);
    book->slots =
        g_hash_table_new_full(g_bytes_hash, g_bytes_equal, (GDestroyNotify)g_bytes_unref, g_free);
    book->recent = g_ptr_array_new_with_free_func((GDestroyNotify)pt_colouring_unref);
    return book;
}

PtColourBook *
pt_colour_book_ref(PtColourBook *book)
{
    return g_atomic_rc_box_acquire(book);
}

static void
clear_book(gpointer data)
{
    PtColourBook *book = data;

    g_mutex_clear(&book->lock);
    g_hash_table_unref(book->slots);
    g_ptr_array_unref(book->recent);
}

void
pt_colour_book_unref(PtColourBook *book)
{
    g_atomic_rc_box_release_full(book, clear_book);
}

/* Of a sample of the nodes, those that would keep their colour. */
static int
count_matched(const PtPartition *partition, const PtColouring *other)
{
    int n_sampled = MIN(partition->n_nodes, MAX_SAMPLED), count = 0;
    g_autofree int *labels = PT_NEW(int, n_sampled);
    g_autofree int *slots = PT_NEW(int, n_sampled);

    for (int i = 0; i < n_sampled; i++) {
        gint64 node = (gint64)i * partition->n_nodes / n_sampled;

        labels[i] = partition->labels[node];
        slots[i] = other->node_slots[node];
    }

    g_autoptr(PtOverlap) overlap = pt_overlap_new(labels, slots, n_sampled);
    g_autofree int *matches = pt_overlap_match(overlap, NULL);
    for (int i = 0; i < overlap->n_cells; i++)
        if (matches[overlap->cells[i].row] == overlap->cells[i].column)
            count += overlap->cells[i].count;
    return count;
}

static const PtColouring *
most_similar(const PtColourBook *book, const PtPartition *partition)
{
    const PtColouring *best = NULL;
    int most = -1;

    for (guint i = 0; i < book->recent->len; i++) {
        int count = count_matched(partition, book->recent->pdata[i]);

        if (count > most) {
            most = count;
            best = book->recent->pdata[i];
        }
    }
    return best;
}

static void
remember(PtColourBook *book, GBytes *fingerprint, PtColouring *colouring)
{
    int n_kept = CLAMP(MAX_RECENT_NODES / MAX(colouring->n_nodes, 1), 1, MAX_RECENT);

    g_hash_table_insert(book->slots, g_bytes_ref(fingerprint),
                        pt_ints_copy(colouring->label_slots, colouring->n_labels));
    g_ptr_array_insert(book->recent, 0, pt_colouring_ref(colouring));
    g_ptr_array_set_size(book->recent, MIN((int)book->recent->len, n_kept));
}

static PtColouring *
own_colours(const PtRun *run)
{
    const PtPartition *partition = run->partition;

    if (run->markup.strokes)
        return pt_colouring_new_painted(partition->labels, partition->n_nodes, run->markup.strokes);
    if (run->slots)
        return pt_colouring_new_from_slots(partition, run->slots);
    return pt_colouring_new(partition->labels, partition->n_nodes, NULL);
}

typedef enum {
    PEEK,
    ADOPT,
    MATCH,
} Policy;

static PtColouring *
look_up(PtColourBook *book, const PtRun *run, Policy policy)
{
    if (!book || run->markup.strokes)
        return own_colours(run);

    const PtPartition *partition = run->partition;
    g_autoptr(GBytes) fingerprint = fingerprint_of(partition);
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&book->lock);
    const int *slots = g_hash_table_lookup(book->slots, fingerprint);
    if (slots)
        return pt_colouring_new_from_slots(partition, slots);

    const PtColouring *model = policy == MATCH ? most_similar(book, partition) : NULL;
    PtColouring *colouring =
        model ? pt_colouring_new(partition->labels, partition->n_nodes, model) : own_colours(run);
    if (policy != PEEK)
        remember(book, fingerprint, colouring);
    return colouring;
}

PtColouring *
pt_colour_book_peek(PtColourBook *book, const PtRun *run)
{
    return look_up(book, run, PEEK);
}

PtColouring *
pt_colour_book_adopt(PtColourBook *book, const PtRun *run)
{
    return look_up(book, run, ADOPT);
}

PtColouring *
pt_colour_book_match(PtColourBook *book, const PtRun *run)
{
    return look_up(book, run, MATCH);
}

void
pt_colour_book_colour_run(PtColourBook *book, PtRun *run)
{
    g_autoptr(PtColouring) colouring = pt_colour_book_match(book, run);

    g_free(run->slots);
    run->slots = pt_ints_copy(colouring->label_slots, colouring->n_labels);
}
