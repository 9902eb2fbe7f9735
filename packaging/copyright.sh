#!/bin/sh
# Prints the package's copyright file: Boreal's own terms, and the notices of the libraries in a finished build.
# usage: copyright.sh BUILD_FOLDER
set -eu

cat <<'END'
Boreal

No licence has been chosen for Boreal yet: that is for its owner to decide.

The program holds code from the libraries below, each under its own terms.
The notices are those of the Debian packages that it was built with.
END

# The build knows which headers the product has read, and so which packages it has taken code from.
# The C library and libedit are loaded when the program runs, and bring their own notices.
packages=$(ninja -C "$1" -t deps | awk '/^[^ ]/ { product = $1 !~ /^tests\// } product && /^ +\/usr\// { print $1 }' |
  sort -u | xargs realpath | xargs dpkg --search | sed 's/[:,].*//' | sort -u |
  grep -vxE 'libc6-dev|linux-libc-dev|libedit-dev|libgcc-.*|libclang-.*')

for package in $packages; do
  printf '\n======== %s %s ========\n\n' "$package" "$(dpkg-query --show --showformat '${Version}' "$package")"
  notice=/usr/share/doc/$package/copyright
  case $package in
    # Boost's file has two megabytes on libraries that are not used here.
    libboost*) awk -v RS= -v ORS='\n\n' '/^License: BSL-1.0\n/ || /boost\/container\/vector.hpp/' "$notice" |
      grep -vE '^(Files:)? +[^ ]*/[^ ]*$' ;;
    *) cat "$notice" ;;
  esac
done
