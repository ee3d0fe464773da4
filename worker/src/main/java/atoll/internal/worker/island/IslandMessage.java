package atoll.internal.worker.island;

/** What an island's actor receives: the coordinator's commands, and the ends of its own epochs. */
public sealed interface IslandMessage permits Command, Island.EpochEnded {}
