#!/usr/bin/env bash
# LIB holds the jars; `mvn -f ../jars.xml` fills the default.
set -euo pipefail
cd "$(dirname "$0")"
lib=${LIB:-../target/lib}
rm -rf target
mkdir -p target/classes target/generated

javac -Xlint:all -Werror -d target/classes -s target/generated \
  --class-path "$lib/dcigen-runtime.jar:$lib/dcigen-nr.jar:$lib/dcigen-annotations.jar" \
  --processor-path "$lib/dcigen-processor.jar" -Adcigen.review=target/review \
  src/com/example/sleep/*.java

java --class-path "target/classes:$lib/dcigen-runtime.jar:$lib/dcigen-nr.jar" com.example.sleep.Check
