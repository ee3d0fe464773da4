package atoll.internal.cli;

import atoll.internal.coordinator.settings.SettingsReader;
import atoll.internal.engine.algorithm.Algorithms;
import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.island.MigrationRule;
import atoll.internal.engine.island.MigrationSettings;
import atoll.internal.engine.island.Parameter;
import atoll.internal.engine.problem.Trait;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.Help.Column;
import picocli.CommandLine.Help.TextTable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code atoll algorithms}. */
@Command(
    name = "algorithms",
    description = "List the algorithms with their parameters and defaults.")
final class AlgorithmsCommand implements Callable<Integer> {
  private static final int WIDTH = 100;

  private final Invocation invocation;

  @Parameters(
      paramLabel = "NAME",
      completionCandidates = SettingsOptions.AlgorithmNames.class,
      description = "Show only these.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--json",
      description = "Print one JSON object, with each parameter's type and range.")
  private boolean json;

  AlgorithmsCommand(Invocation invocation) {
    this.invocation = invocation;
  }

  @Override
  public Integer call() throws IOException {
    List<Algorithm> algorithms =
        names.isEmpty() ? Algorithms.all() : names.stream().map(Algorithms::named).toList();
    if (json) {
      invocation.print(AlgorithmsJson.of(algorithms, MigrationRule.all()));
      return 0;
    }
    StringBuilder text = new StringBuilder();
    for (Algorithm algorithm : algorithms) {
      text.append(describe(algorithm)).append('\n');
    }
    for (MigrationRule policy : MigrationRule.all()) {
      text.append(MigrationSettings.POLICY.key() + " = " + policy.name() + "\n")
          .append(describe(policy.parameters()))
          .append('\n');
    }
    text.append(
        wrapped(
            0,
            "Change a parameter with --set KEY=VALUE or in a --config file. These settings go with every algorithm: "
                + String.join(", ", SettingsReader.KEYS)
                + "."));
    invocation.print(text.toString());
    return 0;
  }

  private static String describe(Algorithm algorithm) {
    StringBuilder text =
        new StringBuilder(algorithm.name() + "\n" + wrapped(2, algorithm.summary()));
    List<String> refused =
        Arrays.stream(Trait.values())
            .filter(trait -> !algorithm.handles().contains(trait))
            .map(Trait::description)
            .toList();
    if (!refused.isEmpty()) {
      text.append(wrapped(2, "Not for " + String.join(", ", refused) + "."));
    }
    return text + describe(algorithm.parameters());
  }

  private static String describe(List<Parameter<?>> parameters) {
    StringBuilder text = new StringBuilder();
    for (Parameter<?> parameter : parameters) {
      text.append("  ").append(parameter.key()).append(" = ").append(parameter.fallback());
      text.append("  (")
          .append(parameter.expected())
          .append(")\n")
          .append(wrapped(6, parameter.help()));
    }
    return text.toString();
  }

  private static String wrapped(int indent, String paragraph) {
    TextTable table =
        TextTable.forColumns(
            Help.defaultColorScheme(Help.Ansi.OFF),
            new Column(WIDTH, indent, Column.Overflow.WRAP));
    table.indentWrappedLines = 0;
    table.addRowValues(paragraph);
    return table.toString();
  }
}
