#include "io/table/headers.h"

#include <string.h>

#include "io/base/spelling.h"
#include "io/table/cells.h"

#define LONGEST_HEADER 100
#define LONGEST_WORD 20
#define SHORTEST_COMPOUND_PART 4

/* Folded words. Those in `alone` are too common to mean anything beside others. */
static const struct {
  HyWords meaning;
  const char *words, *alone;
} vocabulary[] = {
  { HY_WORD_ORIGIN,
    "from origin origins source start sender sent send sends sending pickup collect departure "
    "departures departing originating inbound supply von versand abgang abgange abfahrt absender "
    "ausgang ausgehend quelle herkunft ursprung abgehend origine provenance depart departs "
    "expedition expeditions expediteur expeditrice expedies envoi envois envoyes partenza partenze "
    "provenienza mittente spedizione spediti inviati",
    "de da ab out outgoing depuis dep orig" },
  { HY_WORD_DESTINATION,
    "to destination destinations dest target end receiver received receive receives receiving "
    "delivery deliveries deliver delivered arrival arrivals arriving terminating outbound demand "
    "nach ziel empfang empfanger eingang eingehend ankunft bestimmung ankommend vers arrivee "
    "arrivees reception receptions destinataire recus arrivo arrivi destinazione destinatario "
    "ricevuti",
    "a in an bis zu incoming arr per" },
  { HY_WORD_CARS,
    "cars car railcars wagons wagon carloads wagonloads wagen waggons waggon guterwagen gueterwagen "
    "carri carro vagoni vagone",
    "wg" },
  { HY_WORD_AMOUNT,
    "count quantity qty amount volume anzahl anz zahl menge nombre nb nbre quantite qte quantita",
    "number numero" },
  { HY_WORD_TOTAL,
    "total totals subtotal sum summe zwischensumme gesamt insgesamt gesamtergebnis ergebnis totaux "
    "somme totale totali somma",
    "" },
  { HY_WORD_STATION,
    "station stations stop node bahnhof bhf haltestelle betriebspunkt betriebsstelle bedienpunkt "
    "knoten gare arret stazione fermata",
    "point ort place lieu luogo" },
  { HY_WORD_ID, "id code no nr nummer number numero codice didok bpuic uic", "key" },
  { HY_WORD_ABBREVIATION,
    "abbreviation abbrev abbr abkurzung abkuerzung abk kurzel kuerzel abreviation sigle "
    "abbreviazione sigla",
    "" },
  { HY_WORD_NAME, "name bezeichnung nom designation libelle nome denominazione", "label text" },
  { HY_WORD_READY, "ready earliest bereit fruhestens abholung pret prets prete pronto pronti", "" },
  { HY_WORD_DUE,
    "due latest deadline fallig faellig spatestens frist termin zustellung echeance delai limite "
    "scadenza entro",
    "" },
  { HY_WORD_HUB, "hub yard rangierbahnhof triage smistamento", "" },
  { HY_WORD_KIND, "type kind typ art gattung genre tipo", "" },
  { HY_WORD_LINE, "line linie linien strecke ligne linea", "" },
  { HY_WORD_KM,
    "km kilometre kilometres kilometer kilometers kilometry kilometrierung kilometrage chilometri "
    "chilometro chilometraggio",
    "" },
  { HY_WORD_METRES, "m metre metres meter meters metri", "" },
  { HY_WORD_LENGTH,
    "length distance dist lange laenge distanz entfernung longueur lunghezza distanza", "" },
  { HY_WORD_CLOSED, "closed gesperrt geschlossen ferme fermee chiuso chiusa", "" },
  { HY_WORD_LATITUDE, "lat latitude breite breitengrad latitudine", "" },
  { HY_WORD_LONGITUDE, "lon lng long longitude langengrad laengengrad longitudine", "" },
  { HY_WORD_EAST, "x e east easting ost est rechtswert", "" },
  { HY_WORD_NORTH, "y n north northing nord hochwert", "" },
  { HY_WORD_POSITION,
    "geopos geoposition position coordinates koordinaten coordonnees coordinate posizione "
    "geoposizione",
    "" },
};

static void
index_words (GHashTable *index, const char *list, HyWords meaning)
{
  g_auto (GStrv) words = g_strsplit (list, " ", -1);

  for (int k = 0; words[k] != NULL; k++) {
    const char *word = g_intern_string (words[k]);

    g_hash_table_insert (
        index, (gpointer) word,
        GUINT_TO_POINTER (GPOINTER_TO_UINT (g_hash_table_lookup (index, word)) | meaning));
  }
}

static HyWords
look_up (const char *word, gsize length, gboolean is_alone)
{
  static GHashTable *among_others, *alone;
  char key[LONGEST_WORD + 1];

  if (g_once_init_enter (&alone)) {
    GHashTable *all = g_hash_table_new (g_str_hash, g_str_equal);

    among_others = g_hash_table_new (g_str_hash, g_str_equal);
    for (gsize k = 0; k < G_N_ELEMENTS (vocabulary); k++) {
      index_words (among_others, vocabulary[k].words, vocabulary[k].meaning);
      index_words (all, vocabulary[k].words, vocabulary[k].meaning);
      index_words (all, vocabulary[k].alone, vocabulary[k].meaning);
    }
    g_once_init_leave (&alone, all);
  }
  if (length > LONGEST_WORD)
    return 0;
  g_strlcpy (key, word, length + 1);
  return GPOINTER_TO_UINT (g_hash_table_lookup (is_alone ? alone : among_others, key));
}

/* Also German compounds of two known words, such as Empfangsbahnhof. */
static HyWords
meaning_of_word (const char *word, gboolean is_alone)
{
  gsize length = strlen (word);
  HyWords meaning = look_up (word, length, is_alone);

  for (gsize cut = SHORTEST_COMPOUND_PART; meaning == 0 && cut + 2 <= length; cut++) {
    HyWords first = look_up (word, cut, FALSE), second;

    if (first == 0)
      continue;
    second = look_up (word + cut, length - cut, FALSE);
    if (second == 0 && word[cut] == 's')
      second = look_up (word + cut + 1, length - cut - 1, FALSE);
    meaning = second != 0 ? first | second : 0;
  }
  return meaning;
}

/* Folded; “fromStation” and “from_station” have two each. */
static GPtrArray *
split_words (const char *text)
{
  GPtrArray *words = g_ptr_array_new_with_free_func (g_free);
  gunichar previous = 0;
  const char *start = text;

  if (strnlen (text, LONGEST_HEADER + 1) > LONGEST_HEADER)
    return words;
  for (const char *at = text;; at = g_utf8_next_char (at)) {
    gunichar letter = g_utf8_get_char (at);
    gboolean is_letter = g_unichar_isalnum (letter) || g_unichar_ismark (letter);

    if (!is_letter || (g_unichar_isupper (letter) && g_unichar_islower (previous))) {
      g_autofree char *word = g_strndup (start, at - start);

      if (at > start)
        g_ptr_array_add (words, hy_fold (word));
      start = is_letter ? at : g_utf8_next_char (at);
    }
    if (letter == 0)
      return words;
    previous = letter;
  }
}

HyWords
hy_header_words (const char *text)
{
  g_autoptr (GPtrArray) words = split_words (text);
  HyWords meaning = 0;

  for (guint k = 0; k < words->len; k++)
    meaning |= meaning_of_word (words->pdata[k], words->len == 1);
  /* “Cars in”, “Wagen ab”, “Da stazione”; but not “Nombre de wagons” or “N. carri”. */
  if (words->len == 2 && meaning == HY_WORD_CARS)
    meaning |= meaning_of_word (words->pdata[1], TRUE);
  else if (words->len == 2 && meaning == HY_WORD_STATION)
    meaning |= meaning_of_word (words->pdata[0], TRUE) | meaning_of_word (words->pdata[1], TRUE);
  return meaning;
}

gboolean
hy_header_is_reversed (const char *text)
{
  g_autoptr (GPtrArray) words = split_words (text);

  return words->len == 2 && meaning_of_word (words->pdata[0], TRUE) == HY_WORD_DESTINATION &&
         meaning_of_word (words->pdata[1], TRUE) == HY_WORD_ORIGIN;
}

int
hy_header_find (const HyTable *table, int row, HyWords wanted, HyWords unwanted)
{
  const int most_columns = 100;

  for (int k = 0; k < MIN (hy_table_n_filled (table, row), most_columns); k++) {
    int column = hy_table_filled_column (table, row, k);
    HyWords words = hy_header_words (hy_table_cell (table, row, column));

    if ((words & wanted) != 0 && (words & unwanted) == 0)
      return column;
  }
  return HY_NONE;
}
