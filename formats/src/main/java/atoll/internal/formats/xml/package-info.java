/** Reads GPX, KML and workbooks. No reader here loads a DTD or an entity. Uses {@code text}. */
@NullMarked
package atoll.internal.formats.xml;

import org.jspecify.annotations.NullMarked;
