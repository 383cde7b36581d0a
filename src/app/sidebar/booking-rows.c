#include "app/sidebar/booking-rows.h"

#include <glib/gi18n-lib.h>

#include "app/session/bookings.h"
#include "app/sidebar/field-row.h"
#include "app/widgets/util.h"

#define ENTRY_CHARS 6

typedef struct {
  const char *label, *blank;
  /* NULL where the field does not apply. */
  char *(*format) (const HyResult *result, const HyTrain *train);
  void (*commit) (HySession *session, int train, const char *text);
} Booking;

G_DECLARE_FINAL_TYPE (HyBookingEntry, hy_booking_entry, HY, BOOKING_ENTRY, GtkEntry)

struct _HyBookingEntry {
  GtkEntry parent_instance;
  HySession *session;
  const Booking *booking;
  int train;
};

G_DEFINE_FINAL_TYPE (HyBookingEntry, hy_booking_entry, GTK_TYPE_ENTRY)

static char *
format_number (const HyResult *result, const HyTrain *train)
{
  if (result->scenario->yard != NULL)
    return NULL;
  return g_strdup (train->reporting_number != NULL ? train->reporting_number : "");
}

static char *
format_hold (const HyResult *result, const HyTrain *train)
{
  if (!hy_result_is_timed (result))
    return NULL;
  return train->hold.kind == HY_HOLD_EXACT ? hy_format_clock (hy_shown_seconds (train->hold.time))
                                           : g_strdup ("");
}

static char *
format_delay (const HyResult *result, const HyTrain *train)
{
  return hy_result_is_timed (result) ? g_strdup ("") : NULL;
}

static char *
format (HyBookingEntry *self, int train)
{
  const HyResult *result = hy_session_result (self->session);

  return train != HY_NONE ? self->booking->format (result, hy_result_train (result, train)) : NULL;
}

static void
refresh (HyBookingEntry *self)
{
  int train = hy_booking_train (self->session);
  g_autofree char *text = format (self, train);

  self->train = text != NULL ? train : HY_NONE;
  gtk_widget_set_visible (gtk_widget_get_parent (GTK_WIDGET (self)), text != NULL);
  gtk_editable_set_text (GTK_EDITABLE (self), text != NULL ? text : "");
}

static void
commit (HyBookingEntry *self)
{
  g_autofree char *text = g_strdup (gtk_editable_get_text (GTK_EDITABLE (self)));
  g_autofree char *shown = NULL;

  /* The field also loses the focus when it is hidden, for a plan that has no such train. */
  if (self->train == hy_booking_train (self->session))
    shown = format (self, self->train);
  if (shown == NULL || g_str_equal (text, shown))
    return;
  self->booking->commit (self->session, self->train, text);
  refresh (self);
}

static void
hy_booking_entry_class_init (HyBookingEntryClass *class)
{
}

static void
hy_booking_entry_init (HyBookingEntry *self)
{
  GtkEventController *focus = gtk_event_controller_focus_new ();

  self->train = HY_NONE;
  hy_connect (self, "activate", commit, self);
  hy_connect (focus, "leave", commit, self);
  gtk_widget_add_controller (GTK_WIDGET (self), focus);
}

void
hy_booking_rows_append (GtkBox *fields, HySession *session)
{
  static const Booking bookings[] = {
    { N_ ("Train number"), N_ ("none"), format_number, hy_booking_set_number },
    { N_ ("Held at the hub at"), N_ ("any time"), format_hold, hy_booking_hold_at },
    { N_ ("Runs late by"), N_ ("minutes"), format_delay, hy_booking_delay_minutes },
  };

  for (gsize k = 0; k < G_N_ELEMENTS (bookings); k++) {
    HyBookingEntry *entry =
        g_object_new (hy_booking_entry_get_type (), "xalign", 1.0, "width-chars", ENTRY_CHARS,
                      "max-width-chars", ENTRY_CHARS, "has-frame", FALSE, "hexpand", TRUE,
                      "placeholder-text", _ (bookings[k].blank), NULL);

    entry->session = session;
    entry->booking = &bookings[k];
    hy_set_accessible_label (entry, _ (bookings[k].label));
    gtk_box_append (fields, hy_row_new (_ (bookings[k].label), GTK_WIDGET (entry)));
    hy_connect (session, "changed", refresh, entry);
    hy_connect (session, "selection-changed", refresh, entry);
    refresh (entry);
  }
}
