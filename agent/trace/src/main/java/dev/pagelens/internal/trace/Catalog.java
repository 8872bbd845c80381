package dev.pagelens.internal.trace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The names behind a trace's numbers. It grows as the trace is read and always covers the accesses
 * read so far; other threads may consult it meanwhile.
 */
public final class Catalog {
  private final List<Site> sites = new ArrayList<>();
  private final List<ObjectGroup> groups = new ArrayList<>();
  private final List<String> threads = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final Map<String, String> facts = new LinkedHashMap<>();
  private RunTotals runTotals = RunTotals.NONE;
  private boolean complete;

  /** Adds a site and returns its index. */
  public synchronized int addSite(Site site) {
    sites.add(site);
    return sites.size() - 1;
  }

  /** Adds a group of objects and returns its index. */
  public synchronized int addGroup(ObjectGroup group) {
    groups.add(group);
    return groups.size() - 1;
  }

  /** Gives a group a better name. */
  public synchronized void renameGroup(int index, DataName data) {
    groups.set(index, new ObjectGroup(data, groups.get(index).layout()));
  }

  /** Its layout never changes. Its name is final once the trace has been read to its end. */
  public synchronized ObjectGroup group(int index) {
    return groups.get(index);
  }

  /** 0 in a trace that does not know objects. */
  public synchronized int groupCount() {
    return groups.size();
  }

  /** Adds a thread and returns its index. Names need not be unique. */
  public synchronized int addThread(String name) {
    threads.add(name);
    return threads.size() - 1;
  }

  /** Adds a sentence on something that the trace lacks. */
  public synchronized void addNote(String note) {
    notes.add(note);
  }

  /** Sets a fact on how the trace was made. */
  public synchronized void putFact(String key, String value) {
    facts.put(key, value);
  }

  /** In a sample, sets what each phase did in the whole run. */
  public synchronized void setRunTotals(RunTotals totals) {
    runTotals = totals;
  }

  /** Empty unless the trace is a sample; final once it has been read to its end. */
  public synchronized RunTotals runTotals() {
    return runTotals;
  }

  /** Records that the trace runs to the end of its program. */
  public synchronized void markComplete() {
    complete = true;
  }

  public synchronized Site site(int index) {
    return sites.get(index);
  }

  public synchronized int siteCount() {
    return sites.size();
  }

  public synchronized String thread(int index) {
    return threads.get(index);
  }

  public synchronized int threadCount() {
    return threads.size();
  }

  public synchronized List<String> notes() {
    return List.copyOf(notes);
  }

  public synchronized Map<String, String> facts() {
    return Collections.unmodifiableMap(new LinkedHashMap<>(facts));
  }

  /** Whether the trace runs to the end of its program; false until it has been read to its end. */
  public synchronized boolean complete() {
    return complete;
  }
}
