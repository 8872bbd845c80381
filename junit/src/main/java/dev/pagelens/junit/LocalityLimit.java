package dev.pagelens.junit;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.api.parallel.Resources;

/**
 * Records a test method, and fails it if it has too many page faults or cache misses. The message
 * names the lines and the data that cause them. Memory and cache start empty, and set-up methods
 * are not recorded. No other test runs at the same time.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@ExtendWith(LocalityLimitExtension.class)
@ResourceLock(Resources.GLOBAL)
public @interface LocalityLimit {
  /** The most page faults, first uses included. By default there is no limit. */
  long faults() default Long.MAX_VALUE;

  /** The frames of memory in which faults are counted. */
  int frames() default 64;

  /** The replacement policy, as {@code --policy} takes it. */
  String policy() default "lru";

  /** The bytes in a page. */
  long pageSize() default 4096;

  /** The most misses in the cache, first uses included. By default there is no limit. */
  long cacheMisses() default Long.MAX_VALUE;

  /** The cache, as {@code --cache} takes it. */
  String cache() default "size=32K,ways=8,line=64";

  /** The agent's options, such as {@code "jdk=off"}. Addresses are stable unless set here. */
  String options() default "";
}
