package org.dovecote.formats;

import java.io.StringReader;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.dovecote.input.InputException;

/** Makes XML safe for any parser, by taking away everything that could load or expand something. */
public final class XmlSanitizer {
  public static final int MAX_DEPTH = 100;

  /**
   * Java 17's limits, by property. Later versions have far lower ones, and count each escaped sign
   * against them, so that they refuse large valid files.
   */
  public static final Map<String, String> LIMITS =
      Map.of(
          "jdk.xml.totalEntitySizeLimit",
          "50000000",
          "jdk.xml.maxGeneralEntitySizeLimit",
          "0",
          "jdk.xml.entityExpansionLimit",
          "64000",
          "jdk.xml.entityReplacementLimit",
          "3000000",
          "jdk.xml.elementAttributeLimit",
          "10000",
          "jdk.xml.maxElementDepth",
          "0");

  private static final Pattern DOCTYPE = Pattern.compile("<!DOCTYPE[^\\[>]*+>");
  private static final Pattern DECLARATION = Pattern.compile("^\\s*<\\?xml[^>]*>");

  private XmlSanitizer() {}

  /** Without its declaration and document type, and known to be well-formed and shallow. */
  public static String checked(String text) {
    String plain = DOCTYPE.matcher(DECLARATION.matcher(text).replaceFirst("")).replaceFirst("");
    try {
      XMLStreamReader reader = reader(plain);
      int depth = 0;
      while (reader.hasNext()) {
        int event = reader.next();
        depth +=
            event == XMLStreamConstants.START_ELEMENT
                ? 1
                : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
        if (event == XMLStreamConstants.DTD) {
          throw new InputException(
              "It declares XML entities, which Dovecote never loads; remove the DOCTYPE and write"
                  + " their text out.");
        }
        if (depth >= MAX_DEPTH) {
          throw new InputException(
              "Its XML is nested past the limit of "
                  + MAX_DEPTH
                  + " layers; check that it is the right file.");
        }
      }
    } catch (XMLStreamException e) {
      throw new InputException(
          "It is not well-formed XML"
              + (e.getLocation() == null ? "" : " near line " + e.getLocation().getLineNumber())
              + "; correct it there or export it again.",
          e);
    }
    return plain;
  }

  /** One that loads no DTD or entity, and has the same limits under every Java. */
  public static XMLStreamReader reader(String xml) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    LIMITS.forEach(factory::setProperty);
    return factory.createXMLStreamReader(new StringReader(xml));
  }
}
