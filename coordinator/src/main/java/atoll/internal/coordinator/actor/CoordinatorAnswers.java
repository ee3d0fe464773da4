package atoll.internal.coordinator.actor;

import atoll.internal.worker.island.AnswerSink;
import atoll.internal.worker.protocol.IslandAnswer;
import atoll.internal.worker.runtime.Recipient;

/** Gives islands' answers to the coordinator actor. */
public record CoordinatorAnswers(Recipient<CoordinatorMessage> coordinator) implements AnswerSink {
  @Override
  public void answered(IslandAnswer answer) {
    coordinator.tell(new CoordinatorMessage.IslandAnswered(answer));
  }
}
