#include "app/widgets/exporter.h"
#include "app/widgets/accessibility.h"
#include "app/widgets/dialogs.h"
#include "app/widgets/view.h"
#include "model/document/file.h"
#include "model/formats/math-text.h"

#include <glib/gi18n.h>
#include <locale.h>

#define BUTTON_PREFIX "figure"

typedef struct {
  GtkWidget *owner;
  QdSubjectFunc func;
} Source;

typedef struct {
  QdSubject subject;
  QdFormat format;
  GFile *file; /* NULL for the clipboard. */
  QdDocument *document;
  GCancellable *chore;
} Export;

static void
subject_clear(QdSubject *subject)
{
  g_clear_pointer(&subject->deck.work, qd_work_unref);
  g_clear_pointer(&subject->deck.only, qd_scene_unref);
  if (subject->table)
    qd_table_unref((QdTable *)subject->table);
  if (subject->form)
    qd_form_unref((QdForm *)subject->form);
  if (subject->abelian)
    qd_matrix_unref((QdMatrix *)subject->abelian);
}

static void
export_free(Export *export)
{
  subject_clear(&export->subject);
  g_clear_object(&export->file);
  g_clear_object(&export->document);
  g_clear_object(&export->chore);
  g_free(export);
}
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Export, export_free)

static void
write_export(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  const Export *export = data;
  GError *error = NULL;
  g_autoptr(GBytes) bytes =
      qd_export_to_bytes(&export->subject, export->format, export->chore, &error);
  qd_thread_cleanup();
  if (bytes && (!export->file || qd_file_replace(export->file, bytes, export->chore, &error)))
    g_task_return_pointer(task, g_steal_pointer(&bytes), (GDestroyNotify)g_bytes_unref);
  else
    g_task_return_error(task, error);
}

static void
put_on_clipboard(GBytes *bytes, const QdFormatInfo *format)
{
  g_autoptr(GdkContentProvider) content = NULL;
  if (format->picture) {
    content = gdk_content_provider_new_for_bytes(format->mime_type, bytes);
  } else {
    g_autofree char *text = g_strndup(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
    content = gdk_content_provider_new_typed(G_TYPE_STRING, text);
  }
  gdk_clipboard_set_content(gdk_display_get_clipboard(gdk_display_get_default()), content);
}

static void
on_written(GObject *application, GAsyncResult *result, gpointer data)
{
  g_autoptr(Export) export = data;
  g_autoptr(GError) error = NULL;
  g_autoptr(GBytes) bytes = g_task_propagate_pointer(G_TASK(result), &error);
  const QdFormatInfo *format = qd_format_info(export->format);
  g_autofree char *message =
      g_strdup_printf(export->file ? _("Exported as %s") : _("Copied as %s"), format->title);

  if (bytes && !export->file)
    put_on_clipboard(bytes, format);
  qd_document_end_chore(export->document, export->chore);
  if (!g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    qd_document_tell(export->document, bytes ? message : error->message);
  g_application_release(G_APPLICATION(application));
}

static void
start(Export *export)
{
  g_autoptr(GTask) task = g_task_new(g_application_get_default(), NULL, on_written, export);
  export->chore = qd_document_begin_chore(export->document);
  export->subject.cancellable = export->subject.deck.cancellable = export->chore;
  g_application_hold(g_application_get_default());
  g_task_set_task_data(task, export, NULL);
  g_task_run_in_thread(task, write_export);
}

static Export *
export_new(const Source *source, GVariant *format)
{
  g_autoptr(Export) export = g_new0(Export, 1);
  export->document = g_object_ref(qd_view_document(source->owner));
  export->subject.colouring = *qd_document_colouring(export->document);
  gboolean ready = qd_format_from_name(&export->format, g_variant_get_string(format, NULL), NULL) &&
                   source->func(source->owner, &export->subject);
  return ready ? g_steal_pointer(&export) : NULL;
}

static void
copy(GSimpleAction *action, GVariant *format, gpointer source)
{
  Export *export = export_new(source, format);
  if (export)
    start(export);
}

static void
on_file_chosen(GFile *file, gpointer data)
{
  Export *export = data;
  if (!file) {
    export_free(export);
    return;
  }
  export->file = g_object_ref(file);
  start(export);
}

static void
export_to_file(GSimpleAction *action, GVariant *format, gpointer data)
{
  const Source *source = data;
  /* A file is the same in every language, while the clipboard gets the words on the screen. */
  locale_t plain_locale = newlocale(LC_ALL_MASK, "C", NULL);
  locale_t users_locale = uselocale(plain_locale);
  Export *export = export_new(source, format);
  uselocale(users_locale);
  freelocale(plain_locale);
  if (!export)
    return;

  const char *otherwise = export->subject.deck.only   ? "slide"
                          : export->subject.deck.work ? "slides"
                          : export->subject.diagram   ? "diagram"
                                                      : "family";
  g_autofree char *plain =
      qd_math_to_plain(export->subject.table ? export->subject.table->name : otherwise);
  g_autofree char *stem = g_str_to_ascii(plain, "C");
  g_strstrip(g_strcanon(stem, G_CSET_A_2_Z G_CSET_a_2_z G_CSET_DIGITS, ' '));
  g_autofree char *name = g_strdup_printf("%s.%s", *stem ? g_strdelimit(stem, " ", '-') : "matrix",
                                          qd_format_info(export->format)->extension);
  qd_choose_file(source->owner, _("Export"), name, on_file_chosen, export);
}

static Source *
add_actions(gpointer owner, const char *prefix, QdSubjectFunc func)
{
  static const GActionEntry actions[] = {{"copy", copy, "s"}, {"export", export_to_file, "s"}};
  g_autoptr(GSimpleActionGroup) group = g_simple_action_group_new();
  Source *source = g_memdup2(&(Source){owner, func}, sizeof(Source));

  g_object_set_data_full(G_OBJECT(group), "source", source, g_free);
  g_action_map_add_action_entries(G_ACTION_MAP(group), actions, G_N_ELEMENTS(actions), source);
  gtk_widget_insert_action_group(owner, prefix, G_ACTION_GROUP(group));
  return source;
}

void
qd_exporter_add_actions(gpointer owner, const char *prefix, QdSubjectFunc func)
{
  add_actions(owner, prefix, func);
}

GMenuModel *
qd_exporter_menu_new(const char *prefix, const QdSubject *subject)
{
  GMenu *menu = g_menu_new();
  g_autoptr(GMenu) copies = g_menu_new();
  g_autoptr(GMenu) exports = g_menu_new();

  for (QdFormat format = 0; format < QD_N_FORMATS; format++) {
    const QdFormatInfo *info = qd_format_info(format);
    g_autofree char *copy_action = g_strdup_printf("%s.copy::%s", prefix, info->name);
    g_autofree char *export_action = g_strdup_printf("%s.export::%s", prefix, info->name);
    g_autofree char *export_label = g_strconcat(info->title, "…", NULL);
    if (!qd_export_suits(subject, format))
      continue;
    if (format != QD_FORMAT_PDF)
      g_menu_append(copies, info->title, copy_action);
    g_menu_append(exports, export_label, export_action);
  }
  g_menu_append_section(menu, _("Copy As"), G_MENU_MODEL(copies));
  g_menu_append_submenu(menu, _("_Export As"), G_MENU_MODEL(exports));
  return G_MENU_MODEL(menu);
}

static void
make_menu(GtkMenuButton *button, gpointer data)
{
  const Source *source = data;
  QdSubject subject = {0};
  /* Replacing a menu that is about to open would close it. */
  if (gtk_menu_button_get_menu_model(button))
    return;
  g_autoptr(GMenuModel) menu =
      source->func(source->owner, &subject) ? qd_exporter_menu_new(BUTTON_PREFIX, &subject) : NULL;
  gtk_menu_button_set_menu_model(button, menu);
  subject_clear(&subject);
}

GtkWidget *
qd_export_button_new(gpointer owner, QdSubjectFunc func)
{
  GtkWidget *button =
      g_object_new(GTK_TYPE_MENU_BUTTON, "icon-name", "edit-copy-symbolic", "has-frame", FALSE,
                   "valign", GTK_ALIGN_CENTER, "tooltip-text", _("Copy or Export"), NULL);
  gtk_menu_button_set_create_popup_func(GTK_MENU_BUTTON(button), make_menu,
                                        add_actions(owner, BUTTON_PREFIX, func), NULL);
  qd_accessible_set_name(button, _("Copy or Export"));
  gtk_widget_add_css_class(button, "export");
  return button;
}
