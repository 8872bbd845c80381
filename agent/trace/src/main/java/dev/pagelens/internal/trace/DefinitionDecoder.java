package dev.pagelens.internal.trace;

import java.util.ArrayList;
import java.util.List;

/** Reads sites, layouts and groups into a catalog: the mirror of {@link DefinitionEncoder}. */
final class DefinitionDecoder {
  private final Catalog catalog;
  private final List<String> siteNames = new ArrayList<>();
  private final List<String> callerNames = new ArrayList<>();
  private final List<ObjectLayout> layouts = new ArrayList<>();

  /** Kept back until their details have been read, since other threads consult the catalog. */
  private final List<Site> newSites = new ArrayList<>();

  DefinitionDecoder(Catalog catalog) {
    this.catalog = catalog;
  }

  void sites(ByteSource in) throws TraceFormatException {
    while (in.hasMore()) {
      Op op = Op.of(in.upTo(Op.ALLOCATE.code(), "operation"));
      int size = number(in, "size");
      int line = number(in, "line");
      String className = name(in, siteNames);
      String method = name(in, siteNames);
      String file = name(in, siteNames);
      String target = name(in, siteNames);
      newSites.add(new Site(op, size, className, method, file, line, target, name(in, siteNames)));
    }
  }

  void siteDetails(ByteSource in) throws TraceFormatException {
    while (in.hasMore()) {
      int index = in.upTo(catalog.siteCount() + newSites.size() - 1, "site") - catalog.siteCount();
      if (index < 0) {
        throw new TraceFormatException("its details do not follow their site");
      }
      long flags = in.varint();
      boolean dependent = (flags & PltFormat.DEPENDENT) != 0;
      int cycles = (int) (flags >>> 1) & PltFormat.MOST_ROUND_CYCLES;
      List<Caller> callers = new ArrayList<>();
      for (int left = in.upTo(in.limit, "caller count"); left > 0; left--) {
        String className = name(in, callerNames);
        String method = name(in, callerNames);
        callers.add(new Caller(className, method, name(in, callerNames), number(in, "line")));
      }
      newSites.set(index, newSites.get(index).with(List.copyOf(callers)).inLoop(dependent, cycles));
    }
  }

  /** Enters the latest sites in the catalog; no details of them can follow. */
  void publishSites() {
    for (Site site : newSites) {
      catalog.addSite(site);
    }
    newSites.clear();
  }

  void layouts(ByteSource in) throws TraceFormatException {
    while (in.hasMore()) {
      String type = in.string();
      boolean jdk = (in.varint() & PltFormat.OF_JDK) != 0;
      int size = number(in, "size");
      int elementSize = in.upTo(Long.BYTES, "element size");
      List<ObjectLayout.Field> fields = new ArrayList<>();
      for (int left = in.upTo(in.limit, "field count"); left > 0; left--) {
        fields.add(
            new ObjectLayout.Field(
                in.string(), in.string(), number(in, "offset"), number(in, "field size")));
      }
      layouts.add(new ObjectLayout(type, size, elementSize, List.copyOf(fields), jdk));
    }
  }

  void groups(ByteSource in) throws TraceFormatException {
    while (in.hasMore()) {
      int index = in.upTo(catalog.groupCount(), "group");
      ObjectLayout layout = layouts.get(in.upTo(layouts.size() - 1, "layout"));
      DataName data =
          new DataName(
              in.string(),
              in.string(),
              in.string(),
              in.string(),
              in.string(),
              in.string(),
              number(in, "line"));
      if (index == catalog.groupCount()) {
        catalog.addGroup(new ObjectGroup(data, layout));
      } else if (layout.equals(catalog.group(index).layout())) {
        catalog.renameGroup(index, data);
      } else {
        throw new TraceFormatException("it changes the layout of group " + index);
      }
    }
  }

  private static int number(ByteSource in, String what) throws TraceFormatException {
    return in.upTo(Integer.MAX_VALUE, what);
  }

  private static String name(ByteSource in, List<String> names) throws TraceFormatException {
    int index = in.upTo(names.size(), "name");
    if (index == names.size()) {
      names.add(in.string());
    }
    return names.get(index);
  }
}
