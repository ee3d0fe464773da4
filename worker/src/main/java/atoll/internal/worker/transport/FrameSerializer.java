package atoll.internal.worker.transport;

import atoll.internal.worker.protocol.Frame;
import com.esotericsoftware.kryo.KryoException;
import java.io.NotSerializableException;
import org.apache.pekko.serialization.SerializerWithStringManifest;

/** Pekko's way to Kryo, for every {@link Frame}. Pekko makes it by name. */
public final class FrameSerializer extends SerializerWithStringManifest {
  /** Any number above Pekko's own 40. */
  private static final int IDENTIFIER = 7011;

  @Override
  public int identifier() {
    return IDENTIFIER;
  }

  /** Empty, as the Kryo id says which frame it is. */
  @Override
  public String manifest(Object frame) {
    return "";
  }

  @Override
  public byte[] toBinary(Object frame) {
    return WireFormat.write(frame, SentCache.ofTours());
  }

  @Override
  public Object fromBinary(byte[] bytes, String manifest) throws NotSerializableException {
    try {
      return WireFormat.read(bytes, Frame.class, SentCache.ofTours(), 0);
    } catch (KryoException e) {
      // The one exception on which Artery drops the message and keeps the connection.
      NotSerializableException dropped = new NotSerializableException(e.getMessage());
      dropped.initCause(e);
      throw dropped;
    }
  }
}
