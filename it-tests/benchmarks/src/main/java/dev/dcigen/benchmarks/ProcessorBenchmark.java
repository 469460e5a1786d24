package dev.dcigen.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.concurrent.TimeUnit;
import javax.annotation.processing.Processor;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Runs the processor under javac. What it writes is thrown away, so javac's share stays small. */
@State(Scope.Thread)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 3, time = 2)
public class ProcessorBenchmark extends Settings {
  @Param({"50", "500"})
  int count;

  private final JavaCompiler javac = ToolProvider.getSystemJavaCompiler();

  @Benchmark
  public void processTables() throws IOException {
    process(count, 20);
  }

  @Benchmark
  public void processRows() throws IOException {
    process(10, count);
  }

  private void process(int tables, int rows) throws IOException {
    List<JavaFileObject> sources =
        new ArrayList<>(
            List.of(
                source(
                    "Keys",
                    "@Config interface Keys { @Key(min = 1, max = 16) int entries(); boolean flag(); }")));
    for (int table = 0; table < tables; table++) {
      StringBuilder text =
          new StringBuilder(
              "@DciFormat(name = \"t\", config = Keys.class) interface T" + table + " {");
      for (int row = 0; row < rows; row++) {
        text.append(
                row % 2 == 0
                    ? "@Field(bits = 3)"
                    : "@Field(width = \"ceilLog2(entries)\", when = \"flag\")")
            .append(" int row")
            .append(row)
            .append("();");
      }
      sources.add(source("T" + table, text + "}"));
    }
    try (JavaFileManager files = discardingOutput()) {
      JavaCompiler.CompilationTask task =
          javac.getTask(null, files, null, List.of("-proc:only"), null, sources);
      task.setProcessors(ServiceLoader.load(Processor.class));
      if (!task.call()) {
        throw new IllegalStateException("the tables do not compile");
      }
    }
  }

  private JavaFileManager discardingOutput() {
    return new ForwardingJavaFileManager<JavaFileManager>(
        javac.getStandardFileManager(null, null, null)) {
      @Override
      public JavaFileObject getJavaFileForOutput(
          Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
        return source(name.substring(name.lastIndexOf('.') + 1), "");
      }
    };
  }

  private static JavaFileObject source(String name, String text) {
    return new SimpleJavaFileObject(
        URI.create("string:///" + name + ".java"), JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return "package sample; import dev.dcigen.annotations.*; " + text;
      }

      @Override
      public Writer openWriter() {
        return Writer.nullWriter();
      }
    };
  }
}
