#include "app/forms/input-form.h"

#include <glib/gi18n.h>
#include <string.h>

#include "app/common/file-dialog.h"
#include "app/common/widgets.h"
#include "app/forms/table-preview.h"

struct _PtInputForm {
    GtkBox parent;
    AdwComboRow *format_row, *truth_row;
    GtkEditable *ignore_row;
    GtkWidget *size_row, *subsample_row;
    PtTablePreview *preview;
    GtkWidget *table_list, *graph_list;
    AdwComboRow *separator_row, *decimal_row, *header_row;
    AdwActionRow *nodes_row;
    GtkEditable *weight_row;
    GtkSpinButton *size, *subsample;
    GtkSwitch *unweighted, *no_loops;

    PtInput *input;
    GPtrArray *truths; /* the files and attributes on offer, after the automatic choice */
    gboolean updating;
};

G_DEFINE_FINAL_TYPE(PtInputForm, pt_input_form, GTK_TYPE_BOX)

static guint changed_signal;

/* In the order of the rows' lists, after the automatic choice. */
static const char separators[] = "\0,;\t |", decimal_marks[] = "\0.,";

static void
on_changed(PtInputForm *self)
{
    if (self->input && !self->updating)
        g_signal_emit(self, changed_signal, 0);
}

/* Returns its place in the list. */
static guint
offer_truth(PtInputForm *self, const char *truth)
{
    g_autofree char *name = g_filename_display_basename(truth);
    guint index = self->truths->len;

    if (!g_ptr_array_find_with_equal_func(self->truths, truth, g_str_equal, &index)) {
        g_ptr_array_add(self->truths, g_strdup(truth));
        gtk_string_list_append(GTK_STRING_LIST(adw_combo_row_get_model(self->truth_row)), name);
    }
    return index + 1;
}

static void
on_truth_file_chosen(GtkWidget *form, const char *path, gconstpointer unused)
{
    adw_combo_row_set_selected(PT_INPUT_FORM(form)->truth_row,
                               offer_truth(PT_INPUT_FORM(form), path));
}

static void
on_choose_truth_file(PtInputForm *self)
{
    pt_ask_to_open(GTK_WIDGET(self), _("Open True Classes"), on_truth_file_chosen, NULL);
}

static void
show_nodes_file(PtInputForm *self)
{
    const char *path = self->input->read.nodes;
    g_autofree char *name = path ? g_filename_display_basename(path)
                                 : g_strdup(_("Labels and attributes, with a row for each node"));
    g_autofree char *markup = g_markup_escape_text(name, -1);

    adw_action_row_set_subtitle(self->nodes_row, markup);
}

static void
on_nodes_file_chosen(GtkWidget *form, const char *path, gconstpointer unused)
{
    PtInputForm *self = PT_INPUT_FORM(form);

    g_free(self->input->read.nodes);
    self->input->read.nodes = g_strdup(path);
    show_nodes_file(self);
    on_changed(self);
}

static void
on_choose_nodes_file(PtInputForm *self)
{
    pt_ask_to_open(GTK_WIDGET(self), _("Open Node Table"), on_nodes_file_chosen, NULL);
}

static void
on_columns_chosen(PtInputForm *self)
{
    char *columns = pt_table_preview_dup_columns(self->preview);

    if (!columns)
        return;
    g_free(self->input->read.columns);
    self->input->read.columns = columns;
    on_changed(self);
}

/* The columns that were chosen mean nothing in a table of another shape. */
static void
on_shape_changed(PtInputForm *self)
{
    if (self->input)
        g_clear_pointer(&self->input->read.columns, g_free);
    on_changed(self);
}

static void
set_choices(AdwComboRow *row, const char *const *names)
{
    g_autoptr(GtkStringList) list = gtk_string_list_new(names);

    adw_combo_row_set_model(row, G_LIST_MODEL(list));
}

static void
select_character(AdwComboRow *row, const char *choices, char character)
{
    const char *found = character ? strchr(choices + 1, character) : NULL;

    adw_combo_row_set_selected(row, found ? (guint)(found - choices) : 0);
}

static void
pt_input_form_finalize(GObject *object)
{
    g_clear_pointer(&PT_INPUT_FORM(object)->input, pt_input_unref);
    g_ptr_array_unref(PT_INPUT_FORM(object)->truths);
    G_OBJECT_CLASS(pt_input_form_parent_class)->finalize(object);
}

static void
pt_input_form_class_init(PtInputFormClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->finalize = pt_input_form_finalize;
    changed_signal = pt_signal_new(klass, "changed");
    g_type_ensure(PT_TYPE_TABLE_PREVIEW);
    gtk_widget_class_set_template_from_resource(widget_class, PT_RESOURCE("forms/input-form.ui"));
    gtk_widget_class_bind_template_child(widget_class, PtInputForm, format_row);
    gtk_widget_class_bind_template_child(widget_class, PtInputForm, truth_row);
    gtk_widget_class_bind_template_child(widget_class, PtInputForm, ignore_row);
    gtk_widget_class_bind_template_child(widget_class, PtInputForm, size_row);
    gtk_widget_class_bind_template_child(widget_class, PtInputForm, size);
    gtk_widget_class_bind_template_child(widget_class, PtInputForm, subsample_row);
    gtk_widget_class_bind_template_child(widget_class, PtInputForm, subsample);
    gtk_widget_class_bind_template_child(widget_class, PtInputForm, preview);
    gtk_widget_class_bind_template_child(widget_class, PtInputForm, table_list);
    gtk_widget_class_bind_template_child(widget_class, PtInputForm, graph_list);
    gtk_widget_class_bind_template_child(widget_class, PtInputForm, separator_row);
    gtk_widget_class_bind_template_child(widget_class, PtInputForm, decimal_row);
    gtk_widget_class_bind_template_child(widget_class, PtInputForm, header_row);
    gtk_widget_class_bind_template_child(widget_class, PtInputForm, nodes_row);
    gtk_widget_class_bind_template_child(widget_class, PtInputForm, weight_row);
    gtk_widget_class_bind_template_child(widget_class, PtInputForm, unweighted);

    gtk_widget_class_bind_template_child(widget_class, PtInputForm, no_loops);

    gtk_widget_class_bind_template_callback(widget_class, on_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_choose_truth_file);
    gtk_widget_class_bind_template_callback(widget_class, on_choose_nodes_file);
    gtk_widget_class_bind_template_callback(widget_class, on_columns_chosen);
    gtk_widget_class_bind_template_callback(widget_class, on_shape_changed);
}

static void
pt_input_form_init(PtInputForm *self)
{
    g_autoptr(GtkStringList) formats = gtk_string_list_new((const char *[]){_("Automatic"), NULL});

    gtk_widget_init_template(GTK_WIDGET(self));
    self->truths = g_ptr_array_new_with_free_func(g_free);
    for (const PtFormat *const *format = pt_formats(); *format; format++)
        gtk_string_list_append(formats, _((*format)->name));
    adw_combo_row_set_model(self->format_row, G_LIST_MODEL(formats));
    set_choices(self->truth_row, (const char *[]){_("Automatic"), NULL});
    set_choices(self->separator_row, (const char *[]){_("Automatic"), _("Comma"), _("Semicolon"),
                                                      _("Tab"), _("Spaces"), _("Bar"), NULL});
    set_choices(self->decimal_row, (const char *[]){_("Automatic"), _("Point"), _("Comma"), NULL});
    set_choices(self->header_row, (const char *[]){_("Automatic"), _("Yes"), _("No"), NULL});
    gtk_spin_button_set_range(self->size, 1, PT_MAX_WORKING_SIZE);
}

void
pt_input_form_set_input(PtInputForm *self, const PtInput *input)
{
    g_autofree char *ignored =
        input->truth_ignore ? g_strjoinv(", ", input->truth_ignore) : g_strdup("");

    for (guint i = 0; input->read.format && pt_formats()[i]; i++)
        if (pt_formats()[i] == pt_format_find(input->read.format, NULL))
            adw_combo_row_set_selected(self->format_row, i + 1);
    if (input->truth)
        adw_combo_row_set_selected(self->truth_row, offer_truth(self, input->truth));
    gtk_editable_set_text(self->ignore_row, ignored);
    gtk_spin_button_set_value(self->size, input->read.working_size > 0 ? input->read.working_size
                                                                       : PT_USUAL_WORKING_SIZE);
    gtk_spin_button_set_value(self->subsample, input->subsample);
    gtk_switch_set_active(self->unweighted, input->read.unweighted);
    gtk_switch_set_active(self->no_loops, input->read.no_loops);
    select_character(self->separator_row, separators, input->read.separator);
    select_character(self->decimal_row, decimal_marks, input->read.decimal);
    adw_combo_row_set_selected(self->header_row, input->read.header);
    gtk_editable_set_text(self->weight_row, input->read.weight ? input->read.weight : "");
    self->input = pt_input_copy(input);
    show_nodes_file(self);
}

PtInput *
pt_input_form_dup_input(PtInputForm *self)
{
    PtInput *input = pt_input_copy(self->input);
    guint format = adw_combo_row_get_selected(self->format_row),
          truth = adw_combo_row_get_selected(self->truth_row);
    const char *ignored = gtk_editable_get_text(self->ignore_row),
               *weight = gtk_editable_get_text(self->weight_row);
    int size = gtk_spin_button_get_value_as_int(self->size);

    g_free(input->read.format);
    g_free(input->truth);
    g_strfreev(input->truth_ignore);
    input->read.format = format > 0 ? g_strdup(pt_formats()[format - 1]->id) : NULL;
    input->truth = truth > 0 ? g_strdup(self->truths->pdata[truth - 1]) : NULL;
    input->truth_ignore = *ignored ? g_strsplit(ignored, ",", -1) : NULL;
    for (int i = 0; input->truth_ignore && input->truth_ignore[i]; i++)
        g_strstrip(input->truth_ignore[i]);
    input->read.working_size = size == PT_USUAL_WORKING_SIZE ? 0 : size;
    input->subsample = gtk_spin_button_get_value_as_int(self->subsample);
    g_free(input->read.weight);
    input->read.weight = *weight ? g_strdup(weight) : NULL;
    input->read.separator = separators[adw_combo_row_get_selected(self->separator_row)];
    input->read.decimal = decimal_marks[adw_combo_row_get_selected(self->decimal_row)];
    input->read.header = adw_combo_row_get_selected(self->header_row);
    input->read.unweighted = gtk_switch_get_active(self->unweighted);
    input->read.no_loops = gtk_switch_get_active(self->no_loops);
    return input;
}

void
pt_input_form_adapt(PtInputForm *self, const PtDataset *dataset, const PtPreview *preview)
{
    gtk_widget_set_visible(GTK_WIDGET(self->preview), preview != NULL);
    gtk_widget_set_visible(self->table_list, preview != NULL);
    gtk_widget_set_visible(GTK_WIDGET(self->weight_row), preview == NULL);
    if (preview)
        pt_table_preview_show(self->preview, preview, dataset);
    if (!dataset)
        return;
    self->updating = TRUE;
    for (guint i = 0; i < dataset->attributes->len; i++)
        offer_truth(self, ((PtAttribute *)dataset->attributes->pdata[i])->name);
    self->updating = FALSE;
    gtk_widget_set_visible(self->size_row, dataset->kind == PT_DATA_PHOTOGRAPH);
    gtk_widget_set_visible(self->subsample_row, dataset->features != NULL);
    gtk_widget_set_visible(self->graph_list, dataset->kind == PT_DATA_GRAPH);
}
