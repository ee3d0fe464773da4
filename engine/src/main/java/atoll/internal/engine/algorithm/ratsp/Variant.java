package atoll.internal.engine.algorithm.ratsp;

/** The paper's three methods. Each adds to the one before. */
enum Variant {
  PLAIN(
      "ratsp",
      "RaTSP: 2-opt at a low temperature, with a score that eases escape from local minima"),
  GA0(
      "ratsp-ga0",
      "RaTSP_GA0: RaTSP with a descent phase; two stalled islands cross with each other"),
  GA(
      "ratsp-ga",
      "RaTSP_GA: RaTSP with near choice and reheating; a stalled island crosses with the best tour");

  final String label;
  final String summary;

  Variant(String label, String summary) {
    this.label = label;
    this.summary = summary;
  }

  /** The default that goes with this variant. */
  String pick(String plain, String ga0, String ga) {
    return switch (this) {
      case PLAIN -> plain;
      case GA0 -> ga0;
      case GA -> ga;
    };
  }
}
