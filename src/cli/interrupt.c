#include "cli/interrupt.h"

#include <signal.h>
#include <unistd.h>

/* `timeout` and `parallel` send one interrupt both to the process and to its group. */
#define ECHO_MICROSECONDS (G_USEC_PER_SEC / 2)

static sigset_t interrupts;
static GCancellable *cancellable;

static gpointer
await_interrupts (gpointer data)
{
  int received = SIGINT;
  gint64 first;

  sigwait (&interrupts, &received);
  first = g_get_monotonic_time ();
  g_cancellable_cancel (cancellable);
  do
    sigwait (&interrupts, &received);
  while (g_get_monotonic_time () - first < ECHO_MICROSECONDS);
  _exit (128 + received);
}

GCancellable *
hy_interrupt_watch (void)
{
  /* A handler may not take locks, so a thread waits for the signal, which all others block. */
  sigemptyset (&interrupts);
  sigaddset (&interrupts, SIGINT);
  pthread_sigmask (SIG_BLOCK, &interrupts, NULL);
  cancellable = g_cancellable_new ();
  g_thread_unref (g_thread_new ("interrupts", await_interrupts, NULL));
  return cancellable;
}
