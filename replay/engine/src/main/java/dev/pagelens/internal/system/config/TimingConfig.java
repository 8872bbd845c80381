package dev.pagelens.internal.system.config;

/**
 * What things cost, in nanoseconds.
 *
 * @param disk a request for one page
 * @param transfer each further page of a request
 * @param burst the CPU time after which a process waits {@code ioWait} for something but paging
 */
public record TimingConfig(
    long quantum,
    long reference,
    long contextSwitch,
    long fault,
    long disk,
    long transfer,
    long burst,
    long ioWait) {
  /** The references that start within so many nanoseconds, and at least one. */
  public long referencesIn(long nanos) {
    return nanos <= reference ? 1 : (nanos - 1) / reference + 1;
  }

  static TimingConfig read(SettingValues values) {
    long disk = values.nanos(SettingKey.DISK_TIME, 1);
    values.or(SettingKey.REFERENCE_TIME, "100ns").or(SettingKey.IO_WAIT, "0");
    values.or(SettingKey.TRANSFER_TIME, SettingValues.spell(disk / 80));
    long ioWait = values.nanos(SettingKey.IO_WAIT, 0);
    return new TimingConfig(
        values.nanos(SettingKey.QUANTUM, 1),
        values.nanos(SettingKey.REFERENCE_TIME, 1),
        values.nanos(SettingKey.SWITCH_TIME, 0),
        values.nanos(SettingKey.FAULT_OVERHEAD, 0),
        disk,
        values.nanos(SettingKey.TRANSFER_TIME, 0),
        ioWait == 0 ? Long.MAX_VALUE : values.nanos(SettingKey.BURST, 1),
        ioWait);
  }
}
