package atoll.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareIT {
  @TempDir Path folder;

  @Test
  void anExperimentKilledAndInterruptedEndsWithEachRunOnce() throws Exception {
    write(
        "instances = [\"uniform:400:3\", \"clustered:400:3\"], seeds = 4, time = 300ms, algorithm = sa, islands = [1, 2]");
    try (AtollProcess first = compare()) {
      first.awaitErr("[3/16]");
      first.signal("STOP");
      try (AtollProcess rival = compare()) {
        assertThat(rival.exitCode()).isEqualTo(2);
        assertThat(rival.err()).contains("another atoll compare is writing");
      }
      first.signal("KILL");
      assertThat(first.exitCode()).isEqualTo(137);
    }
    List<String> afterKill = column("started");
    assertThat(afterKill).hasSizeBetween(3, 15);

    try (AtollProcess second = compare()) {
      second.awaitErr("/16] ");
      second.signal("TERM");
      assertThat(second.exitCode()).isEqualTo(143);
      assertThat(second.out()).contains("run the same command again to continue");
      assertThat(folder.resolve("out/report.html")).exists();
    }
    List<String> afterSignal = column("started");

    try (AtollProcess third = compare()) {
      assertThat(third.exitCode()).as(third.err()).isZero();
      assertThat(third.err().lines().filter(line -> line.contains("/16] ")))
          .hasSize(16 - afterSignal.size());
    }
    assertThat(column("started")).hasSize(16).containsAll(afterKill).containsAll(afterSignal);
    assertThat(column("trace"))
        .doesNotHaveDuplicates()
        .allMatch(trace -> Files.exists(folder.resolve("out").resolve(trace)));
    assertThat(column("stop")).containsOnly("time");
  }

  @Test
  void twoIdenticalConfigurationsShowNoDifference() throws Exception {
    // No run reaches the reference, so no clock has a say in the conclusion.
    write(
        "instances = [{ source = \"uniform:40:1\", reference = 1 }], seeds = 8, algorithm = sa, islands = 2, epochs = 2, configurations { a {}, b {} }");
    try (AtollProcess atoll = compare()) {
      assertThat(atoll.exitCode()).as(atoll.err()).isZero();
      assertThat(atoll.out()).contains("No clear difference between \"a\" and \"b\".");
    }
    List<String> lengths = column("length");
    assertThat(lengths.subList(0, 8)).isEqualTo(lengths.subList(8, 16));
    assertThat(lengths.stream().distinct()).hasSizeGreaterThan(1);
  }

  @Test
  void aListeningExperimentRunsOnItsWorker() throws Exception {
    write(
        "instances = [\"uniform:40:1\"], seeds = 2, algorithm = sa, islands = [1, 2], epochs = 2, threads = 0");
    try (AtollProcess atoll =
        AtollProcess.start(
            folder, "compare", "test.conf", "--out", "out", "--listen", "127.0.0.1:0")) {
      atoll.awaitErr("--join ");
      String address = atoll.err().replaceFirst("(?s).*?--join (\\S+).*", "$1");
      try (AtollProcess worker =
          AtollProcess.start(folder, "worker", "--join", address, "--threads", "3")) {
        assertThat(atoll.exitCode()).as(atoll.err() + worker.err()).isZero();
      }
    }
    assertThat(column("threads")).containsExactly("3", "3", "3", "3");
    assertThat(column("epochs")).containsExactly("2", "2", "4", "4");
  }

  @Test
  void runsSideBySideOnTwoWorkersGiveTheSameLockstepLengthsAndSayWhereTheyRan() throws Exception {
    write(
        "instances = [\"uniform:300:1\"], seeds = 6, algorithm = sa, islands = 1, epochs = 3, threads = 0, configurations { a {}, b { epochs = 4 } }");
    try (AtollProcess atoll =
        AtollProcess.start(
            folder,
            "compare test.conf --out out --jobs auto --listen 127.0.0.1:0 --min-workers 2"
                .split(" "))) {
      String address = atoll.awaitMatch("--join (\\S+)\n");
      try (AtollProcess one =
              AtollProcess.start(folder, "worker", "--join", address, "--threads", "1");
          AtollProcess two =
              AtollProcess.start(folder, "worker", "--join", address, "--threads", "1")) {
        assertThat(atoll.exitCode()).as(atoll.err() + one.err() + two.err()).isZero();
      }
    }
    List<String> lengths = column("length");
    assertThat(column("nodes").stream().distinct())
        .hasSize(2)
        .allMatch(node -> node.endsWith(" x1"));
    assertThat(column("beside")).contains("1").isSubsetOf("0", "1");

    Files.move(folder.resolve("out"), folder.resolve("on-workers"));
    Files.writeString(folder.resolve("test.conf"), ", threads = 1", StandardOpenOption.APPEND);
    new InProcess(folder).run("compare @test.conf --out @out").succeeded();
    assertThat(column("length")).hasSize(12).isEqualTo(lengths);
    assertThat(column("beside")).containsOnly("0");
    new InProcess(folder).run("compare @test.conf --out @out --jobs 0").refused("--jobs takes");
  }

  @Test
  void moreThreadsThanCoresNeedPermission() throws Exception {
    write("instances = [\"uniform:40:1\"], algorithm = sa, threads = [1, 4096]");
    try (AtollProcess refused = compare();
        AtollProcess allowed =
            AtollProcess.start(folder, "compare", "test.conf", "--dry-run", "--oversubscribe")) {
      assertThat(refused.exitCode()).isEqualTo(2);
      assertThat(refused.err()).hasLineCount(1).contains("\"threads=4096\"", "--oversubscribe");
      assertThat(allowed.exitCode()).isZero();
      assertThat(allowed.out()).contains("20 runs", "threads=4096");
    }
    assertThat(folder.resolve("out")).doesNotExist();
  }

  private void write(String experiment) throws IOException {
    Files.writeString(folder.resolve("test.conf"), experiment + ", warm-up = 0");
  }

  private AtollProcess compare() {
    return AtollProcess.start(folder, "compare", "test.conf", "--out", "out");
  }

  private List<String> column(String name) throws IOException {
    try (CsvReader<NamedCsvRecord> rows =
        CsvReader.builder().ofNamedCsvRecord(folder.resolve("out/runs.csv"))) {
      return rows.stream().map(row -> row.getField(name)).toList();
    }
  }
}
