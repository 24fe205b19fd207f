#include "app/forms/solver-chooser.h"

#include <glib/gi18n.h>

#include "app/common/widgets.h"
#include "engine/runs/request.h"

struct _PtSolverChooser {
    AdwBin parent;
    GtkDropDown *drop_down;
    PtDataset *dataset;
    guint current;
};

G_DEFINE_FINAL_TYPE(PtSolverChooser, pt_solver_chooser, ADW_TYPE_BIN)

static guint changed_signal;

static gboolean
is_offered(const PtSolverChooser *self, guint index, GError **error)
{
    PtRequest request =
        pt_request_new(pt_solvers()[index], self->dataset ? self->dataset->kind : PT_DATA_GRAPH);

    return !self->dataset || pt_request_suits(&request, self->dataset, error);
}

static void
set_up_item(GtkListItemFactory *factory, GtkListItem *item)
{
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);

    gtk_widget_set_size_request(box, 330, -1);
    gtk_box_append(GTK_BOX(box), pt_label_new(NULL, "heading"));
    gtk_box_append(GTK_BOX(box), pt_help_label_new(NULL));
    gtk_list_item_set_child(item, box);
}

static void
bind_item(PtSolverChooser *self, GtkListItem *item)
{
    guint index = gtk_list_item_get_position(item);
    const PtSolver *solver = pt_solvers()[index];
    g_autoptr(GError) refusal = NULL;
    gboolean offered = is_offered(self, index, &refusal);
    GtkWidget *box = gtk_list_item_get_child(item);

    gtk_label_set_text(GTK_LABEL(gtk_widget_get_first_child(box)), _(solver->name));
    gtk_label_set_text(GTK_LABEL(gtk_widget_get_last_child(box)),
                       refusal ? refusal->message : _(solver->summary));
    gtk_widget_set_sensitive(box, offered);
    gtk_list_item_set_activatable(item, offered);
}

static void
on_selected(PtSolverChooser *self)
{
    guint index = gtk_drop_down_get_selected(self->drop_down);

    if (index == self->current || index == GTK_INVALID_LIST_POSITION)
        return;
    if (!is_offered(self, index, NULL)) {
        gtk_drop_down_set_selected(self->drop_down, self->current);
        return;
    }
    self->current = index;
    g_signal_emit(self, changed_signal, 0);
}

static void
pt_solver_chooser_finalize(GObject *object)
{
    g_clear_pointer(&PT_SOLVER_CHOOSER(object)->dataset, pt_dataset_unref);
    G_OBJECT_CLASS(pt_solver_chooser_parent_class)->finalize(object);
}

static void
pt_solver_chooser_class_init(PtSolverChooserClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = pt_solver_chooser_finalize;
    changed_signal = pt_signal_new(klass, "changed");
}

static void
pt_solver_chooser_init(PtSolverChooser *self)
{
    GtkStringList *names = gtk_string_list_new(NULL);

    for (const PtSolver *const *solver = pt_solvers(); *solver; solver++)
        gtk_string_list_append(names, _((*solver)->name));
    self->drop_down = GTK_DROP_DOWN(gtk_drop_down_new(G_LIST_MODEL(names), NULL));
    pt_set_accessible_name(self->drop_down, _("Solver"));
    PT_FOLLOW(self->drop_down, "notify::selected", on_selected, self);
    adw_bin_set_child(ADW_BIN(self), GTK_WIDGET(self->drop_down));
}

void
pt_solver_chooser_set_dataset(PtSolverChooser *self, PtDataset *dataset)
{
    g_autoptr(GtkListItemFactory) factory = gtk_signal_list_item_factory_new();

    pt_dataset_ref(dataset);
    g_clear_pointer(&self->dataset, pt_dataset_unref);
    self->dataset = dataset;
    g_signal_connect(factory, "setup", G_CALLBACK(set_up_item), NULL);
    PT_FOLLOW(factory, "bind", bind_item, self);
    gtk_drop_down_set_list_factory(self->drop_down, factory);
}

void
pt_solver_chooser_set_solver(PtSolverChooser *self, const PtSolver *solver)
{
    for (guint i = 0; pt_solvers()[i]; i++)
        if (pt_solvers()[i] == solver)
            self->current = i;
    gtk_drop_down_set_selected(self->drop_down, self->current);
}

const PtSolver *
pt_solver_chooser_get_solver(PtSolverChooser *self)
{
    return pt_solvers()[self->current];
}
