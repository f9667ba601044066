/* A Flatpak's root folder, and with it the home folder, is made afresh for each run. What the user
 * can reach is mounted into it from other devices. */
#include "cli/command.h"

#include <stdlib.h>
#include <sys/stat.h>

/* The sandbox has its own of these, unless the user has granted the host's. */
static const char *const private_folders[] = {"/tmp/",        "/var/tmp/",  "/var/cache/",
                                              "/var/config/", "/var/data/", "/dev/shm/"};

static gboolean
is_granted(GKeyFile *info, const char *path)
{
  g_autofree char *own = g_build_filename(g_get_home_dir(), ".var", "app", NULL);
  g_auto(GStrv) granted = g_key_file_get_string_list(info, "Context", "filesystems", NULL, NULL);
  for (GStrv folder = granted; folder && *folder; folder++)
    if (**folder == '/' && strncmp(path, *folder, strcspn(*folder, ":")) == 0)
      return TRUE;
  return g_str_has_prefix(path, own);
}

/* The path, or the nearest folder above it that exists, without links and with a closing slash. */
static char *
nearest_existing(const char *path)
{
  g_autofree char *absolute = g_canonicalize_filename(path, NULL);
  g_autofree char *real = NULL;
  while (!(real = realpath(absolute, NULL)) && absolute[1]) {
    char *slash = strrchr(absolute, '/');
    slash[slash == absolute] = '\0';
  }
  return g_strconcat(real ? real : "", "/", NULL);
}

gboolean
cli_is_lost_with_sandbox(const char *path)
{
  g_autoptr(GKeyFile) info = g_key_file_new();
  if (!g_key_file_load_from_file(info, "/.flatpak-info", G_KEY_FILE_NONE, NULL))
    return FALSE;
  g_autofree char *nearest = nearest_existing(path);
  for (gsize n = 0; n < G_N_ELEMENTS(private_folders); n++)
    if (g_str_has_prefix(nearest, private_folders[n]))
      return !is_granted(info, nearest);

  struct stat root;
  struct stat target;
  return stat("/", &root) == 0 && stat(nearest, &target) == 0 && target.st_dev == root.st_dev;
}
