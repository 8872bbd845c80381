package dev.pagelens.internal.trace;

import java.util.IdentityHashMap;

/**
 * Collects the sites, layouts and groups that are not in the file yet. The traced program may fill
 * the heap, so a call that runs out of memory changes nothing and can be made again.
 */
final class DefinitionEncoder {
  final ByteSink sites = new ByteSink();
  final ByteSink siteDetails = new ByteSink();
  final ByteSink layouts = new ByteSink();
  final ByteSink groups = new ByteSink();

  private final NameList siteNames = new NameList();
  private final NameList callerNames = new NameList();

  /** By identity, since a record's {@code hashCode} would set up method handles in the program. */
  private final IdentityHashMap<ObjectLayout, Integer> layoutIndexes = new IdentityHashMap<>();

  int bytes() {
    return sites.length + siteDetails.length + layouts.length + groups.length;
  }

  void site(int index, Site site) {
    int length = sites.length;
    int detailsLength = siteDetails.length;
    int names = siteNames.written;
    int callers = callerNames.written;
    try {
      sites.varint(site.op().code());
      sites.varint(site.size());
      sites.varint(site.line());
      siteNames.put(site.className(), sites);
      siteNames.put(site.method(), sites);
      siteNames.put(site.file(), sites);
      siteNames.put(site.target(), sites);
      siteNames.put(site.phase(), sites);
      if (site.dependent() || site.roundCycles() > 0 || !site.callers().isEmpty()) {
        details(index, site);
      }
    } catch (OutOfMemoryError e) {
      sites.length = length;
      siteDetails.length = detailsLength;
      siteNames.written = names;
      callerNames.written = callers;
      throw e;
    }
  }

  private void details(int index, Site site) {
    siteDetails.varint(index);
    int cycles = Math.min(site.roundCycles(), PltFormat.MOST_ROUND_CYCLES);
    siteDetails.varint(cycles << 1 | (site.dependent() ? PltFormat.DEPENDENT : 0));
    siteDetails.varint(site.callers().size());
    for (Caller caller : site.callers()) {
      callerNames.put(caller.className(), siteDetails);
      callerNames.put(caller.method(), siteDetails);
      callerNames.put(caller.file(), siteDetails);
      siteDetails.varint(caller.line());
    }
  }

  /** Adds a group, or gives one a new name. */
  void group(int index, ObjectGroup group) {
    int layout = indexOf(group.layout());
    int length = groups.length;
    try {
      DataName data = group.data();
      groups.varint(index);
      groups.varint(layout);
      groups.string(data.name());
      groups.string(data.contents());
      groups.string(data.type());
      groups.string(data.className());
      groups.string(data.method());
      groups.string(data.file());
      groups.varint(data.line());
    } catch (OutOfMemoryError e) {
      groups.length = length;
      throw e;
    }
  }

  private int indexOf(ObjectLayout layout) {
    Integer known = layoutIndexes.get(layout);
    if (known != null) {
      return known;
    }
    int index = layoutIndexes.size();
    int length = layouts.length;
    try {
      layouts.string(layout.type());
      layouts.varint(layout.jdk() ? PltFormat.OF_JDK : 0);
      layouts.varint(layout.size());
      layouts.varint(layout.elementSize());
      layouts.varint(layout.fields().size());
      for (ObjectLayout.Field field : layout.fields()) {
        layouts.string(field.name());
        layouts.string(field.type());
        layouts.varint(field.offset());
        layouts.varint(field.size());
      }
      layoutIndexes.put(layout, index);
    } catch (OutOfMemoryError e) {
      layouts.length = length;
      throw e;
    }
    return index;
  }
}
