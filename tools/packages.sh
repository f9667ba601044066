#!/usr/bin/env bash
# Usage: packages.sh GROUP...
# Installs those packages of these groups in packages.txt that are missing.
set -euo pipefail
table=$(dirname "$0")/packages.txt

listed() {
  local group apt dnf pacman
  while read -r group apt dnf pacman; do
    [[ -n $group && " $* " == *" $group "* ]] || continue
    case $manager in
    apt-get) echo "$apt" ;;
    dnf) echo "$dnf" ;;
    pacman) echo "$pacman" ;;
    esac
  done <"$table" | grep -vx -- - | sort -u
}

is_installed() {
  case $manager in
  apt-get) [[ $(dpkg-query -W -f '${db:Status-Status}\n' "$1") =~ (^|$'\n')installed ]] ;;
  dnf) rpm -q --whatprovides "$1" ;;
  pacman) pacman -T "$1" ;;
  esac
} >/dev/null 2>&1

as_root() {
  if ((EUID == 0)); then
    "$@"
  elif command -v sudo >/dev/null; then
    sudo "$@"
  else
    echo "There is no sudo here. Install these packages as root, then try again." >&2
    exit 1
  fi
}

install_packages() {
  case $manager in
  apt-get)
    as_root apt-get update -qq || echo "Trying with the package lists at hand."
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@"
    ;;
  dnf) as_root dnf install -y "$@" ;;
  pacman) as_root pacman -S --needed --noconfirm "$@" ;;
  esac
}

for manager in apt-get dnf pacman none; do
  command -v "$manager" >/dev/null && break
done
if [[ $manager == none ]]; then
  echo "Found no apt, dnf or pacman. If something is missing, see $table." >&2
  exit 0
fi

install_missing() {
  local package missing=()
  while read -r package; do
    is_installed "$package" || missing+=("$package")
  done
  if ((${#missing[@]})); then
    echo "Installing with $manager: ${missing[*]}"
    install_packages "${missing[@]}"
  fi
}

listed "$@" | sed '/?$/d' | install_missing
if [[ ! -f /usr/include/flint/qqbar.h ]]; then
  listed "$@" | sed -n 's/?$//p' | install_missing
fi
