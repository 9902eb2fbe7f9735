#!/bin/sh
# Installs Boreal from its .deb and from a clone of the last commit, outside the checkout, and runs both.
# usage: install.sh [BUILD_FOLDER]
set -eu

root=$(CDPATH='' cd -- "$(dirname -- "$0")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

fail() {
  echo "install.sh: $*" >&2
  exit 1
}

cat >"$work/sizes" <<'END'
#!/usr/bin/env boreal
: size ( n -- ) var n  when n 10 lt do ." small " ;  n 100 lt do ." medium " ;  ." large " ; ;
7 size 70 size 700 size bye
END
chmod +x "$work/sizes"

# try PREFIX: only that prefix is on the path, so no other Boreal can answer.
try() {
  result=$(cd "$work" && env -i PATH="$1/bin" ./sizes)
  [ "$result" = 'small medium large ' ] || fail "$1 printed: $result"
  "$1/bin/boreal" -e 'locate when bye' | grep -q '^: WHEN' || fail "$1 has no boot source"
  "$1/bin/boreal" --tutorial | grep -q 'First steps' || fail "$1 has no lessons"
  man -M "$1/share/man" -w boreal >/dev/null || fail "$1 has no man page"
  library=$(dirname "$(find "$1" -name libboreal.so)")
  # shellcheck disable=SC2046 # This is a list of words.
  cc "$1/share/doc/boreal/tutorials/examples/prices.c" -o "$work/prices" \
    $(PKG_CONFIG_PATH=$library/pkgconfig pkg-config --cflags --libs boreal)
  LD_LIBRARY_PATH=$library "$work/prices" | grep -q '5000 cents' || fail "$1 cannot be embedded"
}

from_package() {
  package=$("$root/packaging/package.sh" "${1:-$root/build}" "$work")
  depends=$(dpkg-deb --field "$package" Depends)
  for library in libc6 libedit2; do
    echo "$depends" | grep -qw $library || fail "the package does not depend on $library"
  done
  # The private root has no libraries, so the dependencies are checked against this machine's.
  dpkg-checkbuilddeps -I -d "$depends" /dev/null
  mkdir -p "$work/root/var/lib/dpkg"
  PATH=$PATH:/usr/sbin:/sbin dpkg --root="$work/root" --log=/dev/null --force-not-root --force-depends \
    --install "$package" >"$work/log" 2>&1 || fail "$(cat "$work/log")"
  try "$work/root/usr"
  notes=$work/root/usr/share/doc/boreal
  gzip -dc "$notes/changelog.gz" | dpkg-parsechangelog -l - -S Version | grep -qxF "$(dpkg-deb --field "$package" Version)" ||
    fail 'the changelog is not that of this version'
  for notice in 'No licence has been chosen' 'Boost Software License' libfmt-dev libstdc++; do
    grep -qF "$notice" "$notes/copyright" || fail "the copyright file lacks: $notice"
  done
  echo "from the package: ok (depends on $depends)"
}

# Without optimisation and the back end, which the package has, the build takes a fraction of the time.
from_clone() {
  git clone --quiet "file://$root" "$work/clone"
  meson setup "$work/clone/build" "$work/clone" --prefix "$work/prefix" \
    -Doptimization=0 -Dprecompile=true -Dnative=disabled -Dtests=disabled >"$work/log" 2>&1 || fail "$(cat "$work/log")"
  meson install -C "$work/clone/build" >"$work/log" 2>&1 || fail "$(cat "$work/log")"
  rm -rf "$work/clone"
  try "$work/prefix"
  echo 'from a clone: ok'
}

from_package "$@"
from_clone
