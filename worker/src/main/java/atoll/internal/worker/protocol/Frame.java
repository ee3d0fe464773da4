package atoll.internal.worker.protocol;

/** A message between nodes. Each fits one Artery frame, and any may be lost. */
public sealed interface Frame extends LinkMessage {
  /** The version of Atoll. */
  String RELEASE = "1.1.0";

  /**
   * The release and the protocol's revision. Nodes must agree on both, since a searcher's snapshots
   * and moves may change between releases.
   */
  String VERSION = RELEASE + " (protocol 4)";

  /** The name of every node's actor system. */
  String SYSTEM = "archipelago";

  /** The name of the coordinator's actor that hears {@link Hello}. */
  String GATEWAY = "gateway";

  /**
   * A worker asks to be let in. Its layout and that of {@link Refusal} never change, so that any
   * two versions can tell that they differ.
   *
   * @param worker the actor to answer
   * @param uid that of the worker's actor system, by which Pekko Cluster knows it
   */
  record Hello(String version, String worker, long uid, int threads) implements Frame {}

  /** The worker may not join, now or later. */
  record Refusal(String reason) implements Frame {}

  /** The worker is let in, and talks to this actor from now on. */
  record Welcome(String link) implements Frame {}

  /**
   * A piece of a message.
   *
   * @param number counts the chunks in one direction, from 0
   * @param next as in {@link Pull}, for the other direction
   * @param total the size of the whole message
   * @param checksum the CRC-32C of the bytes
   */
  record Chunk(long number, long next, int total, int checksum, byte[] bytes) implements Frame {}

  /**
   * Asks for the chunks from this number on, which confirms those before. It is also the sign of
   * life.
   */
  record Pull(long next) implements Frame {}

  /**
   * The sender is done with this connection.
   *
   * @param planned false if something went wrong
   */
  record Bye(boolean planned, String reason) implements Frame {}
}
