package atoll.internal.experiments;

import atoll.internal.experiments.Experiment.Subject;
import atoll.internal.formats.Loaded;
import atoll.internal.formats.ProblemSource;
import atoll.internal.formats.ReadOptions;
import atoll.internal.formats.generate.Generators;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One item of {@code instances}: what to read, and the solver settings that it brings. */
record InstanceEntry(
    Entry source, String name, ReadOptions options, @Nullable Reference reference, Layer settings) {
  static InstanceEntry of(Entry item, References references) {
    Map<String, Entry> members =
        item.isObject() ? item.members() : new HashMap<>(Map.of("source", item));
    Entry source = members.remove("source");
    if (source == null) {
      throw item.error("an instance needs a source, as in { source = \"eil51.tsp\" }");
    }
    String given = take(members, "name");
    String usual =
        Generators.isSpec(source.text()) ? source.text() : References.stem(source.text());
    String name = given == null ? usual : given;
    ReadOptions options = item.blame(() -> ReadOptions.of(key -> take(members, key)));
    Entry own = members.remove("reference");
    Reference reference = own != null ? own.reference() : references.find(name, source);
    return new InstanceEntry(source, name, options, reference, Layer.of(members.values()));
  }

  Subject load(Consumer<String> warnings) {
    String text = source.text();
    String found =
        Generators.isSpec(text) ? text : source.path().toString().replaceFirst("^-$", "./-");
    Loaded loaded =
        source.blame(() -> ProblemSource.load(found, options, InputStream.nullInputStream()));
    loaded.warnings().forEach(warnings);
    return new Subject(name, text, loaded.problem(), reference);
  }

  private static @Nullable String take(Map<String, Entry> members, String key) {
    Entry entry = members.remove(key);
    return entry == null ? null : entry.text();
  }
}
