package dev.pagelens.internal.system.kernel;

import dev.pagelens.internal.system.config.PagingConfig;
import dev.pagelens.internal.system.config.SystemConfig;

/** The parts that every machine has, whatever its replacement and its load control. */
record KernelServices(
    Cpu cpu,
    Disk disk,
    CoreMap core,
    EventLog log,
    Scheduler scheduler,
    BackingStore store,
    PageIn pageIn,
    PageOut pageOut) {
  static KernelServices of(SystemConfig config) {
    Cpu cpu = new Cpu(config.timing(), config.tlb());
    Disk disk = new Disk(config.timing());
    CoreMap core = new CoreMap(config.frames());
    EventLog log = new EventLog(cpu, config.events(), config.maxEvents());
    BackingStore store = new BackingStore(cpu, disk, core, config.storage());
    int reserve =
        config.paging() instanceof PagingConfig.Daemon daemon ? daemon.refuseBelow() - 1 : 0;
    return new KernelServices(
        cpu,
        disk,
        core,
        log,
        new Scheduler(cpu, config.timing().quantum(), log),
        store,
        new PageIn(cpu, disk, core, store, reserve),
        new PageOut(cpu, core, store, config.paging() instanceof PagingConfig.Daemon));
  }
}
