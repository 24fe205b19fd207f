#include "engine/inputs/samples.h"

#include <glib/gi18n.h>

#include "core/error.h"
#include "data/sample-resources.h"
#include "model/generator.h"

static const PtSample samples[] = {
    {"sample:karate", N_("Karate club"), N_("Friendships in a club that split in two"),
     "W. W. Zachary, Journal of Anthropological Research 33, 452–473 (1977)", .file = "karate.gml"},
    {"sample:dolphins", N_("Dolphins"), N_("Who swims with whom in Doubtful Sound"),
     "D. Lusseau, K. Schneider, O. J. Boisseau, P. Haase, E. Slooten and S. M. Dawson, Behavioral "
     "Ecology and Sociobiology 54, 396–405 (2003)",
     .file = "dolphins.gml"},
    {"sample:lesmis", N_("Les Misérables"), N_("Characters who share chapters of the novel"),
     "D. E. Knuth, The Stanford GraphBase (1993)", .file = "lesmis.gml"},
    {"sample:polbooks", N_("Political books"), N_("Books that the same readers bought"),
     "V. Krebs (unpublished); leanings assigned by M. Newman", .file = "polbooks.gml"},
    {"sample:football", N_("College football"), N_("A season’s games in twelve conferences"),
     "M. Girvan and M. E. J. Newman, PNAS 99, 7821–7826 (2002); corrections by T. S. Evans, "
     "J. Stat. Mech. P12037 (2010)",
     .file = "football.gml"},
    {"sample:power", N_("Power grid"), N_("Power lines of the western United States"),
     "D. J. Watts and S. H. Strogatz, Nature 393, 440–442 (1998)", .file = "power.txt"},
    {"sample:ring-of-cliques", N_("Ring of cliques"), N_("Thirty cliques that modularity merges"),
     .generator = "ring-of-cliques", .settings = ""},
    {"sample:lfr", N_("LFR benchmark"), N_("Planted communities of many sizes"), .generator = "lfr",
     .settings = "nodes=600 degree=10 max-degree=40 min-size=20 max-size=100 mixing=0.15"},
    {"sample:digits", N_("Handwritten digits"), N_("Small pictures of 0 to 9, by 13 writers"),
     "E. Alpaydin, Optical Recognition of Handwritten Digits, UCI Machine Learning "
     "Repository (1998)",
     .file = "digits.features"},
    {"sample:pagoda", N_("Pagoda"), N_("A photograph of a tower, trees, a lake and the sky"),
     "danielbuechele on Flickr (CC BY 2.0)", .file = "pagoda.jpg"},
    {"sample:coins", N_("Coins"), N_("A photograph of 24 coins in uneven light"),
     "Brooklyn Museum (no known copyright restrictions)", .file = "coins.jpg"},
    {"sample:coffee", N_("Coffee"), N_("A photograph of a cup on a table"), "Rachel Michetti (CC0)",
     .file = "coffee.jpg"},
    {"sample:cat", N_("Cat"), N_("A photograph of fur, eyes and a nose"),
     "Stefan van der Walt (CC0)", .file = "cat.jpg"},
    {"sample:retina", N_("Retina"), N_("A photograph of the back of an eye"),
     "Mikael Häggström (CC0)", .file = "retina.jpg"},
    {NULL},
};

const PtSample *
pt_samples(void)
{
    return samples;
}

const PtSample *
pt_sample_find(const char *path, GError **error)
{
    g_autoptr(GString) known = g_string_new(NULL);

    for (const PtSample *sample = samples; sample->path; sample++) {
        if (g_str_equal(sample->path, path))
            return sample;
        g_string_append_printf(known, "%s%s", sample > samples ? ", " : "", sample->path);
    }
    pt_fail(error, PT_ERROR_INPUT, _("There is no %s. Choose from: %s"), path, known->str);
    return NULL;
}

static PtDataset *
generate(const PtSample *sample, GError **error)
{
    const PtGenerator *generator = pt_generator_find(sample->generator, NULL);
    PtParams params = pt_params_new(generator->params);
    g_auto(GStrv) settings = g_strsplit(sample->settings, " ", -1);

    for (int i = 0; settings[i]; i++)
        if (!pt_params_parse_assignment(&params, settings[i], error))
            return NULL;
    return pt_generate(generator, &params, 1, error);
}

static PtDataset *
read_bundled(const PtSample *sample, const PtReadOptions *options, GError **error)
{
    g_autofree char *resource = g_strconcat("/org/partita/Partita/samples/", sample->file, NULL);
    g_autoptr(GBytes) bytes = g_resource_lookup_data(pt_samples_get_resource(), resource, 0, error);
    g_autoptr(PtSource) source = bytes ? pt_source_new(sample->file, g_bytes_get_data(bytes, NULL),
                                                       g_bytes_get_size(bytes), error)
                                       : NULL;

    return source ? pt_read_dataset(source, options, error) : NULL;
}

PtDataset *
pt_sample_load(const char *path, const PtReadOptions *options, GError **error)
{
    const PtSample *sample = pt_sample_find(path, error);

    if (!sample)
        return NULL;

    PtDataset *dataset =
        sample->file ? read_bundled(sample, options, error) : generate(sample, error);
    if (dataset) {
        g_free(dataset->name);
        dataset->name = g_strdup(_(sample->name));
    }
    return dataset;
}
