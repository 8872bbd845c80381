package dev.pagelens.internal.input;

import java.util.List;

/** A short file in each text format, and what it says. */
record Samples(String format, String text, String words) {
  static final List<Samples> ALL =
      List.of(
          new Samples("pages", "7\n0\n*\n1\n", "7 0 1"),
          new Samples("pages", "7, 0, 1w, 2\n0, 3, 0\n", "7 0 1w 2 0 3 0"),
          new Samples("names", "x1\ny2\nx1\n", "x1 y2 x1"),
          new Samples("hex", "0041f7a0\n00447728\n", "0041f7a0 00447728"),
          new Samples("rw", "0041f7a0 R\n13f5e2c0 W\n", "@41f7a0 @13f5e2c0w"),
          new Samples("rw", "00447728 R\n00447740 W\n", "@447728 @447740w"),
          new Samples("rw", "R 000012DC\nW 00005556\n", "@12dc @5556w"),
          new Samples("rw", "Write 0x10\nRead 0xffff80000000000f\n", "@10w @ffff80000000000f"),
          new Samples("rw", "00447728 R 4\n12345678 W 8\n", "@447728 @12345678w"),
          new Samples("processes", "123456 R 0x10\n", "123456:@10"),
          new Samples("pages", "3 R\n12 W\n", "3 12w"),
          new Samples("load-store", "s 0x1fffff50 1\nl 0x1fffff88 6\n", "@1fffff50w @1fffff88"),
          new Samples("load-store", "S 4225000\nI 400000\n", "@4225000w @400000i"),
          new Samples("load-store", "0x4008f4,I\n0x601040,M\n", "@4008f4i @601040 @601040w"),
          new Samples(
              "lackey",
              "==12== Lackey\n==12== \nI  004005b6,5\n M 7ff000398,8\nSB 0400\n L 00600aa0,16\n==12== Exit\n",
              "@4005b6+5i @7ff000398+8 @7ff000398+8w @600aa0+16"),
          new Samples(
              "pinatrace",
              "0x7f85d3b852d3: W 0x7fffc7177908\n0x4005b6: R (nil)\n0x4005b6: R 0x10\n#eof\n",
              "@7fffc7177908w @0 @10"),
          new Samples("pinatrace", "0x4005b6: W 0x601040 8 0x2a\n", "@601040+8w"),
          new Samples(
              "dinero", "2 408ed4\n0 10019d94\n4 0\n1 10019d88\n", "@408ed4i @10019d94 @10019d88w"),
          new Samples("processes", "1 R 0x1000\n2 0x1000 W\n1 W 0x2a\n", "1:@1000 2:@1000w 1:@2aw"),
          new Samples("processes", "10 R 3\n0 W 3\n10 R 4\n", "10:3 0:3w 10:4"),
          new Samples(
              "csv",
              "thread,op,address,size,phase,class,method,line,target\n"
                  + "main,A,0x7000,24,build,Main,build,3,Node\n"
                  + "\"pool, 1\",R,0x700c,4,sum,Main,sum,9,Node.next\n",
              "@7000+24new @700c+4"),
          new Samples("csv", "time;Type;Virtual Address\n1;read;4096\n2;write;12\n", "@1000 @cw"),
          new Samples("csv", "pid\tpage\twrite\n1\t3\t0\n2\t3\t1\n", "1:3 2:3w"),
          new Samples("csv", "time Page number spare\n1 7 0\n2 3w 0\n", "7 3w"),
          new Samples("csv", "| Page | Note |\n|---|---|\n| 7 | a b |\n| 3 | - |\n", "7 3"),
          new Samples("csv", "Op Address\nW 00ff\nR 1000\n", "@ffw @1000"),
          new Samples("csv", "address\n4096\n8192\n", "@1000 @2000"));

  static List<Samples> all() {
    return ALL;
  }
}
