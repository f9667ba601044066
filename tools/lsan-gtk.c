/* GTK 4.8 never frees the stream by which it reads another program's X11 clipboard. No function in
 * that stack has a name for leaks.supp, so this library, preloaded, exempts the stream by type. */
#include <glib-object.h>

void __lsan_ignore_object(const void *object);

gpointer
g_object_new(GType type, const char *first_property, ...)
{
  va_list properties;
  va_start(properties, first_property);
  GObject *object = g_object_new_valist(type, first_property, properties);
  va_end(properties);

  if (g_str_equal(g_type_name(type), "GdkX11SelectionInputStream"))
    __lsan_ignore_object(object);
  return object;
}
