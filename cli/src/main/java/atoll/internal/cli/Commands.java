package atoll.internal.cli;

import atoll.internal.worker.protocol.Frame;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Parses a command line and runs its command. */
final class Commands {
  static final List<String> NAMES =
      List.of(
          "solve",
          "worker",
          "compare",
          "serve",
          "jobs",
          "check",
          "generate",
          "fetch",
          "keygen",
          "algorithms",
          "completion");

  private Commands() {}

  /** Returns the exit code; no failure escapes. */
  static int run(Invocation invocation, String... args) {
    try {
      return execute(invocation, withHelpOption(List.of(args)));
    } catch (Exception | Error failure) {
      return Failures.report(failure, invocation.console());
    }
  }

  /** The parser for some commands. Each costs start-up time, so a run builds only its own. */
  static CommandLine parser(Invocation invocation, List<String> names) {
    CommandSpec root = CommandSpec.create().name("atoll").version("atoll " + Frame.RELEASE);
    root.usageMessage()
        .commandListHeading("%nCommands:%n")
        .description("Finds short tours with cooperating searchers, on one machine or many.")
        .footer(
            "%nTry:  atoll solve uniform:10000 --time 5s --out tour.svg",
            "'atoll COMMAND --help' lists a command's options.");
    root.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Show the version.")
            .build());
    CommandLine parser = new CommandLine(withHelp(root));
    for (String name : names) {
      CommandLine command = new CommandLine(create(name, invocation));
      withHelp(command.getCommandSpec());
      parser.addSubcommand(name, command);
    }
    return parser.setExpandAtFiles(false).setUsageHelpLongOptionsMaxWidth(24);
  }

  private static Callable<Integer> create(String name, Invocation invocation) {
    return switch (name) {
      case "solve" -> new SolveCommand(invocation);
      case "worker" -> new WorkerCommand(invocation);
      case "compare" -> new CompareCommand(invocation.signals());
      case "serve" -> new ServeCommand(invocation);
      case "jobs" -> new JobsCommand(invocation);
      case "check" -> new CheckCommand(invocation);
      case "generate" -> new GenerateCommand(invocation);
      case "fetch" -> new FetchCommand(invocation);
      case "keygen" -> new KeygenCommand(invocation);
      case "algorithms" -> new AlgorithmsCommand(invocation);
      case "completion" -> new CompletionCommand(invocation);
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static int execute(Invocation invocation, List<String> args) throws Exception {
    boolean named = !args.isEmpty() && NAMES.contains(args.get(0));
    CommandLine parser = parser(invocation, named ? args.subList(0, 1) : NAMES);
    PrintWriter out =
        new PrintWriter(new OutputStreamWriter(invocation.out(), StandardCharsets.UTF_8), true);
    parser.setOut(out).setErr(invocation.console().writer());
    ParseResult parsed = parser.parseArgs(args.toArray(new String[0]));
    int code = 0;
    if (!CommandLine.printHelpIfRequested(parsed)) {
      if (!parsed.hasSubcommand()) {
        parser.usage(parser.getErr());
        return Failures.BAD_INPUT;
      }
      Callable<Integer> command = parsed.subcommand().commandSpec().commandLine().getCommand();
      code = command.call();
    }
    if (out.checkError()) {
      throw new IOException("cannot write to standard output");
    }
    return code;
  }

  /** Reads {@code help COMMAND} as {@code COMMAND --help}. */
  private static List<String> withHelpOption(List<String> args) {
    if (args.isEmpty() || !args.get(0).equals("help")) {
      return args;
    }
    List<String> moved = new ArrayList<>(args.subList(1, args.size()));
    moved.add("--help");
    return moved;
  }

  private static CommandSpec withHelp(CommandSpec command) {
    if (command.findOption("--help") == null) {
      command.addOption(
          OptionSpec.builder("-h", "--help")
              .usageHelp(true)
              .description("Show this help.")
              .build());
    }
    command
        .usageMessage()
        .sortOptions(false)
        .abbreviateSynopsis(true)
        .optionListHeading("%n")
        .parameterListHeading("%n");
    return command;
  }
}
