package atoll.internal.cli;

import java.nio.file.Path;

class FirefoxLivePageIT extends LivePageContract {
  @Override
  Browser start(Path profile) throws Exception {
    return new Firefox(profile);
  }
}
