package atoll.internal.engine.island;

import java.util.List;

/** A service that finds the users' migration policies on the class path. */
public interface RuleSource {
  List<MigrationRule> rules();
}
