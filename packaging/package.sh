#!/bin/sh
# Makes a Debian package of what `meson install` installs, and prints its path.
# usage: package.sh [BUILD_FOLDER [OUTPUT_FOLDER]]
set -eu
umask 022

root=$(CDPATH='' cd -- "$(dirname -- "$0")/.." && pwd)
build=${1:-$root/build}
output=${2:-$build}
[ -f "$build/build.ninja" ] || { echo "package.sh: $build is not a build folder" >&2; exit 2; }

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
tree=$work/debian/boreal

ninja -C "$build" boreal frontends/c/libboreal.so.0 >&2
meson install -C "$build" --no-rebuild --quiet --strip --destdir "$work/installed" >&2

# The program does not know where it is installed, so the build's prefix can become /usr.
mkdir -p "$tree/DEBIAN" "$output"
mv "$(find "$work/installed" -path '*/bin/boreal' | sed 's|/bin/boreal$||')" "$tree/usr"
gzip -9n "$tree/usr/share/man/man1/boreal.1"

# Stripping would cut the saved dictionary off, so a stripped program saves it again.
if [ -f "$build/boreal-unsaved" ]; then
  strip -o "$work/stripped" "$build/boreal-unsaved"
  "$work/stripped" --build "$tree/usr/bin/boreal"
fi

# dpkg-shlibdeps insists on a control file, and sees only the libraries that are linked.
: >"$work/debian/control"
depends=$(cd "$work" && dpkg-shlibdeps -O "$tree/usr/bin/boreal" "$(find "$tree/usr" -name libboreal.so.0)")
depends=${depends#shlibs:Depends=}
! grep -qF libseccomp.so.2 "$tree/usr/bin/boreal" || depends="$depends, libseccomp2"
if grep -qF libedit.so.2 "$tree/usr/bin/boreal"; then
  depends="$depends, libedit2"
else
  echo 'package.sh: this build has no line editing; install libedit-dev and configure it again' >&2
fi

version=$("$tree/usr/bin/boreal" --version | cut -d ' ' -f 2)
architecture=$(dpkg --print-architecture)
maintainer="${DEBFULLNAME:-Boreal} <${DEBEMAIL:-root@localhost}>"

# An archive of the sources has no history to name.
revision=$(git -C "$root" log -1 --format='commit %h' 2>/dev/null) || revision="version $version"
made=${SOURCE_DATE_EPOCH:-$(git -C "$root" log -1 --format=%ct 2>/dev/null || date +%s)}
gzip -9n >"$tree/usr/share/doc/boreal/changelog.gz" <<END
boreal ($version) unstable; urgency=medium

  * Built from $revision.
$(git -C "$root" log -30 --format='  * %<(75,trunc)%s' 2>/dev/null | sed 's/ *$//')

 -- $maintainer  $(date -uR -d "@$made")
END
"$root/packaging/copyright.sh" "$build" >"$tree/usr/share/doc/boreal/copyright"

cat >"$tree/DEBIAN/control" <<END
Package: boreal
Version: $version
Architecture: $architecture
Maintainer: $maintainer
Installed-Size: $(du -sk "$tree/usr" | cut -f 1)
Depends: $depends
Suggests: gcc, libpcre2-8-0, libsqlite3-0, libssl3
Section: interpreters
Priority: optional
Description: Forth 2012 system whose compiler can be watched
 Boreal draws each step of its compiler on request, turns every mistake into
 a message that points at the cause, and optimises whole definitions.
END
echo 'activate-noawait ldconfig' >"$tree/DEBIAN/triggers"
(cd "$tree" && find usr -type f | sort | xargs md5sum >DEBIAN/md5sums)

package=$output/boreal_${version}_$architecture.deb
dpkg-deb --root-owner-group --build "$tree" "$package" >&2
echo "$package"
