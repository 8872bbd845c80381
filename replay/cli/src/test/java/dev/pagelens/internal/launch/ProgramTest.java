package dev.pagelens.internal.launch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pagelens.BadInputException;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Finding and compiling programs as people keep them. */
class ProgramTest {
  private static final Charset CYRILLIC = Charset.forName("windows-1251");

  @TempDir Path folder;
  private final List<String> remarks = new ArrayList<>();

  private void write(String name, String text, Charset charset) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text, charset);
  }

  private void write(String name, String text) throws IOException {
    write(name, text, UTF_8);
  }

  /** A class whose main method leaves the expression's value in a field. */
  private static String main(String name, String expression) {
    return "public class %s { public static Object value;".formatted(name)
        + " public static void main(String[] x) throws Exception { value = %s; } }"
            .formatted(expression);
  }

  private static String resource(String name) {
    return "new String(Main.class.getResourceAsStream(\"%s\").readAllBytes())".formatted(name);
  }

  /** Runs the program in this JVM, from the class path that its own would get. */
  private String valueOf(String program, String... javaOptions) throws Exception {
    LaunchSettings settings = new LaunchSettings(null, List.of(javaOptions));
    try (Program prepared =
        Program.of(folder.resolve(program).toString(), settings, remarks::add)) {
      List<String> launch = prepared.launch();
      List<URL> urls = new ArrayList<>();
      for (Path entry : ClassPath.entries(launch.get(launch.size() - 2))) {
        urls.add(entry.toUri().toURL());
      }
      try (URLClassLoader loader = new URLClassLoader(urls.toArray(URL[]::new), null)) {
        Class<?> main = loader.loadClass(launch.get(launch.size() - 1));
        main.getMethod("main", String[].class).invoke(null, (Object) new String[0]);
        return String.valueOf(main.getField("value").get(null));
      }
    }
  }

  static List<Arguments> projects() {
    return List.of(
        Arguments.of(
            "pom.xml",
            """
            <project><properties><start>app.Main</start>
              <project.build.sourceEncoding>Cp1251</project.build.sourceEncoding></properties>
              <dependencies><dependency><scope>test</scope></dependency></dependencies>
              <build><sourceDirectory>${basedir}/code</sourceDirectory>
                <resources><resource><directory>data</directory></resource></resources>
                <plugins><plugin><configuration><mainClass>${start}</mainClass></configuration>
              </plugin></plugins></build></project>
            """),
        Arguments.of(
            "build.gradle",
            """
            // mainClassName = 'app.Other'
            mainClassName = 'app.Main'
            compileJava.options.encoding = 'Cp1251'
            sourceSets { main { java { srcDirs = ['code'] }
              resources { srcDir 'data' } } }
            dependencies { testImplementation 'junit:junit:4.13' }
            """),
        Arguments.of(
            "build.gradle.kts",
            """
            application { mainClass.set("app.Main") }
            tasks.withType<JavaCompile> { options.encoding = "Cp1251" }
            sourceSets.main { java.setSrcDirs(listOf("code"))
              resources.srcDir("data") }
            """),
        Arguments.of(
            "nbproject/project.properties",
            "main.class=app.Main\nsrc.dir=${a}\na=code\nsrc.data.dir=data\nsource.encoding=Cp1251"));
  }

  @ParameterizedTest
  @MethodSource("projects")
  void aProjectFileNamesSourcesResourcesEncodingAndMainClass(String name, String text)
      throws Exception {
    write(name, "\uFEFF" + text.replace("\n", "\r\n"));
    write("data/words.txt", "!");
    write("code/app/Other.java", "package app; " + main("Other", "0"));
    write("code/app/Broken.java", "package app; class Broken { int x = y; }");
    write(
        "code/app/Main.java",
        "package app; " + main("Main", "\"да\" + " + resource("/words.txt")),
        CYRILLIC);

    assertThat(valueOf("")).isEqualTo("да!");
    assertThat(remarks).containsExactly("running " + folder.resolve("code/app/Main.java"));
    assertThat(valueOf("code/app/Main.java")).isEqualTo("да!");
  }

  static List<Arguments> workspaces() {
    return List.of(
        Arguments.of(
            ".classpath",
            """
            <classpath><classpathentry kind="src" path="one"/><classpathentry kind="src" path="two"/>
              <classpathentry kind="lib" path="C:\\Users\\gone.jar"/>
              <classpathentry kind="lib" path="/app/jars/a.jar"/></classpath>
            """),
        Arguments.of(
            "app.iml",
            """
            <module><sourceFolder url="file://$MODULE_DIR$/one" isTestSource="false"/>
              <sourceFolder url="file://$MODULE_DIR$/two" isTestSource="false"/>
              <CLASSES><root url="jar://$MODULE_DIR$/jars/a.jar!/"/></CLASSES></module>
            """));
  }

  @ParameterizedTest
  @MethodSource("workspaces")
  void anIdesFileNamesSourceFoldersAndJars(String name, String text) throws Exception {
    write("app/" + name, text);
    write("app/one/module-info.java", "module app {}");
    write("app/one/Main.java", main("Main", "Two.N + " + resource("/in.txt")));
    write("app/two/Two.java", "class Two { static int N = 2; }");
    Path jar = Files.createDirectory(folder.resolve("app/jars")).resolve("a.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new JarEntry("in.txt"));
      out.write('j');
    }
    assertThat(valueOf("")).isEqualTo("2j");
  }

  @Test
  void theUsualLayoutNeedsNoProjectFileAndItsTestsAreNoChoice() throws Exception {
    write("src/main/resources/words.txt", "a");
    write("src/main/java/app/beside.txt", "b");
    write("src/test/java/Try.java", main("Try", "0"));
    write(
        "src/main/java/app/Main.java",
        "package app; " + main("Main", resource("/words.txt") + " + " + resource("beside.txt")));
    assertThat(valueOf("")).isEqualTo("ab");
    assertThat(valueOf("src/main/java/app/Main.java")).isEqualTo("ab");
  }

  @Test
  void aModuleSeesTheOtherModulesOfItsBuild() throws Exception {
    write("settings.gradle", "include 'app', 'list'");
    write("app/build.gradle", "");
    write("app/src/main/java/Main.java", main("Main", "Item.N"));
    write("list/src/main/java/Item.java", "class Item { static int N = 3; }");
    assertThat(valueOf("")).isEqualTo("3");
  }

  @Test
  void eachFileHasItsOwnEncoding() throws Exception {
    write("Main.java", main("Main", "\"é\" + Old.S + Wide.S + Marked.S"));
    write("Old.java", "class Old { static String S = \"я\"; }", CYRILLIC);
    write("Wide.java", "class Wide { static String S = \"π\"; }", Charset.forName("UTF-16"));
    write("Marked.java", "\uFEFFclass Marked { static String S = \"ß\"; }");
    assertThat(valueOf("Main.java", "-Dfile.encoding=Cp1251")).isEqualTo("éяπß");
  }

  @Test
  void classesThatTheCompilerCannotFindByNameAreCompiledToo() throws Exception {
    write("a/Main.java", main("Main", "new Node().n"));
    write("a/Tree.java", "class Tree {} class Node { int n = 4; }");
    assertThat(valueOf("a/Main.java")).isEqualTo("4");
    write("b/Main.java", main("Main", "Class.forName(\"Plugin\").getName()"));
    write("b/Plugin.java", "class Plugin {}");
    assertThat(valueOf("b/Main.java")).isEqualTo("Plugin");
  }

  @Test
  void severalProgramsAreListedAndNoneIsExplained() throws Exception {
    assertThatThrownBy(() -> valueOf("")).hasMessageContaining("holds no .java file");
    write("Notes.java", "class Notes { // public static void main(String[] x) {}\n}");
    assertThatThrownBy(() -> valueOf("")).hasMessageContaining("holds no main method");
    write("A.java", main("A", "1"));
    write("b/B.java", main("B", "2"));
    assertThatThrownBy(() -> valueOf(""))
        .isInstanceOf(BadInputException.class)
        .hasMessageEndingWith(
            "2 programs; name one of these files instead:\n%s\n%s",
            folder.resolve("A.java"), folder.resolve("b/B.java"));
  }

  @Test
  void aDamagedProjectFileIsNamedAndLeftOut() throws Exception {
    write("pom.xml", "<project>\n<build></project>");
    write("src/main/java/Main.java", main("Main", "5"));
    assertThat(valueOf("src/main/java/Main.java")).isEqualTo("5");
    assertThat(remarks).singleElement().asString().startsWith(folder.resolve("pom.xml") + ":2: ");
  }
}
