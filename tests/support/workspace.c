#include "support/workspace.h"

#include "store/store.h"

void
turn_main_loop(void)
{
    if (!g_main_context_iteration(NULL, FALSE))
        g_usleep(500);
}

void
settle(void)
{
    wait_until(pt_background_pending() == 0);
}

PtDocument *
open_document(const char *path)
{
    g_autoptr(PtInput) input = pt_input_new(path);
    g_autoptr(PtDataset) dataset = load(path);
    PtDocument *document = pt_document_new(input, dataset, NULL);

    wait_until(pt_document_is_settled(document));
    return document;
}

guint
count_stored(const char *history)
{
    g_autoptr(PtStore) store = pt_store_new(scratch_path(history));
    g_autoptr(GPtrArray) runs = pt_store_list(store, (PtStoreQuery){0}, NULL);

    return runs->len;
}
