package atoll.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import atoll.internal.engine.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The launcher, in the release archive and in a clone. */
class LauncherIT extends CommandTest {
  /** Stands for Maven in a clone: counts its calls, and puts the packaged jars in place. */
  private static final String MAVEN =
      """
      #!/bin/sh
      echo built >>"$HOME/builds"
      echo "Maven's own output"
      cat >/dev/null
      if [ -e "$HOME/broken" ]; then exit 1; fi
      cp -R "$PACKAGED" cli/target/
      """;

  /** Runs a script in the folder, which is also its home, and returns what it printed. */
  private String shell(String script) throws IOException, InterruptedException {
    assumeTrue(AtollProcess.jar().isPresent(), "needs the packaged product");
    ProcessBuilder builder = new ProcessBuilder("bash", "-euc", script).directory(folder.toFile());
    Map<String, String> environment = builder.environment();
    environment
        .keySet()
        .removeIf(name -> name.matches("ATOLL_.*|XDG_.*|LC_.*|LANG|.*JAVA.*OPTIONS"));
    environment.put("HOME", folder.toString());
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("ARCHIVE", System.getProperty("atoll.archive"));
    environment.put("PACKAGED", AtollProcess.jar().orElseThrow().getParent().toString());
    environment.put("LAUNCHER", SharedData.root().resolve("atoll").toString());
    try (AtollProcess bash = AtollProcess.start(builder)) {
      bash.process().getOutputStream().close();
      assertThat(bash.exitCode()).as(bash.err()).isZero();
      return bash.out() + bash.err();
    }
  }

  @Test
  void theArchiveWorksAnywhereThroughLinks() throws Exception {
    atoll.file("towns.csv", TOWNS);
    shell(
        "mkdir 'my tools' bin; tar xzf \"$ARCHIVE\" -C 'my tools' --strip-components 1; ln -s '../my tools/atoll' bin/a; ln -s a bin/atoll");
    for (String file :
        new String[] {
          "LICENSE",
          "lib/compiler.options",
          "docs/cli.md",
          "completion/atoll.bash",
          "completion/atoll.zsh"
        }) {
      assertThat(folder.resolve("my tools").resolve(file)).isNotEmptyFile();
    }
    assertThat(folder.resolve("my tools/configs")).isNotEmptyDirectory();

    // Two first runs at once, with no locale; neither prints anything but its result.
    String first =
        shell(
            """
        export ATOLL_CDS=wait PATH=$HOME/bin:$PATH
        atoll --version >version &
        atoll solve towns.csv --quiet --start "$(printf 'Z\\303\\274rich')" --end Bern
        wait $!
        """);
    assertThat(first)
        .startsWith("length   11\n")
        .endsWith("tour     Zürich > Chur > New Town > Bern\n");
    assertThat(folder.resolve("version")).content().matches("atoll [0-9.]+\n");
    assertThat(shell("ls .cache/atoll/*.jsa")).hasLineCount(1);

    String later =
        shell(
            "ATOLL_JAVA_OPTS='-Xmx300m -Xlog:class+load:file=loaded' bin/atoll solve uniform:200 --epochs 2 --json --quiet");
    assertThat(later).hasLineCount(1).startsWith("{").contains("\"stop\":\"epochs\"");
    assertThat(folder.resolve("loaded"))
        .content()
        .contains(
            "atoll.internal.cli.Main source: shared objects file",
            "picocli.CommandLine$Model$CommandSpec source: shared objects file");

    // A damaged archive, or nowhere to keep one, only costs time.
    assertThat(
            shell(
                "for f in .cache/atoll/*.jsa; do rm -f $f; echo junk >$f; done; bin/atoll --version"))
        .matches("atoll [0-9.]+\n");
    assertThat(shell("ATOLL_CACHE=$HOME/towns.csv/cache bin/atoll --version"))
        .matches("atoll [0-9.]+\n");
    assertThat(shell("JAVA_HOME=$HOME bin/atoll --version || echo exit $?"))
        .contains("exit 1", "has no bin/java");
  }

  @Test
  void cloneIsBuiltOnceAndAgainWhenStale() throws Exception {
    Path builds = folder.resolve("builds");
    atoll.file("mvn", MAVEN).toFile().setExecutable(true);
    shell(
        """
        mkdir -p clone/all clone/{engine,formats,prover,worker,coordinator,pages,experiments,service,cli}/src/main
        touch clone/{.,all,engine,formats,prover,worker,coordinator,pages,experiments,service,cli}/pom.xml clone/engine/src/main/A.java
        cp "$LAUNCHER" clone/
        """);
    String path = "export ATOLL_CDS=off PATH=$HOME:$PATH; ";

    shell(
        path
            + "clone/atoll --version & printf 'x,y\\n0,0\\n3,4\\n' | clone/atoll solve - >result; wait $!");
    assertThat(folder.resolve("result")).content().startsWith("length   10\n");
    assertThat(shell(path + "clone/atoll --version")).hasLineCount(1);
    assertThat(builds).content().hasLineCount(1);

    assertThat(
            shell(
                path
                    + "rm clone/engine/src/main/A.java; touch broken; clone/atoll --version >result || echo exit $?"))
        .contains("exit 1", "Maven's own output", "the build failed");
    assertThat(folder.resolve("result")).isEmptyFile();
    Files.delete(folder.resolve("broken"));
    assertThat(shell(path + "clone/atoll --version"))
        .contains("atoll: building")
        .doesNotContain("Maven");
    assertThat(builds).content().hasLineCount(3);
  }

  @Test
  void theArchiveStagesItselfAndGivesEachProblemItsOwnCheckpoint() throws Exception {
    assertThat(
            shell(
                """
            mkdir unpacked; tar xzf "$ARCHIVE" -C unpacked --strip-components 1
            (cd unpacked; $(sed -n 's|^RUN \\(.*stage\\) .*|\\1|p' deploy/Dockerfile) ../image)
            export ATOLL_CDS=off
            for problem in uniform:30 uniform:31 uniform:30; do image/deploy/resume-or-start . $problem --epochs 1; done
            """))
        .containsOnlyOnce("resuming after");
    assertThat(shell("ls *.ckpt")).hasLineCount(2);
  }

  @Test
  void theKubernetesScriptBringsTheProblemInAndTheTourOut() throws Exception {
    atoll.file("towns.csv", TOWNS);
    // It keeps the volume in a folder, and takes the job to have copied the problem to the tour.
    atoll
        .file(
            "kubectl",
            """
            #!/bin/bash
            echo "$*" >>calls
            case $* in
            exec*) shift 4; "${@//\\/work/$HOME/volume}" ;;
            *jsonpath*) for f in volume/problem-*; do cp $f $f.best.csv; done; echo Complete ;;
            "get secret"*) echo there ;;
            esac
            """)
        .toFile()
        .setExecutable(true);
    shell(
        "mkdir volume; PATH=$HOME:$PATH ATOLL_POLL=0 \"${LAUNCHER%/*}/deploy/kubernetes/solve\" towns.csv 1m best.csv");
    assertThat(folder.resolve("best.csv")).hasSameBinaryContentAs(folder.resolve("towns.csv"));
    assertThat(folder.resolve("calls"))
        .content()
        .contains("TIME=1m")
        .doesNotContainPattern("delete -k .*files");
  }

  @Test
  void aSmallContainerGetsNoLargeInitialHeap() throws Exception {
    assumeTrue(
        shell("unshare --mount true 2>/dev/null && echo yes || true").contains("yes"),
        "needs a mount namespace");
    assertThat(
            shell(
                    """
            tar xzf "$ARCHIVE" --strip-components 1
            unshare --mount bash -euc '
            mount -t tmpfs none /sys/fs/cgroup; mkdir /sys/fs/cgroup/memory
            for limit in 4000000000 300000000; do
            echo $limit | tee /sys/fs/cgroup/memory.max >/sys/fs/cgroup/memory/memory.limit_in_bytes
            ATOLL_CDS=off bash -x atoll --version 2>&1 | grep "^+ exec"
            done'
            """)
                .lines())
        .satisfiesExactly(
            large -> assertThat(large).contains("-Xms", "/lib/compiler.options"),
            small -> assertThat(small).doesNotContain("-Xms", "-Xmn"));
  }

  @Test
  void theArchiveWithJavaJoinsATlsClusterAndServesPythonWithNoOtherJava() throws Exception {
    String archive = System.getProperty("atoll.runtimeArchive", "");
    assumeTrue(
        Files.exists(Path.of(archive, "")) && archive.endsWith(".gz"), "needs a JDK with jmods");
    assertThat(
            shell(
                "tar xzf '"
                    + archive
                    + "' --strip-components 1\n"
                    + """
    mkdir bin
    for tool in bash cat cksum grep readlink sed sleep; do ln -s "$(type -P $tool)" bin; done
    python=$(python3 -c 'import sys; print(sys.executable)')
    export PATH=$HOME/bin JAVA_HOME=/nonexistent ATOLL_CDS=off
    "$python" examples/solve.py ./atoll
    ./atoll keygen --out key 2>/dev/null
    ./atoll solve uniform:300 --epochs 2 --threads 0 --listen 127.0.0.1:0 --key key --report r.html --watch --json 2>log &
    while kill -0 $! && ! grep -q 'listening on' log; do sleep 0.1; done
    ./atoll worker -q --once --threads 1 --key key --join "$(sed -n 's/.*listening on \\([^;]*\\);.*/\\1/p' log)"
    wait $!
    """))
        .startsWith("[0, 2, 1, 3] 14\n")
        .contains("\"stop\":\"epochs\"", "\"node\":\"127.0.0.1:");
  }

  @Test
  void scriptsKeepTheirLineEndsInACloneThatWouldConvertThem() throws Exception {
    assumeTrue(Files.exists(SharedData.root().resolve(".gitattributes")), "needs a clone");
    shell(
        """
    git init -q origin
    cp "$LAUNCHER" "$LAUNCHER.cmd" "${LAUNCHER%/*}/.gitattributes" origin
    git -C origin add . 2>/dev/null
    git -C origin -c user.name=a -c user.email=a@example.com commit -qm first
    git clone -q -c core.autocrlf=true origin clone
    """);
    assertThat(folder.resolve("clone/atoll")).content().doesNotContain("\r");
    assertThat(folder.resolve("clone/atoll.cmd")).content().contains("\r\n");
  }
}
