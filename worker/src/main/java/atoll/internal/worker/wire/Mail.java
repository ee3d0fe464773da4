package atoll.internal.worker.wire;

/**
 * What the actors at the ends of a line receive: frames from the network, and their own node's
 * messages.
 */
public interface Mail {}
