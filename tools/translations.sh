#!/usr/bin/env bash
# Merges the sources' strings into each po/*.po, and counts those left to translate.
# shellcheck source=tools/common.sh
source "$(dirname "$0")/common.sh"

need build
cd "$root"
template=$(mktemp)
trap 'rm -f "$template"' EXIT

xgettext --files-from=po/POTFILES --output="$template" --from-code=UTF-8 --add-comments=Translators \
  --keyword=_ --keyword=N_ --keyword=C_:1c,2 --keyword=NC_:1c,2 --keyword=g_dngettext:2,3 \
  --flag=N_:1:pass-c-format --flag=g_dngettext:2:pass-c-format --flag=g_dngettext:3:pass-c-format
# Without the date, a catalogue changes only when its strings do.
sed -i '/^"POT-Creation-Date:/d' "$template"

for catalogue in po/*.po; do
  msgmerge --quiet --no-fuzzy-matching --update --backup=none "$catalogue" "$template"
  msgattrib --no-obsolete --add-location=file --output-file="$catalogue" "$catalogue"
  # The header is an entry too, hence the line that tail drops.
  left=$(msgattrib --untranslated "$catalogue" | sed -n '/^msgid /p' | tail -n +2 | wc -l)
  echo "$catalogue: $left untranslated"
done
