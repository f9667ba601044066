#include "app/application.h"
#include "model/core/base.h"

#include <locale.h>

int
main(int argc, char **argv)
{
  (void)setlocale(LC_ALL, "");
  qd_init_translations();

  g_autoptr(AdwApplication) application = qd_application_new();
  return g_application_run(G_APPLICATION(application), argc, argv);
}
