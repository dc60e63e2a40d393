package ddr.contact.impl.mesh.vtu;

import java.nio.ByteBuffer;
import java.util.Locale;

/** The types of the values in an array. A double holds every one that a mesh within the limits can need. */
enum Scalar {
    INT8(1),
    UINT8(1),
    INT16(2),
    UINT16(2),
    INT32(4),
    UINT32(4),
    INT64(8),
    UINT64(8),
    FLOAT32(4),
    FLOAT64(8);

    final int bytes;

    Scalar(int bytes) {
        this.bytes = bytes;
    }

    static Scalar of(Tag tag, String attribute, String otherwise) {
        String name = tag.get(attribute, otherwise);
        try {
            return valueOf(name.toUpperCase(Locale.ROOT));
        } catch (IllegalArgumentException e) {
            throw tag.mistake("The " + attribute + " " + Tag.quoted(name)
                    + " is no type of number. Use Int32 or Float64, for example.");
        }
    }

    double next(ByteBuffer data) {
        return switch (this) {
            case INT8 -> data.get();
            case UINT8 -> Byte.toUnsignedInt(data.get());
            case INT16 -> data.getShort();
            case UINT16 -> Short.toUnsignedInt(data.getShort());
            case INT32 -> data.getInt();
            case UINT32 -> (double) Integer.toUnsignedLong(data.getInt());
            case INT64, UINT64 -> (double) data.getLong();
            case FLOAT32 -> data.getFloat();
            case FLOAT64 -> data.getDouble();
        };
    }
}
