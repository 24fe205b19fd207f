/* From a file of any known format to a dataset. */
#pragma once

#include "core/dataset.h"
#include "io/source.h"

/* The longest side at which a photograph is solved. */
#define PT_USUAL_WORKING_SIZE 400
#define PT_MAX_WORKING_SIZE 2000

typedef enum {
    PT_HEADER_DETECT,
    PT_HEADER_PRESENT,
    PT_HEADER_ABSENT,
} PtHeader;

/* All zero lets the file decide. */
typedef struct {
    char *format;
    gboolean unweighted;
    gboolean no_loops;
    char *weight; /* the edge attribute that is the weight */
    char *nodes;  /* the path of a node table */
    int working_size;

    /* For tables. */
    char separator;
    char decimal;
    PtHeader header;
    char *columns; /* "SOURCE,TARGET[,WEIGHT]" or the features, by name or by number from 1 */
    const char *class_column; /* not a feature, if the table has it; borrowed */
} PtReadOptions;

typedef struct {
    const char *id;
    const char *name;       /* untranslated */
    const char *extensions; /* space-separated */

    /* Whether the content is certainly in this format. NULL for a format with no signature. */
    gboolean (*recognise)(const PtSource *source);
    gboolean (*read)(PtSource *source, const PtReadOptions *options, PtDataset *dataset,
                     GError **error);
    gboolean binary; /* otherwise the functions get decoded text */
    gboolean is_table;
} PtFormat;

/* NULL-terminated. */
const PtFormat *const *pt_formats(void);
const PtFormat *pt_format_find(const char *id, GError **error);

/* As the options say, or else by content and name. Text is left decoded. */
const PtFormat *pt_choose_format(PtSource *source, const PtReadOptions *options, GError **error);

/* Leaves the name, the checksum and the true classes to the caller. */
PtDataset *pt_read_dataset(PtSource *source, const PtReadOptions *options, GError **error);
