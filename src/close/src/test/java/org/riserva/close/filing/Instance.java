package org.riserva.close.filing;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;

/** An XBRL file as the JDK's parser reads it. It shares no code with the writer. */
final class Instance {
  /** Stands for a typed key that is written as nil. */
  static final String NIL = "(nil)";

  /** A fact, with the members of its dimensions, the typed ones as {@code element:value}. */
  record Fact(String metric, SortedMap<String, String> dimensions, String value, Element element) {}

  final Document document;
  final Element root;
  final Map<String, SortedMap<String, String>> contexts = new LinkedHashMap<>();
  final List<Fact> facts = new ArrayList<>();
  final Map<String, String> units = new HashMap<>();

  Instance(byte[] bytes) throws IOException {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
      document = factory.newDocumentBuilder().parse(new ByteArrayInputStream(bytes));
    } catch (ParserConfigurationException | SAXException e) {
      throw new IOException(e);
    }
    root = document.getDocumentElement();
    for (Element context : all("xbrli:context")) {
      SortedMap<String, String> members = new TreeMap<>();
      for (Element member : below(context, "*")) {
        if (member.hasAttribute("dimension")) {
          assertThat(members.put(member.getAttribute("dimension"), member(member))).isNull();
        }
      }
      assertThat(contexts.put(context.getAttribute("id"), members)).isNull();
    }
    all("xbrli:unit").forEach(unit -> units.put(unit.getAttribute("id"), unit.getTextContent()));
    for (Element each : all("*")) {
      if ("s2md_met".equals(each.getPrefix())) {
        facts.add(
            new Fact(
                each.getTagName(),
                requireNonNull(contexts.get(each.getAttribute("contextRef"))),
                each.getTextContent(),
                each));
      }
    }
  }

  private static String member(Element member) {
    if (member.getLocalName().equals("explicitMember")) {
      return member.getTextContent();
    }
    Element typed = (Element) member.getFirstChild();
    return typed.getTagName()
        + ":"
        + (typed.getAttribute("xsi:nil").equals("true") ? NIL : typed.getTextContent());
  }

  List<Element> all(String tag) {
    return below(root, tag);
  }

  List<String> texts(String tag) {
    return all(tag).stream().map(Node::getTextContent).toList();
  }

  private static List<Element> below(Element parent, String tag) {
    List<Element> found = new ArrayList<>();
    for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Element element) {
        if (tag.equals("*") || element.getTagName().equals(tag)) {
          found.add(element);
        }
        found.addAll(below(element, tag));
      }
    }
    return found;
  }
}
