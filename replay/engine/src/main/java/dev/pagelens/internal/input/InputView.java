package dev.pagelens.internal.input;

import org.jspecify.annotations.Nullable;

/** An input that differs from another only in its passes. */
public abstract class InputView implements Input {
  private final Input whole;

  protected InputView(Input whole) {
    this.whole = whole;
  }

  /** Wraps one pass over the other input. */
  protected abstract AccessStream wrap(AccessStream pass);

  @Override
  public final AccessStream open() {
    return wrap(whole.open());
  }

  @Override
  public final String name() {
    return whole.name();
  }

  @Override
  public final String format() {
    return whole.format();
  }

  @Override
  public final boolean holdsPages() {
    return whole.holdsPages();
  }

  @Override
  public final boolean hasProcesses() {
    return whole.hasProcesses();
  }

  @Override
  public final boolean hasTicks() {
    return whole.hasTicks();
  }

  @Override
  public final boolean hasNames() {
    return whole.hasNames();
  }

  @Override
  public final int statedFrames() {
    return whole.statedFrames();
  }

  @Override
  public @Nullable Sample sample() {
    return whole.sample();
  }

  @Override
  public final String pageName(long page) {
    return whole.pageName(page);
  }

  @Override
  public final long pageNumber(String spelling) {
    return whole.pageNumber(spelling);
  }

  @Override
  public final void close() {
    whole.close();
  }
}
