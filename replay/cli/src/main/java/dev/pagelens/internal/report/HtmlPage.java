package dev.pagelens.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pagelens.internal.view.Json;
import dev.pagelens.internal.view.OutputFile;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One HTML file that needs nothing else. Users' text enters it only as JSON, which the scripts put
 * into text nodes, and its Content-Security-Policy allows its own two scripts and no network.
 */
public final class HtmlPage {
  private static final String D3 = "/META-INF/resources/webjars/d3/7.9.0/dist/d3.min.js";
  private static final List<String> STYLES = List.of("theme", "page", "parts", "chart", "code");
  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

  private final String title;
  private final List<String> facts;
  private final List<Row> rows = new ArrayList<>();

  /** A heading with one section under it, or with one for each trace that has it. */
  private record Row(String label, String title, List<Pane> panes) {}

  private record Pane(@Nullable String name, String script, Object data) {}

  /** An empty page; the facts, such as "20 references", stand in a row under its title. */
  public HtmlPage(String title, List<String> facts) {
    this.title = title;
    this.facts = List.copyOf(facts);
  }

  /** Adds a section at the end. */
  public HtmlPage add(Section section) {
    return add(section, List.of(new Pane(null, section.script(), section.data())));
  }

  private HtmlPage add(Section heading, List<Pane> panes) {
    rows.add(new Row(heading.label(), heading.title(), panes));
    return this;
  }

  /** Adds the sections of two named traces, with those of one label next to each other. */
  HtmlPage addSideBySide(List<String> names, List<Section> left, List<Section> right) {
    Map<String, Section> headings = new LinkedHashMap<>();
    for (List<Section> side :
        left.size() < right.size() ? List.of(right, left) : List.of(left, right)) {
      side.forEach(section -> headings.putIfAbsent(section.label(), section));
    }
    headings.forEach(
        (label, heading) ->
            add(
                heading,
                List.of(pane(names.get(0), label, left), pane(names.get(1), label, right))));
    return this;
  }

  private static Pane pane(String name, String label, List<Section> sections) {
    return sections.stream()
        .filter(section -> section.label().equals(label))
        .map(section -> new Pane(name, section.script(), section.data()))
        .findFirst()
        .orElse(new Pane(name, "notice", "This trace has no data for this section."));
  }

  /** Writes the file whole or not at all. */
  public void write(Path path) {
    byte[] html = html().getBytes(UTF_8);
    OutputFile.write(path, out -> out.write(html));
  }

  /** The whole document. */
  public String html() {
    String library = PageResources.text(D3);
    String script = script();
    Map<String, String> slots =
        Map.of(
            "hashes",
            hash(library) + " " + hash(script),
            "style",
            style(),
            "data",
            data(),
            "library",
            library,
            "script",
            script);
    return SLOT.matcher(PageResources.text("page.html"))
        .replaceAll(slot -> Matcher.quoteReplacement(slots.getOrDefault(slot.group(1), "")));
  }

  private List<String> scripts() {
    return rows.stream().flatMap(row -> row.panes().stream()).map(Pane::script).distinct().toList();
  }

  private String script() {
    ScriptBundle bundle = new ScriptBundle();
    StringBuilder start = new StringBuilder(bundle.add("page.js")).append(".start({\n");
    for (String name : scripts()) {
      String module = bundle.add("sections/" + name + ".js");
      start.append('"').append(name).append("\": ").append(module).append(".render,\n");
    }
    return bundle.endingWith(start + "});");
  }

  private String style() {
    StringBuilder style = new StringBuilder();
    for (String name : STYLES) {
      style.append(PageResources.text("style/" + name + ".css"));
    }
    for (String name : scripts()) {
      String own = "sections/" + name + ".css";
      style.append(PageResources.exists(own) ? PageResources.text(own) : "");
    }
    return style.toString();
  }

  private String data() {
    ByteArrayOutputStream json = new ByteArrayOutputStream();
    Json.write(json, Json.object("title", title, "facts", facts, "sections", rows));
    // Without a '<', no text can close the element or open a comment in it.
    return json.toString(UTF_8).replace("<", "\\u003c");
  }

  private static String hash(String script) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(script.getBytes(UTF_8));
      return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }
}
