#!/usr/bin/env bash
# LIB holds the jars; `mvn -f ../jars.xml` fills the default.
set -euo pipefail
cd "$(dirname "$0")"
lib=${LIB:-../target/lib}
rm -rf target
mkdir -p target/classes target/generated

java -jar "$lib/ecj.jar" -17 -warn:-unusedImport -failOnWarning -d target/classes -s target/generated \
  -classpath "$lib/dcigen-runtime.jar:$lib/dcigen-nr.jar:$lib/dcigen-annotations.jar" \
  -processorpath "$lib/dcigen-processor.jar" -Adcigen.review=target/review \
  src/com/example/order/*.java

java --class-path "target/classes:$lib/dcigen-runtime.jar:$lib/dcigen-nr.jar" com.example.order.Check
