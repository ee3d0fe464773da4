package atoll.internal.cli;

import atoll.internal.coordinator.instances.DataFolder;
import atoll.internal.coordinator.instances.TsplibInstance;
import atoll.internal.engine.support.InputException;
import atoll.internal.experiments.ExperimentReader;
import atoll.internal.formats.ReadOptions;
import atoll.internal.formats.generate.Generators;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code atoll fetch}, the only command that reaches outside the user's machines. */
@Command(
    name = "fetch",
    description = "Download public instances into the data folder, which ATOLL_DATA may name.")
final class FetchCommand implements Callable<Integer> {
  private final Invocation invocation;

  @Parameters(
      paramLabel = "NAME",
      description =
          "An instance such as tsplib:eil51, a pattern such as 'tsplib:*', or an experiment file, for all that it needs.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--from",
      paramLabel = "PLACE",
      description =
          "A mirror's address, or a folder. Several are tried in turn. Default: the publisher, then public mirrors.")
  private List<String> from = new ArrayList<>();

  @Option(names = "--list", description = "List the instances and their optima, and fetch nothing.")
  private boolean list;

  FetchCommand(Invocation invocation) {
    this.invocation = invocation;
  }

  @Override
  public Integer call() throws IOException {
    if (names.isEmpty() && !list) {
      throw new InputException(
          "fetch needs a name such as tsplib:eil51, or an experiment file; --list shows the names");
    }
    List<TsplibInstance> wanted =
        names.isEmpty()
            ? TsplibInstance.all()
            : names.stream().flatMap(name -> meant(name).stream()).distinct().toList();
    Path folder = DataFolder.here();
    if (list) {
      invocation.print(
          wanted.stream()
              .map(
                  instance ->
                      instance.source()
                          + "\t"
                          + instance.optimum()
                          + (Files.exists(instance.fileIn(folder)) ? "\tfetched\n" : "\n"))
              .collect(Collectors.joining()));
      return 0;
    }
    InstanceDownload download =
        new InstanceDownload(
            from.isEmpty() ? InstanceDownload.PUBLIC : from, invocation.console()::notice);
    int missed = 0;
    for (TsplibInstance instance : wanted) {
      Path file = instance.fileIn(folder);
      try {
        if (Files.exists(file)) {
          instance.load(folder, ReadOptions.AUTO);
          invocation.console().notice(instance.source() + " is already at " + file);
        } else {
          invocation.console().notice("saved " + download.save(instance, file) + " as " + file);
        }
      } catch (InputException e) {
        invocation.console().warning(instance.source() + ": " + e.getMessage());
        missed++;
      }
    }
    if (missed > 0) {
      throw new IOException(
          "could not fetch " + missed + " of " + Figures.count(wanted.size(), "instance"));
    }
    return 0;
  }

  private List<TsplibInstance> meant(String name) {
    List<TsplibInstance> found;
    if (name.endsWith(".conf") || (!name.endsWith("tsp") && new File(name).isFile())) {
      found = ExperimentReader.namedInstances(Path.of(name));
    } else if (Generators.isSpec(name)) {
      found = List.of();
    } else {
      found = TsplibInstance.matching(name);
    }
    if (found.isEmpty()) {
      invocation.console().notice(name + " needs nothing fetched");
    }
    return found;
  }
}
