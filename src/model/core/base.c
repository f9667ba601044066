#include "config.h"
#include "model/core/base.h"
#include "model/core/flint-internal.h"

#include <libintl.h>

GQuark
qd_error_quark(void)
{
  return g_quark_from_static_string("qd-error-quark");
}

const char *
qd_version(void)
{
  return QD_VERSION;
}

void
qd_init_translations(void)
{
  /* A program that runs from its build folder finds the catalogues there. */
  g_autofree char *program = g_file_read_link("/proc/self/exe", NULL);
  g_autofree char *folder = program ? g_path_get_dirname(program) : NULL;
  g_autofree char *built = folder ? g_build_filename(folder, "..", "..", "po", NULL) : NULL;
  gboolean uninstalled = built && g_file_test(built, G_FILE_TEST_IS_DIR);

  bindtextdomain(GETTEXT_PACKAGE, uninstalled ? built : QD_LOCALEDIR);
  bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
  textdomain(GETTEXT_PACKAGE);
}

void
qd_thread_cleanup(void)
{
  flint_cleanup();
}

static void
on_thread_exit(gpointer unused)
{
  qd_thread_cleanup();
}

void
qd_thread_cleanup_at_exit(void)
{
  static GPrivate marker = G_PRIVATE_INIT(on_thread_exit);
  g_private_set(&marker, &marker);
}
