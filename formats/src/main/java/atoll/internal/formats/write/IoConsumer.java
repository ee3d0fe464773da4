package atoll.internal.formats.write;

import java.io.IOException;

/** A consumer that reads or writes, and so may fail. */
@FunctionalInterface
public interface IoConsumer<T> {
  void accept(T value) throws IOException;
}
