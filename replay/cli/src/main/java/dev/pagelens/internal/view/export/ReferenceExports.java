package dev.pagelens.internal.view.export;

import dev.pagelens.internal.input.format.binary.OracleGeneral;
import dev.pagelens.internal.reference.ReferenceBatch;
import dev.pagelens.internal.reference.ReferenceBatch.Column;
import dev.pagelens.internal.reference.ReferenceString;
import dev.pagelens.internal.runner.Pass;
import dev.pagelens.internal.runner.Runner;
import dev.pagelens.internal.runner.Scan;
import dev.pagelens.internal.view.WriteFailure;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The formats without sizes: an access that spans pages takes one line or record for each. */
final class ReferenceExports {
  private ReferenceExports() {}

  /** One decimal page number a line. */
  static long pages(ReferenceString string, ExportScope scope, OutputStream out)
      throws IOException {
    ByteWriter text = new ByteWriter(out);
    long lines =
        writeAll(
            string,
            (batch, pass) -> {
              for (int i = 0; i < batch.count; i++) {
                text.decimal(number(pass, batch.page(i))).endLine();
              }
            });
    text.flush();
    return lines;
  }

  /** An address and R or W. Padding to 8 or 16 digits shows a reader that it is hexadecimal. */
  static long readWrite(ReferenceString string, ExportScope scope, OutputStream out)
      throws IOException {
    ByteWriter text = new ByteWriter(out);
    long scale = AccessExports.scale(string);
    long lines =
        writeAll(
            string,
            (batch, pass) -> {
              for (int i = 0; i < batch.count; i++) {
                long address = AccessExports.address(batch.address[i], scale);
                text.hex(address, address >>> 32 == 0 ? 8 : 16).put(' ');
                text.put(batch.writes(i) ? 'W' : 'R').endLine();
              }
            },
            Column.ACCESS);
    text.flush();
    return lines;
  }

  /**
   * libCacheSim's records. Each page is an object of size 1, so a cache size there is a number of
   * frames. Requests count from 1, and -1 says that there is no next one.
   */
  static long oracleGeneral(ReferenceString string, ExportScope scope, OutputStream out)
      throws IOException {
    ByteBuffer records =
        ByteBuffer.allocate(ReferenceBatch.CAPACITY * OracleGeneral.RECORD)
            .order(ByteOrder.LITTLE_ENDIAN);
    return writeAll(
        string,
        (batch, pass) -> {
          records.clear();
          for (int i = 0; i < batch.count; i++) {
            long next = batch.nextUse[i];
            // libCacheSim takes the time for seconds and reports on every day of them.
            records.putInt((int) ((batch.start + i) / 1_000_000));
            records.putLong(number(pass, batch.page(i))).putInt(1);
            records.putLong(next == ReferenceBatch.NEVER ? -1 : next + 1);
          }
          out.write(records.array(), 0, records.position());
        },
        Column.NEXT_USE);
  }

  /** Two processes' pages of one number are different pages, so those go by their ids. */
  private static long number(Pass pass, int id) {
    return pass.input().hasProcesses() ? id : pass.pages().number(id);
  }

  private interface BatchWriter {
    void write(ReferenceBatch batch, Pass pass) throws IOException;
  }

  /** Returns how many references were written; in a sample, each counts once. */
  private static long writeAll(ReferenceString string, BatchWriter writer, Column... columns) {
    return Runner.run(
        string,
        new Scan<Long>(columns) {
          private long written;

          @Override
          public void accept(ReferenceBatch batch) {
            try {
              writer.write(batch, pass());
            } catch (IOException e) {
              throw new WriteFailure(e);
            }
            written += batch.count;
          }

          @Override
          public Long result() {
            return written;
          }
        });
  }
}
