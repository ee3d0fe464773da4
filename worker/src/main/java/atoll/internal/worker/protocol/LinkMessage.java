package atoll.internal.worker.protocol;

/**
 * What the actors at the two ends of a connection receive: frames from the network, and their own
 * node's messages.
 */
public interface LinkMessage {
  /** Send this to the other end. */
  record Send(NodeMessage message) implements LinkMessage {}

  /** Resend what is unconfirmed, give a sign of life, and look for the other end's. */
  record Tick() implements LinkMessage {}
}
