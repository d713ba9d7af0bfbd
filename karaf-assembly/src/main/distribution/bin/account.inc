# shellcheck shell=sh
# Read by the scripts beside it, which set $home.

# Runs a command in place of this script, as the owner of var/, if that is not root and we are.
# Whatever root wrote into the installation would be out of the server's reach.
become_owner() {
  if [ "$(id -u)" -eq 0 ] && [ -n "$(find "${home:?}/var/." -prune ! -user 0 2>/dev/null)" ]; then
    owner=$(stat -c %u "$home/var/.")
    exec setpriv --reuid="$owner" --regid="$(id -g "$owner")" --init-groups "$@"
  fi
}
