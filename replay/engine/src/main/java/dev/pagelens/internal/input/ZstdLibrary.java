package dev.pagelens.internal.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Loads zstd-jni from a jar inside ours. Its native code fixes its package name, and our jar is on
 * a traced program's class path, where loose classes could replace the program's own copy.
 */
final class ZstdLibrary extends ClassLoader {
  private static final String STREAM = "com.github.luben.zstd.ZstdInputStreamNoFinalizer";

  private static @Nullable ZstdLibrary loaded;

  private final Map<String, byte[]> entries = new HashMap<>();

  private ZstdLibrary() throws IOException {
    super(getPlatformClassLoader());
    InputStream jar = ZstdLibrary.class.getResourceAsStream("zstd-jni-" + platform() + ".jar");
    if (jar == null) {
      throw unavailable("there is none for " + platform(), null);
    }
    try (ZipInputStream zip = new ZipInputStream(jar)) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        entries.put(entry.getName(), zip.readAllBytes());
      }
    }
  }

  /** The unpacked bytes. The stream holds native memory until it is closed. */
  static synchronized InputStream open(InputStream in) throws IOException {
    if (loaded == null) {
      loaded = new ZstdLibrary();
    }
    try {
      return (InputStream)
          loaded.loadClass(STREAM).getConstructor(InputStream.class).newInstance(in);
    } catch (ReflectiveOperationException | LinkageError e) {
      throw unavailable("it must be able to run from " + System.getProperty("java.io.tmpdir"), e);
    }
  }

  /** As zstd-jni names its jars, such as linux_amd64 or darwin_x86_64. */
  private static String platform() {
    String name = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    String system = name.startsWith("mac") ? "darwin" : name.startsWith("win") ? "win" : name;
    String cpu = System.getProperty("os.arch").replace("x86_64", "amd64");
    return system + "_" + (system.equals("darwin") ? cpu.replace("amd64", "x86_64") : cpu);
  }

  private static IOException unavailable(String cause, @Nullable Throwable error) {
    return new IOException(
        "cannot load the zstd library (" + cause + "); unpack the file with zstd -d", error);
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    byte[] code = entries.get(name.replace('.', '/') + ".class");
    if (code == null) {
      throw new ClassNotFoundException(name);
    }
    return defineClass(name, code, 0, code.length);
  }

  @Override
  public @Nullable InputStream getResourceAsStream(String name) {
    byte[] bytes = entries.get(name);
    return bytes == null ? null : new ByteArrayInputStream(bytes);
  }
}
