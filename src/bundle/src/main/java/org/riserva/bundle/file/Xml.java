package org.riserva.bundle.file;

import static javax.xml.stream.XMLStreamConstants.CDATA;
import static javax.xml.stream.XMLStreamConstants.CHARACTERS;
import static javax.xml.stream.XMLStreamConstants.DTD;
import static javax.xml.stream.XMLStreamConstants.END_DOCUMENT;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.riserva.bundle.problem.BadInput;
import org.riserva.bundle.problem.Place;

/**
 * A cursor over the elements of an XML document. It refuses a document type, so no entity is ever
 * resolved, and it bounds depth and the length of any text, so no document exhausts the heap.
 * Damage is reported as {@link BadInput}.
 */
public final class Xml implements AutoCloseable {
  private static final int MAX_DEPTH = 100;
  private static final int MAX_TOKEN_CHARS = 1 << 20;

  private final String label;
  private final Reader source;
  private final XMLStreamReader reader;
  private int charsSinceEvent;
  private int depth;

  private Xml(String label, Reader text) {
    this.label = label;
    this.source = text;
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Without a document type only &amp; and its like remain. Newer JDKs would count those too.
    factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
    try {
      this.reader = factory.createXMLStreamReader(new Bounded());
    } catch (XMLStreamException e) {
      close();
      throw damaged(e);
    }
  }

  /** Starts before the root element. */
  public static Xml open(BundleFile file) {
    return new Xml(file.label(), file.text());
  }

  /** Opens a part of a workbook, which the standard requires to be UTF-8 or UTF-16. */
  static Xml open(String label, InputStream part) throws IOException {
    PushbackInputStream in = new PushbackInputStream(part, 3);
    byte[] head = in.readNBytes(3);
    boolean marked = head.length == 3 && head[0] < 0;
    boolean utf8 = !marked || head[0] == (byte) 0xEF;
    if (!marked || !utf8) {
      in.unread(head);
    }
    return new Xml(
        label,
        new InputStreamReader(
            in, (utf8 ? StandardCharsets.UTF_8 : StandardCharsets.UTF_16).newDecoder()));
  }

  /** Moves to the start of the next element at any depth; false at the document's end. */
  public boolean next() {
    return nextWithin(-1);
  }

  /** Moves to the next element inside the one that began at {@code outer}; false at its end. */
  public boolean nextWithin(int outer) {
    while (depth >= outer) {
      int event = advance();
      if (event == START_ELEMENT || event == END_DOCUMENT) {
        return event == START_ELEMENT;
      }
    }
    return false;
  }

  /** The depth of the element just started; 1 for the root. */
  public int depth() {
    return depth;
  }

  /** The local name of the element just started. */
  public String name() {
    return reader.getLocalName();
  }

  public int line() {
    return reader.getLocation().getLineNumber();
  }

  /** An attribute of the element just started, by its local name; empty if it has none. */
  public String attribute(String name) {
    String value = reader.getAttributeValue(null, name);
    return value == null ? "" : value;
  }

  /** Reads to the end of the element just started, and returns all the text within it. */
  public String text() {
    String text = "";
    for (int outer = depth; depth >= outer; ) {
      int event = advance();
      if (event == CHARACTERS || event == CDATA) {
        text = text.isEmpty() ? reader.getText() : text + reader.getText();
        Limits.CELL_LENGTH.check(text.length(), label, 0);
      }
    }
    return text;
  }

  private int advance() {
    try {
      charsSinceEvent = 0;
      int event = reader.hasNext() ? reader.next() : END_DOCUMENT;
      if (event == DTD) {
        throw new BadInput(
            Place.of(label), "declares a document type (DOCTYPE), which is not allowed");
      }
      depth += event == START_ELEMENT ? 1 : event == END_ELEMENT ? -1 : 0;
      if (depth > MAX_DEPTH) {
        throw new BadInput(Place.of(label), "nests its XML more than " + MAX_DEPTH + " deep");
      }
      return event;
    } catch (XMLStreamException e) {
      throw damaged(e);
    }
  }

  private BadInput damaged(XMLStreamException failure) {
    if (failure.getNestedException() instanceof IOException io) {
      return BundleFile.unreadable(label, io);
    }
    String line =
        failure.getLocation() == null ? "" : " at line " + failure.getLocation().getLineNumber();
    return new BadInput(Place.of(label), "is damaged: its XML is not well formed" + line);
  }

  @Override
  public void close() {
    try {
      source.close();
    } catch (IOException e) {
      throw BundleFile.unreadable(label, e);
    }
  }

  /** Stops the parser from gathering one endless attribute or comment. */
  private final class Bounded extends Reader {
    @Override
    public int read(char[] chars, int offset, int length) throws IOException {
      int count = source.read(chars, offset, length);
      charsSinceEvent += count;
      if (charsSinceEvent > MAX_TOKEN_CHARS) {
        throw new BadInput(Place.of(label), Limits.CELL_LENGTH.exceeded());
      }
      return count;
    }

    @Override
    public void close() throws IOException {
      source.close();
    }
  }
}
