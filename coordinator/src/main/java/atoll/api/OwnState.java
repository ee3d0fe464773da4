package atoll.api;

import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.formats.write.IoConsumer;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Keeps a user's saved state as one block, so that it cannot run into the adapter's own. */
final class OwnState {
  private OwnState() {}

  static void save(IoConsumer<DataOutput> owner, StateWriter out) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      owner.accept(new DataOutputStream(bytes));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    out.putBytes(bytes.toByteArray());
  }

  static void restore(IoConsumer<DataInput> owner, StateReader in) {
    try {
      owner.accept(new DataInputStream(new ByteArrayInputStream(in.getBytes())));
    } catch (IOException e) {
      throw new IllegalArgumentException("the algorithm cannot read its saved state: " + e, e);
    }
  }
}
