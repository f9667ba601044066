/* What is written, and that the readers take it back. */
#include "exported.h"
#include "model/read/read.h"
#include "support.h"

#include <cairo.h>

static void
test_family_round_trips(void)
{
  const QdFormat formats[] = {QD_FORMAT_JSON, QD_FORMAT_CSV, QD_FORMAT_PLAIN_CSV, QD_FORMAT_LATEX};
  g_autoptr(GRand) random = qd_test_random_new();
  for (int round = 0; round < 60; round++) {
    g_autoptr(QdFamily) family =
        qd_test_random_family(3 + round % 10, round % 13, 1 + round % 23, random);
    for (gsize n = 0; n < G_N_ELEMENTS(formats); n++) {
      g_autoptr(GError) error = NULL;
      g_autofree char *text = exported_family(family, NULL, formats[n]);
      g_autoptr(QdFamily) back = qd_family_parse(text, -1, 0, &error);
      g_assert_no_error(error);
      qd_assert_same_family(back, family);
    }
    g_autofree char *latex = exported_family(family, NULL, QD_FORMAT_LATEX);
    g_autoptr(QdMatrix) read = qd_matrix_parse(latex, -1, NULL);
    g_autoptr(QdMatrix) c = qd_family_c(family);
    qd_assert_same_matrix(read, c);
  }
}

static void
test_matrix_round_trips(void)
{
  g_autoptr(GRand) random = qd_test_random_new();
  for (int round = 0; round < 60; round++) {
    g_autoptr(QdMatrix) matrix =
        qd_test_random_matrix(1 + round % 7, 1 + round % 37, 1 + round % 19, random);
    g_autoptr(QdTable) table = qd_table_new_matrix("Q", matrix);
    for (QdFormat format = 0; !qd_format_info(format)->picture; format++) {
      g_autoptr(GError) error = NULL;
      g_autofree char *text = exported_table(table, format);
      g_autoptr(QdMatrix) back = qd_matrix_parse(text, -1, &error);
      g_assert_no_error(error);
      qd_assert_same_matrix(back, matrix);
    }
  }
}

static void
test_spreadsheet(void)
{
  g_autoptr(QdFamily) family = qd_test_family(7, "-3*123 1234567890123456*124 -2/5*456");
  qd_assert_text(exported_family(family, NULL, QD_FORMAT_CSV),
                 "d=7\ni,j,k,value\n1,2,3,-3\n1,2,4,\"=\"\"1234567890123456\"\"\"\n"
                 "4,5,6,\"=\"\"-2/5\"\"\"\n");
  qd_assert_text(exported_family(family, NULL, QD_FORMAT_PLAIN_CSV),
                 "d=7\ni,j,k,value\n1,2,3,-3\n1,2,4,1234567890123456/1\n4,5,6,-2/5\n");
  g_autoptr(QdTable) table = awkward_table_new();
  qd_assert_text(exported_table(table, QD_FORMAT_CSV),
                 ",Real class,dim s\n"
                 "\"'1,2\",'=1+1,\"=\"\"-2/5\"\"\"\n"
                 "\"[v1, v2]\",'-a12 Q̂ᵗ,\"say \"\"más\"\", 1,2\"\n"
                 "*,'@\\stop{$&#%_^~<,x²1² ⊕ ж\n");
}

static void
test_words(void)
{
  g_autoptr(QdTable) table = awkward_table_new();
  g_autofree char *latex = exported_table(table, QD_FORMAT_LATEX);
  g_assert_nonnull(strstr(latex, "\\text{Real class}"));
  g_assert_nonnull(strstr(latex, "{}[v_{1}, v_{2}] & -a_{12} \\hat{Q}^{t} &"));
  g_assert_nonnull(strstr(latex, "-\\frac{2}{5}"));
  g_autofree char *json = exported_table(table, QD_FORMAT_JSON);
  g_assert_true(g_str_has_prefix(json, "{\"columns\": [\"\", \"Real class\", \"dim s\"], "
                                       "\"rows\": [[\"1,2\", \"=1+1\", \"-2/5\"], "));

  g_autoptr(GError) error = NULL;
  g_assert_null(qd_export_to_bytes(&(QdSubject){table}, QD_FORMAT_GAP, NULL, &error));
  g_assert_error(error, QD_ERROR, QD_ERROR_INVALID);
}

static void
test_mathematica(void)
{
  g_autoptr(QdFamily) family = qd_test_family(3, "1/2*123");
  g_autofree char *text = exported_family(family, NULL, QD_FORMAT_MATHEMATICA);
  g_assert_nonnull(strstr(text, "matA[1] = {\n  {0, 0, 0},\n  {0, 0, 1/2},\n  {0, -1/2, 0}\n};"));
  g_assert_nonnull(strstr(text, "matC = {\n  {0, 0, -1/2},\n  {0, 1/2, 0},\n  {-1/2, 0, 0}\n};"));
  g_assert_nonnull(strstr(text, "matB = {\n  {0, 0, 0, 1, 0, 0},"));
}

static cairo_status_t
read_stream(void *stream, unsigned char *bytes, unsigned int length)
{
  return g_input_stream_read(stream, bytes, length, NULL, NULL) == length ? CAIRO_STATUS_SUCCESS
                                                                          : CAIRO_STATUS_READ_ERROR;
}

static int
count_dark_pixels(GBytes *png)
{
  g_autoptr(GInputStream) stream = g_memory_input_stream_new_from_bytes(png);
  cairo_surface_t *image = cairo_image_surface_create_from_png_stream(read_stream, stream);
  g_assert_cmpint(cairo_surface_status(image), ==, CAIRO_STATUS_SUCCESS);
  const guint32 *pixels = (const guint32 *)cairo_image_surface_get_data(image);
  int count = cairo_image_surface_get_width(image) * cairo_image_surface_get_height(image);
  int dark = 0;
  for (int n = 0; n < count; n++)
    dark += (pixels[n] & 0xFF) < 0x80;
  cairo_surface_destroy(image);
  g_assert_cmpint(dark, <, count / 4);
  return dark;
}

static void
test_pictures(void)
{
  g_autoptr(QdFamily) family = qd_test_family(6, "123 -2/5*456");
  g_autoptr(QdTable) words = awkward_table_new();
  g_autoptr(QdForm) form = qd_form_new(family);
  const QdSubject subjects[] = {{NULL, form}, {words}};
  for (gsize n = 0; n < G_N_ELEMENTS(subjects); n++) {
    g_autoptr(GBytes) png = qd_export_to_bytes(&subjects[n], QD_FORMAT_PNG, NULL, NULL);
    g_assert_cmpint(count_dark_pixels(png), >, 1000);
  }
  g_autofree char *svg = exported_family(family, NULL, QD_FORMAT_SVG);
  g_assert_nonnull(strstr(svg, "<path"));
  g_assert_null(strstr(svg, "<image"));
  g_autoptr(GBytes) pdf = qd_export_to_bytes(&subjects[0], QD_FORMAT_PDF, NULL, NULL);
  const char *start = g_bytes_get_data(pdf, NULL);
  g_assert_cmpmem(start, 5, "%PDF-", 5);
  g_assert_cmpmem(start + g_bytes_get_size(pdf) - 6, 6, "%%EOF\n", 6);
}

static void
test_cancelled(void)
{
  g_autoptr(QdFamily) family = qd_test_family(3, "123");
  g_autoptr(GCancellable) cancellable = g_cancellable_new();
  g_cancellable_cancel(cancellable);
  for (QdFormat format = 0; format < QD_N_FORMATS; format++) {
    g_autoptr(GError) error = NULL;
    g_autoptr(QdForm) form = qd_form_new(family);
    g_assert_null(qd_export_to_bytes(&(QdSubject){NULL, form}, format, cancellable, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
  }
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/export/spreadsheet", test_spreadsheet);
  g_test_add_func("/export/words", test_words);
  g_test_add_func("/export/mathematica", test_mathematica);
  g_test_add_func("/export/pictures", test_pictures);
  g_test_add_func("/export/cancelled", test_cancelled);
  g_test_add_func("/export/family-round-trips", test_family_round_trips);
  g_test_add_func("/export/matrix-round-trips", test_matrix_round_trips);
  return g_test_run();
}
