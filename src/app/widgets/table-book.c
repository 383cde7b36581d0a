#include "app/widgets/table-book.h"

#include <glib/gi18n-lib.h>

#include "app/widgets/table-editor.h"
#include "app/widgets/util.h"

struct _HyTableBook {
  GtkBox parent_instance;
  const HySheetType *types;
  GtkStack *stack;
  GtkWidget *search;
  HyTableEditor *editor;
};

G_DEFINE_FINAL_TYPE (HyTableBook, hy_table_book, GTK_TYPE_BOX)

static void
search_tables (HyTableBook *self)
{
  for (const HySheetType *type = self->types; type->name != NULL; type++)
    hy_table_view_set_search (hy_table_book_table (self, type->name),
                              gtk_editable_get_text (GTK_EDITABLE (self->search)));
}

static void
select_found (HyTableBook *self)
{
  search_tables (self);
  hy_table_view_select_found (hy_table_book_current (self));
}

static void
clear_search (HyTableBook *self)
{
  gtk_editable_set_text (GTK_EDITABLE (self->search), "");
}

static void
follow_tabs (HyTableBook *self)
{
  /* The tabs also change while the book is taken apart. */
  if (gtk_widget_get_root (GTK_WIDGET (self)) != NULL &&
      gtk_stack_get_visible_child (self->stack) != NULL)
    hy_table_editor_set_table (self->editor, hy_table_book_current (self));
}

static void
hy_table_book_class_init (HyTableBookClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  gtk_widget_class_set_template_from_resource (widget_class, HY_RESOURCES "ui/table-book.ui");
  gtk_widget_class_bind_template_child (widget_class, HyTableBook, stack);
  gtk_widget_class_bind_template_child (widget_class, HyTableBook, search);
}

static void
hy_table_book_init (HyTableBook *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

HyTableBook *
hy_table_book_new (HySession *session, const HySheetType *types)
{
  HyTableBook *self = g_object_new (HY_TYPE_TABLE_BOOK, NULL);

  self->types = types;
  for (const HySheetType *type = types; type->name != NULL; type++) {
    GtkWidget *page = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);

    gtk_box_append (GTK_BOX (page), GTK_WIDGET (hy_table_view_new (session, type)));
    gtk_stack_add_titled (self->stack, page, type->name, _ (type->title));
  }
  self->editor = hy_table_editor_new (session);
  gtk_box_append (GTK_BOX (gtk_widget_get_parent (self->search)), GTK_WIDGET (self->editor));
  hy_table_editor_set_table (self->editor, hy_table_book_current (self));
  hy_connect (self->stack, "notify::visible-child", follow_tabs, self);
  hy_connect (self->search, "search-changed", search_tables, self);
  hy_connect (self->search, "activate", select_found, self);
  hy_connect (self->search, "stop-search", clear_search, self);
  hy_connect (session, "reset", clear_search, self);
  return self;
}

HyTableView *
hy_table_book_table (HyTableBook *self, const char *name)
{
  GtkWidget *page = gtk_stack_get_child_by_name (self->stack, name);

  return page != NULL ? HY_TABLE_VIEW (gtk_widget_get_first_child (page)) : NULL;
}

void
hy_table_book_add_footer (HyTableBook *self, const char *name, GtkWidget *footer)
{
  gtk_widget_add_css_class (footer, "card-footer");
  gtk_box_append (GTK_BOX (gtk_stack_get_child_by_name (self->stack, name)), footer);
}

gboolean
hy_table_book_show (HyTableBook *self, const char *name)
{
  if (hy_table_book_table (self, name) == NULL)
    return FALSE;
  gtk_stack_set_visible_child_name (self->stack, name);
  return TRUE;
}

HyTableView *
hy_table_book_current (HyTableBook *self)
{
  return hy_table_book_table (self, gtk_stack_get_visible_child_name (self->stack));
}

void
hy_table_book_search (HyTableBook *self, const char *text)
{
  gtk_editable_set_text (GTK_EDITABLE (self->search), text);
  search_tables (self);
}

void
hy_table_book_edit_rows (HyTableBook *self)
{
  hy_table_editor_open (self->editor);
}

void
hy_table_book_focus_search (HyTableBook *self)
{
  gtk_widget_grab_focus (self->search);
}
