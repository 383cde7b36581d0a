#include "io/table/cell-text.h"

#include <math.h>
#include <string.h>

#include "io/base/spelling.h"
#include "io/text.h"

#define DIGITS "0123456789"
#define GROUP_DIGITS 3
#define LONGEST_MEASURE 64
#define LONGEST_STATUS 60
#define LAST_TIMETABLE_HOUR 47

static gboolean
parse_grouped (char *text, char group_mark, double *number)
{
  char *mark = group_mark != 0 ? strchr (text, group_mark) : NULL;

  if (mark != NULL && hy_number_marks (text).unclear == group_mark)
    memmove (mark, mark + 1, strlen (mark));
  return hy_parse_number (hy_trim (text), number);
}

/* Where a unit's name starts, or the end. */
static char *
find_unit (char *text)
{
  while (*text != '\0' && !g_ascii_isalpha (*text))
    text++;
  return text;
}

/* Kilometres and metres, as on a post: 12+400, or 12,4 + 35. */
static gboolean
parse_post (char *text, char *plus, HyAmount *measure)
{
  double metres;

  *plus = '\0';
  if (!parse_grouped (text, 0, &measure->number) || !parse_grouped (plus + 1, 0, &metres))
    return FALSE;
  measure->number += (text[0] == '-' && metres > 0 ? -metres : metres) / HY_KM;
  measure->unit = hy_unit_find ("km");
  return TRUE;
}

/* In “12m 34ch”, the m is for miles. */
static gboolean
parse_chains (const char *units, HyAmount *measure)
{
  const char *digits = units + strcspn (units, DIGITS);
  const HyUnit *miles = hy_unit_find ("mi"), *part;
  char *end;
  double amount = g_ascii_strtod (digits, &end);

  part = hy_unit_find (end);
  if (g_ascii_tolower (units[0]) != 'm' || part == NULL || !isfinite (amount) ||
      (part != hy_unit_find ("ch") && part != hy_unit_find ("yd")))
    return FALSE;
  measure->number += amount * part->factor / miles->factor;
  measure->unit = miles;
  return TRUE;
}

gboolean
hy_parse_measure (const char *text, char group_mark, HyAmount *measure)
{
  char own[LONGEST_MEASURE + 1], units[LONGEST_MEASURE + 1], *plus;
  gboolean is_post = g_ascii_strncasecmp (text, "km", 2) == 0;

  measure->unit = NULL;
  if (group_mark == 0 && hy_parse_number (text, &measure->number))
    return TRUE;
  if (strpbrk (text, DIGITS) == NULL ||
      g_strlcpy (own, text + (is_post ? 2 : 0), sizeof own) > LONGEST_MEASURE)
    return FALSE;
  if (is_post)
    measure->unit = hy_unit_find ("km");
  if (parse_grouped (own, group_mark, &measure->number))
    return TRUE;
  if ((plus = strchr (own, '+')) != NULL)
    return parse_post (own, plus, measure);
  g_strlcpy (units, find_unit (own), sizeof units);
  *find_unit (own) = '\0';
  if (!parse_grouped (own, group_mark, &measure->number))
    return FALSE;
  if (strpbrk (units, DIGITS) != NULL)
    return parse_chains (units, measure);
  measure->unit = hy_unit_find (units);
  return measure->unit != NULL;
}

HyNumberMarks
hy_number_marks (const char *text)
{
  const char *start = text + (text[0] == '-'), *end = start + strspn (start, DIGITS ".,' ");
  const char *first = start + strcspn (start, ".,"), *last = first;

  if (first >= end || !g_ascii_isdigit (*start))
    return (HyNumberMarks){ 0 };
  for (const char *at = first; at < end; at++)
    last = *at == '.' || *at == ',' ? at : last;
  if (last != first)
    return (HyNumberMarks){ *last != *first ? *last : *last == '.' ? ',' : '.' };
  if (*start != '0' && first - start <= GROUP_DIGITS && strspn (first + 1, DIGITS) == GROUP_DIGITS)
    return (HyNumberMarks){ .unclear = *first };
  return (HyNumberMarks){ g_ascii_isdigit (first[1]) ? *first : 0 };
}

guint32
hy_parse_date (const char *text, HyDateOrder order, const char **rest)
{
  const int century = 2000;
  const char *at = text;
  int parts[3], digits[3], day, month, year;
  char mark = text[strspn (text, DIGITS)];
  GDate date;

  if (mark != '-' && mark != '.' && mark != '/')
    return 0;
  for (int k = 0; k < 3; k++) {
    digits[k] = (int) strspn (at, DIGITS);
    if (digits[k] == 0 || digits[k] > 4 || (k < 2 && at[digits[k]] != mark))
      return 0;
    parts[k] = (int) g_ascii_strtoll (at, NULL, 10);
    at += digits[k] + (k < 2);
  }
  year = digits[0] == 4 ? parts[0] : parts[2] + (digits[2] == 2 ? century : 0);
  month = parts[digits[0] != 4 && mark == '/' && order == HY_MONTH_FIRST ? 0 : 1];
  day = digits[0] == 4 ? parts[2] : parts[0] + parts[1] - month;
  if (year < century / 2 || day > 31 || month > 12 || !g_date_valid_dmy (day, month, year))
    return 0;
  g_date_clear (&date, 1);
  g_date_set_dmy (&date, day, month, year);
  if (rest != NULL)
    *rest = at + strspn (at, "T, ");
  return g_date_get_julian (&date);
}

/* Whether the folded text is one of the words, each of which stands between spaces. */
static gboolean
is_one_of (const char *text, const char *words)
{
  g_autofree char *folded = strlen (text) <= LONGEST_STATUS ? hy_fold (text) : NULL;
  g_autofree char *key = g_strconcat (" ", folded, " ", NULL);

  return folded != NULL && strstr (words, key) != NULL;
}

static gboolean
has_one_of (const char *text, const char *const *stems)
{
  g_autofree char *folded = strlen (text) <= LONGEST_STATUS ? hy_fold (text) : NULL;

  for (; folded != NULL && *stems != NULL; stems++)
    if (strstr (folded, *stems) != NULL)
      return TRUE;
  return FALSE;
}

#define STEMS(...) ((const char *const[]){ __VA_ARGS__, NULL })

gboolean
hy_is_weekday (const char *text)
{
  return is_one_of (text,
                    " monday tuesday wednesday thursday friday saturday sunday mon tue wed thu fri"
                    " sat sun montag dienstag mittwoch donnerstag freitag samstag sonntag mo di mi"
                    " do fr sa so lundi mardi mercredi jeudi vendredi samedi dimanche lun mar mer"
                    " jeu ven sam dim lunedi martedi mercoledi giovedi venerdi sabato domenica ");
}

gboolean
hy_parse_timetable_clock (const char *text, HySeconds *clock, GError **error)
{
  g_autofree char *own = NULL;
  const char *time = text;
  gsize digits;
  char *next_day;
  int hour;

  if (hy_parse_clock (text, clock, NULL))
    return TRUE;
  if (hy_parse_date (text, HY_DAY_FIRST, &time) == 0)
    hy_parse_date (text, HY_MONTH_FIRST, &time);
  digits = strspn (time, DIGITS);
  own = g_strconcat (digits == GROUP_DIGITS && time[digits] == '\0' ? "0" : "", time, NULL);
  if ((next_day = strstr (own, "+1")) != NULL && next_day[2 + strspn (next_day + 2, "d)")] == '\0')
    *(next_day - (next_day > own && next_day[-1] == '(')) = '\0';
  hour = strspn (own, DIGITS) >= 2 ? (own[0] - '0') * 10 + own[1] - '0' : 0;
  if (hour >= 24 && hour <= LAST_TIMETABLE_HOUR) {
    own[0] = (char) ('0' + (hour - 24) / 10);
    own[1] = (char) ('0' + (hour - 24) % 10);
  }
  return hy_parse_clock (hy_trim (own), clock, NULL) || hy_parse_clock (text, clock, error);
}

HySaying
hy_says_true (const char *text)
{
  if (is_one_of (text, " true yes y 1 x ja j wahr oui vrai si vero "))
    return HY_SAYS_YES;
  return is_one_of (text, " false no n 0 nein falsch non faux falso ") ? HY_SAYS_NO
                                                                       : HY_SAYS_NOTHING;
}

HySaying
hy_says_in_use (const char *text)
{
  if (has_one_of (text,
                  STEMS ("dismantl", "abandon", "disused", "unused", "closed", "planned", "project",
                         "propos", "construction", "outof", "notin", "notop", "nonop", "inactiv",
                         "inoperative", "razed", "lifted", "removed", "mothball", "decommission",
                         "suspend", "demolish", "stillgelegt", "abgebaut", "geplant", "planung",
                         "projekt", "imbau", "ausserbetrieb", "nichtin", "gesperrt", "geschlossen",
                         "aufgehoben", "eingestellt", "inaktiv", "ferme", "depose", "declasse",
                         "neutralise", "projet", "horsservice", "nonexploit", "inexploit",
                         "desaffect", "dismess", "chius", "soppress", "progett", "costruzione",
                         "fuori")))
    return HY_SAYS_NO;
  return has_one_of (text, STEMS ("inservice", "inuse", "open", "activ", "operat", "existing",
                                  "inbetrieb", "aktiv", "offen", "exploit", "enservice", "ouvert",
                                  "esercizio", "attiv", "apert"))
             ? HY_SAYS_YES
             : HY_SAYS_NOTHING;
}

HySaying
hy_says_it_runs (const char *text)
{
  if (has_one_of (text, STEMS ("cancel", "reject", "deleted", "withdrawn", "storn", "annul",
                               "abgesagt", "abgelehnt", "ausgefallen", "geloscht", "supprim")))
    return HY_SAYS_NO;
  return !has_one_of (text, STEMS ("unconf", "notconf", "unbest", "nonconf", "inactiv")) &&
                 has_one_of (text, STEMS ("confirm", "booked", "planned", "open", "activ",
                                          "bestatigt", "gebucht", "geplant", "offen", "conferm"))
             ? HY_SAYS_YES
             : HY_SAYS_NOTHING;
}

HySaying
hy_says_rail (const char *text)
{
  if (is_one_of (text, " road highway motorway truck lorry bus coach ferry ship barge water"
                       " waterway sea air walk foot tram tramway metro subway underground lightrail"
                       " monorail funicular cablecar strasse lkw fahre schiff strassenbahn ubahn"
                       " seilbahn routier camion bateau funiculaire strada gomma traghetto nave "))
    return HY_SAYS_NO;
  return is_one_of (text, " rail railway railroad heavyrail narrowgauge train bahn eisenbahn"
                          " schiene zug fer ferroviaire ferrovia ferro treno ")
             ? HY_SAYS_YES
             : HY_SAYS_NOTHING;
}

gboolean
hy_says_junction (const char *text)
{
  return is_one_of (text, " junction switch crossover abzweigung abzweigstelle abzw verzweigung"
                          " jonction bifurcation diramazione bivio ");
}

gboolean
hy_means_nothing (const char *text)
{
  return g_strv_contains (STEMS ("", "-", "–", "—", ".", "x", "X", "XXX"), text);
}
