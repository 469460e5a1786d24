#!/usr/bin/env bash
# LIB holds the jars; `mvn -f ../jars.xml` fills the default.
set -euo pipefail
cd "$(dirname "$0")"
lib=${LIB:-../target/lib}
rm -rf target
mkdir -p target/classes target/generated

javac -Xlint:all -Werror -d target/classes -s target/generated \
  --module-path "$lib/dcigen-runtime.jar:$lib/dcigen-nr.jar:$lib/dcigen-annotations.jar" \
  --processor-path "$lib/dcigen-processor.jar" -Adcigen.review=target/review \
  src/module-info.java src/com/example/lean/*.java

java --module-path "target/classes:$lib/dcigen-runtime.jar:$lib/dcigen-nr.jar" \
  --module com.example.lean/com.example.lean.Check
