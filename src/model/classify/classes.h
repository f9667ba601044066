/* The classes of nonzero families of rank up to 8: 34 over R, which make 22 over C. */
#pragma once

#include "model/classify/rank9.h"

#define QD_MAX_CLASSIFIED_RANK 8
/* Beyond it, the reduced part can have rank 9. That is listed over C alone. */
#define QD_MAX_LISTED_DIMENSION (2 * QD_MAX_CLASSIFIED_RANK + 1)
#define QD_MAX_COMPLEX_DIMENSION (2 * QD_QUINTIC_RANK + 1)

/* A real class. They are numbered from 1 in the order of their names, and are static. */
typedef struct {
  const char *complex_name; /* "T8.10" */
  const char *real_name;    /* "T8.10b", or the complex name where it has one real form. */
  int rank;
  int stabiliser_dim;
  int trace_plus, trace_minus; /* The signature of tr(XY) on the stabiliser. */
  const char *representative;
  const char *semisimple; /* The type over C of the stabiliser modulo its radical, or "". */
} QdClass;

/* The orbit of `lower` lies in the closure of that of `upper`, with none between. */
typedef struct {
  const char *lower, *upper; /* Complex names. */
} QdDegeneration;

typedef struct {
  int rank;
  const QdClass *class;    /* NULL for rank 0, from rank 9 on, and where no row matches. */
  gboolean complex_only;   /* With variables, or values that are not real. */
  const QdRank9Type *type; /* NULL but in rank 9, and there too where it is unknown. */
} QdClassification;

QD_BEGIN_EXPORTS

int qd_class_count(void);
const QdClass *qd_class(int number);
const QdClass *qd_class_named(const char *real_name);
/* The first of the real classes that make the same complex one. */
const QdClass *qd_first_real_form(const QdClass *class);
/* A new family, with d = rank. */
QdFamily *qd_class_representative(const QdClass *class);
int qd_degeneration_count(void);
const QdDegeneration *qd_degeneration(int number);

/* Exact, for any d and any values. Once cancelled it gives the rank −1, and no class. */
QdClassification qd_family_classify(const QdFamily *family, QdProgress *progress);
/* The same for any values; with variables, in general. The rank is −1 after a failure. */
QdClassification qd_form_classify(const QdForm *form, QdProgress *progress, GError **error);
/* A new short text: "T6.2a", "Abelian", "T9.138, 3 moduli", "Unknown". */
char *qd_classification_name(QdClassification classification);
/* A new sentence or two on what the class or the type is, or NULL without either. */
char *qd_classification_describe(QdClassification classification);
/* The name as a new sentence for a paper, in English. */
char *qd_classification_sentence(QdClassification classification);

/* A new text table with column labels: the algebras of each dimension from 6 to `last`, over C or
 * over R, as reduced classes with their abelian summands, and how many there are. */
QdTable *qd_table_new_dimensions(gboolean real, int last);
/* How many algebras of rank up to 8 that table has for one dimension. */
int qd_count_algebras(int dimension, gboolean real);
/* A new text table of the classes: name, rank, representative and invariants. */
QdTable *qd_table_new_classes(void);

QD_END_EXPORTS
