package atoll.internal.experiments;

/** One planned run. The instance and the configuration are positions in the experiment, from 0. */
record Trial(int instance, int configuration, long seed) {
  /** The name of the run's files. */
  String stem() {
    return "i" + (instance + 1) + "-c" + (configuration + 1) + "-s" + seed;
  }
}
