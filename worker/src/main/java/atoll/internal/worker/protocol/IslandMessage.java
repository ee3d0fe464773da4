package atoll.internal.worker.protocol;

/** What an island's actor receives: the coordinator's commands, and the ends of its own epochs. */
public sealed interface IslandMessage permits IslandCommand, IslandMessage.EpochEnded {
  /** The epoch pool's word that an epoch is over. */
  record EpochEnded(IslandAnswer answer) implements IslandMessage {}
}
