package atoll.internal.cli;

import atoll.internal.engine.support.InputException;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code atoll completion}. */
@Command(
    name = "completion",
    description = "Print the completion script for bash and zsh.",
    footer = "%nTurn it on with:  source <(atoll completion)")
final class CompletionCommand implements Callable<Integer> {
  private final Invocation invocation;

  @Parameters(
      arity = "0..1",
      paramLabel = "SHELL",
      description = "bash or zsh; one script serves both.")
  private String shell = "bash";

  CompletionCommand(Invocation invocation) {
    this.invocation = invocation;
  }

  @Override
  public Integer call() throws IOException {
    if (!shell.equals("bash") && !shell.equals("zsh")) {
      throw new InputException("there is completion for bash and zsh, not for '" + shell + "'");
    }
    invocation.print(AutoComplete.bash("atoll", Commands.parser(invocation, Commands.NAMES)));
    return 0;
  }
}
