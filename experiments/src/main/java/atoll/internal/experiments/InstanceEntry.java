package atoll.internal.experiments;

import atoll.internal.coordinator.instances.DataFolder;
import atoll.internal.coordinator.instances.PublishedLength;
import atoll.internal.coordinator.instances.Sources;
import atoll.internal.coordinator.instances.TsplibInstance;
import atoll.internal.experiments.Experiment.Subject;
import atoll.internal.formats.Loaded;
import atoll.internal.formats.ReadOptions;
import atoll.internal.formats.generate.Generators;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One item of {@code instances}: what to read, and the solver settings that it brings. */
record InstanceEntry(
    Entry source,
    String name,
    ReadOptions options,
    @Nullable Reference reference,
    boolean optional,
    Layer settings) {
  /** One for each source that the item means. */
  static List<InstanceEntry> of(Entry item, References references) {
    Map<String, Entry> members =
        item.isObject() ? item.members() : new HashMap<>(Map.of("source", item));
    Entry source = members.remove("source");
    if (source == null) {
      throw item.error("an instance needs a source, as in { source = \"eil51.tsp\" }");
    }
    String given = take(members, "name");
    ReadOptions options = item.blame(() -> ReadOptions.of(key -> take(members, key)));
    Entry own = members.remove("reference");
    Entry mark = members.remove("optional");
    boolean optional = mark != null && mark.isOn();
    List<Entry> sources = SourcePatterns.expand(source, optional);
    if (sources.size() > 1 && (given != null || own != null)) {
      throw item.error(
          source.text()
              + " means "
              + sources.size()
              + " instances, which cannot share a name or a reference");
    }
    List<InstanceEntry> instances = new ArrayList<>();
    for (Entry each : sources) {
      String name = given == null ? usualName(each.text()) : given;
      Reference written = own != null ? own.reference() : references.find(name, each);
      instances.add(
          new InstanceEntry(
              each,
              name,
              options,
              written != null
                  ? written
                  : published(each, options)
                      .map(known -> Reference.parse(known.length()))
                      .orElse(null),
              optional,
              Layer.of(members.values())));
    }
    return instances;
  }

  boolean leftOut() {
    return optional && !isThere();
  }

  boolean isThere() {
    Path file = file();
    return file == null || (Files.exists(file) && !Files.isDirectory(file));
  }

  /** Null for a generated one. */
  private @Nullable Path file() {
    return Sources.isName(source.text())
        ? named().map(instance -> instance.fileIn(DataFolder.here())).orElse(null)
        : source.path();
  }

  Subject load(Consumer<String> warnings) {
    String text = source.text();
    boolean isFile = !Sources.isName(text);
    String found = isFile ? source.path().toString().replaceFirst("^-$", "./-") : text;
    Loaded loaded = source.blame(() -> Sources.load(found, options, InputStream.nullInputStream()));
    loaded.warnings().forEach(warnings);
    double floor =
        published(source, options)
            .filter(PublishedLength::proven)
            .map(known -> Reference.parse(known.length()))
            .map(optimum -> optimum.length() - optimum.slack())
            .orElse(Double.NEGATIVE_INFINITY);
    return new Subject(name, text, loaded.problem(), reference, file(), floor, loaded.warnings());
  }

  private static Optional<PublishedLength> published(Entry source, ReadOptions options) {
    return Sources.published(source.text(), options);
  }

  private static String usualName(String source) {
    if (TsplibInstance.isNamed(source)) {
      return TsplibInstance.named(source).name();
    }
    return Generators.isSpec(source) ? source : References.stem(source);
  }

  private static @Nullable String take(Map<String, Entry> members, String key) {
    Entry entry = members.remove(key);
    return entry == null ? null : entry.text();
  }

  Optional<TsplibInstance> named() {
    return Optional.of(source.text()).filter(TsplibInstance::isNamed).map(TsplibInstance::named);
  }
}
