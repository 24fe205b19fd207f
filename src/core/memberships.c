#include "core/memberships.h"

#include "core/arrays.h"

PtMemberships *
pt_memberships_new(int n_nodes, int width)
{
    PtMemberships *memberships = g_atomic_rc_box_new0(PtMemberships);

    memberships->n_nodes = n_nodes;
    memberships->width = width;
    memberships->shares = PT_NEW(PtShare, pt_memberships_n_places(memberships));
    for (gsize i = 0; i < pt_memberships_n_places(memberships); i++)
        memberships->shares[i] = (PtShare){-1, 0};
    return memberships;
}

PtMemberships *
pt_memberships_copy(const PtMemberships *memberships)
{
    PtMemberships *copy = pt_memberships_new(memberships->n_nodes, memberships->width);

    for (gsize i = 0; i < pt_memberships_n_places(copy); i++)
        copy->shares[i] = memberships->shares[i];
    return copy;
}

static void
clear_memberships(gpointer data)
{
    g_free(((PtMemberships *)data)->shares);
}

void
pt_memberships_unref(PtMemberships *memberships)
{
    g_atomic_rc_box_release_full(memberships, clear_memberships);
}

int
pt_memberships_limit(const PtMemberships *memberships)
{
    int largest = -1;

    for (gsize i = 0; i < pt_memberships_n_places(memberships); i++)
        largest = MAX(largest, memberships->shares[i].community);
    return largest + 1;
}

void
pt_memberships_rename(PtMemberships *memberships, const int *renamed)
{
    for (gsize i = 0; i < pt_memberships_n_places(memberships); i++)
        if (memberships->shares[i].community >= 0)
            memberships->shares[i].community = renamed[memberships->shares[i].community];
}

static int
compare_shares(const void *a, const void *b)
{
    const PtShare *left = a, *right = b;

    if (left->share != right->share)
        return left->share > right->share ? -1 : 1;
    return right->community - left->community;
}

void
pt_memberships_merge_repeats(PtMemberships *memberships)
{
    for (int node = 0; node < memberships->n_nodes; node++) {
        PtShare *shares = pt_memberships_of(memberships, node);

        for (int i = 1; i < memberships->width; i++) {
            for (int earlier = 0; earlier < i; earlier++) {
                if (shares[earlier].community == shares[i].community) {
                    shares[earlier].share += shares[i].share;
                    shares[i] = (PtShare){-1, 0};
                }
            }
        }
        qsort(shares, memberships->width, sizeof *shares, compare_shares);
    }
}
