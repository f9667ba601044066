# shellcheck shell=bash
# Completes quadrille-cli from its own --help. Where nothing matches, bash offers file names.

_quadrille_cli() {
  local program=${1/#\~\//$HOME/} word=$2 words=
  local -a before=("${COMP_WORDS[@]:1:COMP_CWORD-1}")
  [[ ${before[0]-} == --json ]] && before=("${before[@]:1}")

  if [[ $word == -* ]]; then
    words=$(LC_ALL=C "$program" "${before[@]:0:1}" --help 2>/dev/null |
      awk '/^  -/ { for (n = 1; $n ~ /,$/; n++) print substr($n, 1, length($n) - 1); print $n }')
  elif ((${#before[@]} == 0)); then
    words=$(LC_ALL=C "$program" --help 2>/dev/null |
      awk '/^$/ { listing = 0 } listing { print $1 } /^Commands:/ { listing = 1 }')
  fi
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
}

complete -o default -F _quadrille_cli quadrille-cli
