#include "app/dialogs/alert.h"

#include <glib/gi18n-lib.h>

typedef struct {
  HyAnswerFunc answered;
  gpointer data;
  GDestroyNotify free_data;
} Question;

void
hy_alert (GtkWindow *parent, const char *heading, const char *body)
{
  AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG (adw_message_dialog_new (parent, heading, body));

  adw_message_dialog_add_response (dialog, "close", _ ("_Close"));
  adw_message_dialog_set_default_response (dialog, "close");
  gtk_window_present (GTK_WINDOW (dialog));
}

static void
on_response (AdwMessageDialog *dialog, const char *response, Question *question)
{
  question->answered (response, question->data);
}

static void
free_question (gpointer data, GClosure *closure)
{
  g_autofree Question *question = data;

  if (question->free_data != NULL)
    question->free_data (question->data);
}

AdwMessageDialog *
hy_ask (GtkWindow *parent, const char *heading, const char *body, const HyAnswer *answers,
        HyAnswerFunc answered, gpointer data, GDestroyNotify free_data)
{
  AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG (adw_message_dialog_new (parent, heading, body));
  Question question = { answered, data, free_data };

  adw_message_dialog_add_response (dialog, "close", _ ("_Cancel"));
  for (const HyAnswer *answer = answers; answer->response != NULL; answer++) {
    adw_message_dialog_add_response (dialog, answer->response, answer->label);
    adw_message_dialog_set_response_appearance (dialog, answer->response, answer->appearance);
    adw_message_dialog_set_default_response (dialog, answer->response);
  }
  g_signal_connect_data (dialog, "response", G_CALLBACK (on_response),
                         g_memdup2 (&question, sizeof question), free_question, G_CONNECT_DEFAULT);
  gtk_window_present (GTK_WINDOW (dialog));
  return dialog;
}
