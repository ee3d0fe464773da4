package atoll.internal.worker.island;

import atoll.internal.worker.protocol.IslandAnswer;

/** Where an island's answers go: to the coordinator actor, directly or through a connection. */
@FunctionalInterface
public interface AnswerSink {
  /** Safe on any thread; never blocks. */
  void answered(IslandAnswer answer);
}
