package atoll.internal.cli;

import java.nio.file.Path;

class ChromiumLivePageIT extends LivePageContract {
  @Override
  Browser start(Path profile) {
    return new Chromium();
  }
}
