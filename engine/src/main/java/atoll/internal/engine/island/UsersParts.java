package atoll.internal.engine.island;

import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Stream;

/** A service that finds what users have put on the class path. */
public interface UsersParts {
  static Stream<UsersParts> all() {
    return ServiceLoader.load(UsersParts.class, UsersParts.class.getClassLoader()).stream()
        .map(ServiceLoader.Provider::get);
  }

  List<Algorithm> algorithms();

  List<MigrationRule> rules();
}
