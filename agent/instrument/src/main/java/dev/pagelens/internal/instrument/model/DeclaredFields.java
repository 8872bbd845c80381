package dev.pagelens.internal.instrument.model;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.WeakHashMap;
import net.bytebuddy.utility.OpenedClassReader;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.Opcodes;

/**
 * The instance fields that each class declares, in order, with the first letter of each one's
 * descriptor. Those of the program come from its class files, because reflection would make its
 * class loaders load the type of every field.
 */
public final class DeclaredFields {
  private final boolean privateJdkFields;
  private final Map<Module, Map<String, Map<String, Character>>> read = new WeakHashMap<>();

  /**
   * Starts with no classes.
   *
   * @param privateJdkFields false to leave out the JDK's hidden fields, which differ by release
   */
  public DeclaredFields(boolean privateJdkFields) {
    this.privateJdkFields = privateJdkFields;
  }

  /** Reads the fields of a class that is being loaded. */
  public void remember(Module module, String internalName, byte[] classFile) {
    Map<String, Character> fields = new LinkedHashMap<>();
    ClassVisitor collector =
        new ClassVisitor(Opcodes.ASM9) {
          @Override
          public @Nullable FieldVisitor visitField(
              int access, String name, String descriptor, String signature, Object value) {
            if ((access & Opcodes.ACC_STATIC) == 0) {
              fields.put(name, descriptor.charAt(0));
            }
            return null;
          }
        };
    OpenedClassReader.of(classFile, true).accept(collector, ClassReader.SKIP_CODE);
    synchronized (read) {
      Map<String, Map<String, Character>> classes = read.get(module);
      if (classes == null) {
        classes = new HashMap<>();
        read.put(module, classes);
      }
      classes.put(internalName.replace('/', '.'), fields);
    }
  }

  Map<String, Character> of(Class<?> type) {
    synchronized (read) {
      Map<String, Map<String, Character>> classes = read.get(type.getModule());
      Map<String, Character> known = classes == null ? null : classes.get(type.getName());
      if (known != null) {
        return known;
      }
    }
    Map<String, Character> fields = new LinkedHashMap<>();
    try {
      for (Field field : type.getDeclaredFields()) {
        boolean open = (field.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
        if (!Modifier.isStatic(field.getModifiers())
            && (open || privateJdkFields || type.isHidden())) {
          fields.put(field.getName(), field.getType().descriptorString().charAt(0));
        }
      }
    } catch (LinkageError | SecurityException unreadable) {
      fields.clear();
    }
    return fields;
  }
}
