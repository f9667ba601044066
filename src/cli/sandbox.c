/* A Flatpak's root folder, and with it the home folder, is made afresh for each run. What the user
 * can reach is mounted into it from other devices. */
#include "cli/command.h"

#include <sys/stat.h>

/* The sandbox has its own of these, unless the user has granted the host's. */
static const char *const private_folders[] = {"/tmp/",        "/var/tmp/",  "/var/cache/",
                                              "/var/config/", "/var/data/", "/dev/shm/"};

static gboolean
is_granted(GKeyFile *info, const char *path)
{
  g_auto(GStrv) granted = g_key_file_get_string_list(info, "Context", "filesystems", NULL, NULL);
  for (GStrv folder = granted; folder && *folder; folder++)
    if (**folder == '/' && strncmp(path, *folder, strcspn(*folder, ":")) == 0)
      return TRUE;
  return FALSE;
}

gboolean
cli_is_lost_with_sandbox(const char *path)
{
  g_autoptr(GKeyFile) info = g_key_file_new();
  if (!g_key_file_load_from_file(info, "/.flatpak-info", G_KEY_FILE_NONE, NULL))
    return FALSE;
  g_autofree char *absolute = g_canonicalize_filename(path, NULL);
  for (gsize n = 0; n < G_N_ELEMENTS(private_folders); n++)
    if (g_str_has_prefix(absolute, private_folders[n]) && !is_granted(info, absolute) &&
        !g_str_has_prefix(absolute, g_get_home_dir()))
      return TRUE;

  struct stat root;
  struct stat nearest;
  while (stat(absolute, &nearest) != 0 && absolute[1]) {
    char *slash = strrchr(absolute, '/');
    slash[slash == absolute] = '\0';
  }
  return stat("/", &root) == 0 && stat(absolute, &nearest) == 0 && nearest.st_dev == root.st_dev;
}
