package dev.dcigen.rrc.internal.read.text;

import dev.dcigen.runtime.DciException;
import java.io.Reader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Parses the XML in one dump, without DTDs and entities. */
public final class Xml {
  private static final String NOT_RESOLVED = "XML entities and DTDs are not resolved";

  private final Lines lines;
  private @Nullable XMLInputFactory factory;

  public Xml(Lines lines) {
    this.lines = lines;
  }

  /** A parser that stands on the first tag. */
  public XMLStreamReader open(Reader text) throws XMLStreamException {
    if (factory == null) {
      factory = XMLInputFactory.newDefaultFactory();
      factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
      factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
      factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
      // Lines keeps the limits. Newer JDKs have lower ones of their own, which count each &amp;.
      factory.setProperty("jdk.xml.maxElementDepth", 0);
      factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
      factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
    }
    XMLStreamReader reader = factory.createXMLStreamReader(text);
    reader.nextTag();
    return reader;
  }

  /** The refusal for what the parser found in the text that starts on a line. */
  public DciException refusal(int start, XMLStreamException e) {
    int line = e.getLocation() == null ? 1 : Math.max(e.getLocation().getLineNumber(), 1);
    String cause = String.valueOf(e.getMessage()).replaceAll("(?s)^.*Message: |\\.$", "");
    if (cause.contains("within the same entity")) {
      return lines.cutOff(start, start + line - 1, "the XML stops before its closing tag");
    }
    return cause.contains("entity")
        ? lines.unsupported(start + line - 1, NOT_RESOLVED + ": " + cause + ".")
        : lines.cutOff(start, start + line - 1, cause);
  }

  public DciException entity(int line) {
    return lines.unsupported(line, NOT_RESOLVED + ".");
  }
}
