package dev.pagelens.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.pagelens.Access;
import dev.pagelens.HeapObject;
import dev.pagelens.Trace;
import dev.pagelens.internal.input.FinalNames;
import dev.pagelens.internal.input.Input;
import dev.pagelens.internal.input.Inputs;
import dev.pagelens.internal.input.Progress;
import dev.pagelens.internal.input.ReadOptions;
import dev.pagelens.internal.trace.Caller;
import dev.pagelens.internal.trace.DataName;
import dev.pagelens.internal.trace.ObjectGroup;
import dev.pagelens.internal.trace.ObjectLayout;
import dev.pagelens.internal.trace.Op;
import dev.pagelens.internal.trace.Site;
import dev.pagelens.internal.trace.TouchedObject;
import dev.pagelens.internal.trace.TraceWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the commands and the library show of a trace that knows objects and callers. */
class ObjectViewsTest {
  private static final String NAME = "=b,\"x\u001B";

  @TempDir Path folder;
  private Path trace;

  /** Two strings, of which one moves. They get their name only at the trace's end. */
  @BeforeEach
  void writeTrace() throws IOException {
    trace = folder.resolve("t.plt");
    try (OutputStream out = Files.newOutputStream(trace)) {
      TraceWriter writer = new TraceWriter(out);
      writer.addThread("main");
      ObjectLayout string = new ObjectLayout("String", 24, 0, List.of(), true);
      int group =
          writer.addGroup(new ObjectGroup(new DataName("", "", "String", "", "", "", 0), string));
      List<Caller> callers = List.of(new Caller("Heap", "sink", "Heap.java", 76));
      int read =
          writer.addSite(
              new Site(
                  Op.READ,
                  1,
                  "Heap",
                  "less",
                  "Heap.java",
                  9,
                  "String.coder",
                  "sort",
                  callers,
                  true,
                  0));
      int count =
          writer.addSite(
              new Site(Op.WRITE, 4, "Heap", "sort", "Heap.java", 3, "Heap.count", "sort"));
      TouchedObject touched = new TouchedObject();
      writer.access(read, 0x1010, touched.set(1, group, 16, 24));
      writer.access(read, 0x2010, touched.set(2, group, 16, 24));
      writer.collection();
      writer.access(read, 0x3010, touched.set(1, group, 16, 24));
      writer.access(count, 0x9000);
      writer.flush();
      writer.renameGroup(
          group,
          new ObjectGroup(
              new DataName(NAME, "strings", "String[]", "Heap", "main", "Heap.java", 5), string));
      writer.finish(true);
    }
  }

  @Test
  void localityNamesTheDataAndTheCaller() {
    JsonNode json = Cli.run("locality", trace, "--json").json();
    assertThat(json.at("/objects/0/name").asText()).isEqualTo(NAME);
    assertThat(json.get("objects").toString())
        .contains(
            "\"type\":\"String\"",
            "\"file\":\"Heap.java\",\"line\":5,\"objects\":2,\"bytes\":48,\"references\":3");
    assertThat(json.at("/lines/0/callers/0/line").asInt()).isEqualTo(76);
    assertThat(json.at("/targets/0/name").asText()).isEqualTo("String.coder");
    for (String table : List.of("objects", "lines", "targets", "strides")) {
      assertThat(Cli.run("locality", trace, "--table", table).text())
          .contains("strings in =b,")
          .doesNotContain("String.coder", "\u001B");
    }
    assertThat(Cli.run("locality", trace, "--table", "lines").text())
        .containsPattern("less +strings in .*\\n +called from: sink at line 76");
    assertThat(Cli.run("locality", trace, "--table", "objects", "--csv").text())
        .startsWith("name,contents,type,class,method,file,line,objects,bytes,references,")
        .contains("\n\"'=b,\"\"x", ",strings,String,Heap,main,Heap.java,5,2,48,3,");
  }

  @Test
  void anInputWithoutObjectsHasAnEmptyTableAndSaysWhy() {
    String why = "names no objects";
    assertThat(Cli.run("locality", "--refs", "1 2", "--table", "objects").text())
        .contains("Made at", why);
    assertThat(Cli.run("locality", "--refs", "1 2", "--table", "objects", "--csv").text())
        .startsWith("name,")
        .hasLineCount(1);
    JsonNode json = Cli.run("locality", "--refs", "1 2", "--json").json();
    assertThat(json.get("objects").toString()).isEqualTo("[]");
    assertThat(json.get("whyNoObjects").asText()).contains(why);
    assertThat(Cli.run("info", "--refs", "1 2").text()).contains("Objects      not known");
    assertThat(Cli.run("info", trace, "--json").json().get("knowsObjects").asBoolean()).isTrue();
  }

  @Test
  void csvHasFurtherColumnsOnlyOnRequestAndReadsBack() {
    Cli plain = Cli.run("export", trace, "--to", "csv");
    assertThat(plain.text()).startsWith("thread,op,address,size,phase,class,method,line,target\n");
    assertThat(plain.err()).contains("objects, callers");
    Path table = folder.resolve("t.csv");
    Cli wide =
        Cli.run(
            "export", trace, "-o", table, "--add-columns", "Object,offset,data,allocated,caller");
    assertThat(wide.err()).doesNotContain("objects");
    assertThat(table)
        .content()
        .contains(
            "target,object,offset,data,allocated,caller\n",
            "0x1010,1,sort,Heap,less,9,String.coder,1,16,\"strings in =b,",
            "\",Heap.java:5,Heap.java:76\n")
        .endsWith("Heap.count,,,,,\n");
    assertThat(Cli.run("export", table, "--to", "csv").text()).isEqualTo(plain.text());
    assertThat(Cli.run("export", trace, "--to", "csv", "--add-columns", "objekt").refusal())
        .contains("did you mean object");
    assertThat(Cli.run("export", trace, "--to", "rw", "--add-columns", "data").refusal())
        .contains("--to csv");
  }

  @Test
  void pltKeepsObjectsCallersAndTheDependentMark() {
    Path copy = folder.resolve("copy.plt");
    assertThat(Cli.run("export", trace, "-o", copy).err()).doesNotContain("leaves out");
    assertThat(Cli.run("locality", copy, "--json").json())
        .isEqualTo(Cli.run("locality", trace, "--json").json());
    try (Input input = Inputs.file(copy, ReadOptions.DEFAULT, Progress.NONE)) {
      assertThat(FinalNames.of(input).site(0).dependent()).isTrue();
    }
  }

  @Test
  void theLibraryGivesEachObjectItsFinalName() {
    List<String> during = new ArrayList<>();
    Trace.of(trace)
        .forEach(access -> during.add(access.object().map(HeapObject::name).orElse("-")));
    assertThat(during).containsExactly(NAME, NAME, NAME, "-");

    List<Access> all = new ArrayList<>();
    Trace.of(trace).forEach(all::add);
    HeapObject first = all.get(0).object().orElseThrow();
    assertThat(all.get(2).object()).contains(first).isNotEqualTo(all.get(1).object());
    assertThat(all).extracting(Access::offset).containsExactly(16L, 16L, 16L, 0L);
    assertThat(
            List.<Object>of(
                first.type(), first.size(), first.className(), first.method(), first.line()))
        .containsExactly("String", 24L, "Heap", "main", 5);
  }
}
