package dev.pagelens.tests.agent;

import dev.pagelens.internal.trace.Site;

/** One access of a trace, and how many collections and gaps were marked before it. */
record Access(String thread, long address, long size, Site site, int collections, int window) {
  /** Such as {@code W Node.next}. */
  String what() {
    return site.op().name().charAt(0) + " " + site.target();
  }
}
