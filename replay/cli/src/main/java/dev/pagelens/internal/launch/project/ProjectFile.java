package dev.pagelens.internal.launch.project;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.compile.SourceText;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** A file in which a tool describes a project: plain text, properties or XML. */
record ProjectFile(Path path) {
  private static final Pattern REFERENCE = Pattern.compile("\\$\\{([^}]*)}");
  private static final int DEEPEST_REFERENCE = 5;
  private static final int LONGEST_VALUE = 100_000;

  boolean exists() {
    return Files.isRegularFile(path);
  }

  /** Its text, which is empty if there is no such file. */
  String text() {
    return exists() ? SourceText.read(path, SourceText.localCodePage()) : "";
  }

  Properties properties() {
    Properties properties = new Properties();
    try {
      properties.load(new StringReader(text()));
    } catch (IOException | IllegalArgumentException e) {
      throw new BadInputException(path + ": " + e.getMessage(), e);
    }
    return properties;
  }

  /** The outermost element. Nothing outside the file is read. */
  Element xml() {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      factory.setAttribute("jdk.xml.maxElementDepth", "100");
      DocumentBuilder parser = factory.newDocumentBuilder();
      parser.setErrorHandler(new DefaultHandler());
      return parser.parse(new InputSource(new StringReader(text().strip()))).getDocumentElement();
    } catch (SAXParseException e) {
      throw new BadInputException(path + ":" + e.getLineNumber() + ": " + e.getMessage(), e);
    } catch (IOException | SAXException | ParserConfigurationException e) {
      throw new BadInputException(path + ": " + e.getMessage(), e);
    }
  }

  /** The elements of this name, at any depth within another. */
  static List<Element> all(Element within, String name) {
    NodeList nodes = within.getElementsByTagName(name);
    List<Element> elements = new ArrayList<>();
    for (int i = 0; i < nodes.getLength(); i++) {
      elements.add((Element) nodes.item(i));
    }
    return elements;
  }

  /** Replaces each {@code ${name}} that has a value. */
  static String expand(String text, Function<String, @Nullable String> values) {
    String expanded = text.strip();
    for (int i = 0; i < DEEPEST_REFERENCE; i++) {
      StringBuilder next = new StringBuilder();
      Matcher reference = REFERENCE.matcher(expanded);
      while (next.length() < LONGEST_VALUE && reference.find()) {
        String value = values.apply(reference.group(1));
        reference.appendReplacement(
            next, Matcher.quoteReplacement(value == null ? reference.group() : value.strip()));
      }
      expanded = reference.appendTail(next).toString();
    }
    return expanded;
  }
}
