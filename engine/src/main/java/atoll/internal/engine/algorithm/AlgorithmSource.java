package atoll.internal.engine.algorithm;

import atoll.internal.engine.island.Algorithm;
import java.util.List;

/** A service that adds algorithms from outside the engine to the registry. */
public interface AlgorithmSource {
  List<Algorithm> algorithms();
}
