# Functions for installing Debian packages, to be sourced.

as_root() {
  if ((EUID == 0)); then "$@"; else sudo "$@"; fi
}

apt_get() {
  as_root env DEBIAN_FRONTEND=noninteractive timeout 15m apt-get --yes --quiet=2 --no-install-recommends \
    -o Acquire::Retries=5 -o DPkg::Lock::Timeout=300 "$@" >/dev/null
}

# Asks the network only if something is missing.
require_packages() {
  local package missing=()
  for package in "$@"; do
    [[ $(dpkg-query -W -f='${Status}' "$package" 2>/dev/null) == *'ok installed'* ]] || missing+=("$package")
  done
  if ((${#missing[@]})); then
    # One unreachable source need not matter: the installation fails if it does.
    apt_get update || true
    apt_get install "${missing[@]}"
  fi
}
