package dev.pagelens.internal.instrument;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.instrument.Instrumentation;
import java.net.URISyntaxException;
import java.security.AllPermission;
import java.security.Permissions;
import java.security.ProtectionDomain;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * Loads a copy of the agent from its jar, and moves the probe into {@code java.lang} on the way.
 *
 * <p>That is the one package that every class loader delegates and every module reads. The probe's
 * package and its new prefix are equally long, so replacing the bytes of one by the other leaves a
 * class file valid, its string constants included. As a function, this gives a file of the jar.
 *
 * <p>A probe's choices are constants, so each copy of the agent has a probe with its own prefix.
 */
final class AgentLoader extends ClassLoader implements Function<String, byte[]> {
  static final String FORBIDDEN =
      "the security manager does not let the agent start; give the agent's jar"
          + " java.security.AllPermission in the policy, or leave out -Djava.security.manager";

  private static final String OURS = "dev/pagelens/internal/";

  /** Put together as the class loads, so that it is not replaced in a copy of this class. */
  private static final String PROBE = OURS.concat("probe/");

  /** Copies after the first have a number of as many digits as {@code Internal} has letters. */
  private static final int NUMBERS_FROM = 10_000_000;

  static {
    registerAsParallelCapable();
  }

  private final ZipFile jar;
  private final String prefix;
  private final ProtectionDomain domain;
  private final Instrumentation instrumentation;

  AgentLoader(Instrumentation instrumentation) throws IOException {
    super("pagelens", null);
    this.instrumentation = instrumentation;
    jar = new ZipFile(ownJar());
    int copy = 0;
    while (probeClass(copy, "ProbeSetup") != null) {
      copy++;
    }
    prefix = prefixOf(copy);
    // The program may install a security manager later, and the agent must go on working.
    Permissions all = new Permissions();
    all.add(new AllPermission());
    domain = new ProtectionDomain(null, all);
    instrumentation.redefineModule(
        Object.class.getModule(),
        Set.of(),
        Map.of("jdk.internal.misc", Set.of(getUnnamedModule())),
        Map.of(),
        Set.of(),
        Map.of());
  }

  private static File ownJar() throws IOException {
    try {
      return new File(
          AgentLoader.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
  }

  private static String prefixOf(int copy) {
    String name = copy == 0 ? "Internal" : Integer.toString(NUMBERS_FROM + copy);
    return "java/lang/Pagelens$".concat(name).concat("$");
  }

  private static @Nullable Class<?> probeClass(int copy, String name) {
    return Class.forName(Object.class.getModule(), prefixOf(copy).concat(name).replace('/', '.'));
  }

  /** Whether some copy of the agent has rewritten this JVM's classes, and not yet left. */
  static boolean anyProbeInUse() {
    for (int copy = 0; ; copy++) {
      Class<?> setup = probeClass(copy, "ProbeSetup");
      try {
        if (setup == null || setup.getField("inUse").getBoolean(null)) {
          return setup != null;
        }
      } catch (ReflectiveOperationException ofAnotherRelease) {
        return true;
      }
    }
  }

  /** Calls a method of this copy's {@link AgentLauncher}. */
  @Nullable Object call(String method, String argument) throws ReflectiveOperationException {
    return loadClass(AgentLoader.class.getPackageName().concat(".AgentLauncher"))
        .getMethod(method, String.class, Instrumentation.class)
        .invoke(null, argument, instrumentation);
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    try {
      byte[] bytes = apply(name.replace('.', '/').concat(".class"));
      return defineClass(name, bytes, 0, bytes.length, domain);
    } catch (UncheckedIOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  /** Our own classes are nowhere else, and asking the JDK first would cost an exception each. */
  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (!name.startsWith("dev.pagelens.")) {
      return super.loadClass(name, resolve);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      return loaded != null ? loaded : findClass(name);
    }
  }

  @Override
  public byte[] apply(String path) {
    ZipEntry entry = jar.getEntry(path);
    if (entry == null) {
      throw new UncheckedIOException(new IOException(path + " is not in " + jar.getName()));
    }
    try (InputStream in = jar.getInputStream(entry)) {
      byte[] bytes = in.readNBytes((int) entry.getSize());
      if (!path.startsWith(OURS)) {
        return bytes;
      }
      return new String(bytes, ISO_8859_1).replace(PROBE, prefix).getBytes(ISO_8859_1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
