package atoll.internal.experiments;

import atoll.internal.coordinator.files.AtomicFile;
import atoll.internal.coordinator.history.EpochTables;
import atoll.internal.coordinator.run.RunResult;
import atoll.internal.coordinator.run.RunSpec;
import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.engine.problem.Problem;
import atoll.internal.formats.write.Solution;
import atoll.internal.formats.write.TourFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Writes what the experiment keeps of one run. The run is stored as done only after that. */
final class KeptFiles {
  static final KeptFiles NONE = new KeptFiles(Map.of());

  private final Map<Kept, Path> files;

  private KeptFiles(Map<Kept, Path> files) {
    this.files = files;
  }

  /** Deletes whatever an earlier attempt at the run has left. */
  static KeptFiles of(Set<Kept> kinds, ResultFolder folder, Trial trial) throws IOException {
    Map<Kept, Path> files = new EnumMap<>(Kept.class);
    for (Kept kind : Kept.values()) {
      Path file = folder.keptPath(kind, trial);
      Files.deleteIfExists(file);
      if (kinds.contains(kind)) {
        Files.createDirectories(folder.path(kind.label()));
        files.put(kind, file);
      }
    }
    return new KeptFiles(files);
  }

  SolverSettings applyTo(SolverSettings settings) {
    return files.containsKey(Kept.HISTORY) || files.containsKey(Kept.MIGRATIONS)
        ? settings.recording()
        : settings;
  }

  EpochTables tables(RunSpec spec, Consumer<String> warnings) {
    return new EpochTables(spec, files.get(Kept.HISTORY), files.get(Kept.MIGRATIONS), warnings);
  }

  void writeTour(Problem problem, RunResult run) throws IOException {
    Path file = files.get(Kept.TOURS);
    if (file != null && Double.isFinite(run.length())) {
      AtomicFile.write(
          file, out -> TourFormat.TOUR.write(Solution.of(problem, run.places()), json -> {}, out));
    }
  }
}
