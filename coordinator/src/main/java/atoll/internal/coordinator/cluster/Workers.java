package atoll.internal.coordinator.cluster;

/** The other processes that a service's runs may use. */
public interface Workers {
  /** A local service has none. */
  Workers NONE = new Workers() {};

  /** Whether workers can join at all. */
  default boolean listening() {
    return false;
  }

  /** Waits until workers can join, and gives the address. */
  default String address() {
    throw new IllegalStateException("a local service has no address");
  }

  /** A new run's claim on the workers. */
  default WorkerLease lease() {
    return new WorkerLease() {};
  }

  /** Tells the workers that the service is closing. */
  default void dismiss() {}
}
