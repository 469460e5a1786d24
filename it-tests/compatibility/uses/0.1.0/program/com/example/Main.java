package com.example;

import java.io.IOException;

/** A user's program. It prints only what is promised, so no wording of a message. */
public final class Main {
  private Main() {}

  public static void main(String[] args) throws IOException {
    Variants.run();
    OwnTables.run();
    OwnNames.run();
    StandardFormats.run();
    Meanings.run();
    Dumps.run();
    StoredKeys.run();
    Coding.run();
  }
}
