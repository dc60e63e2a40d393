package ddr.contact.impl.mesh.vtu;

import ddr.contact.api.InputException;
import java.util.Arrays;
import java.util.Base64;

/** The stored bytes of one array, raw or in base64. */
final class Source {
    private static final int QUAD = 4;

    private final Tag array;
    private final byte[] stored;
    private final boolean raw;
    private int at;
    private byte[] decoded = new byte[0];
    private int taken;

    Source(Tag array, byte[] stored, long start, boolean raw) {
        this.array = array;
        this.stored = stored;
        this.raw = raw;
        at = (int) Math.min(start, stored.length);
    }

    /** Returns the next bytes, having checked before any allocation that the file can hold so many. */
    byte[] take(long count) {
        if (count < 0 || count > stored.length - at + (decoded.length - taken)) {
            throw endsEarly();
        }
        if (raw) {
            at += (int) count;
            return Arrays.copyOfRange(stored, at - (int) count, at);
        }
        byte[] bytes = new byte[(int) count];
        int filled = 0;
        while (filled < bytes.length) {
            if (taken == decoded.length) {
                decode(bytes.length - filled);
            }
            int step = Math.min(bytes.length - filled, decoded.length - taken);
            System.arraycopy(decoded, taken, bytes, filled, step);
            taken += step;
            filled += step;
        }
        return bytes;
    }

    /** Stops at padding too, since some writers encode an array's header apart from its data. */
    private void decode(int wanted) {
        byte[] letters = new byte[QUAD * Math.min(1 << 14, (wanted + 2) / 3)];
        int count = 0;
        while (count < letters.length && (count == 0 || count % QUAD != 0 || letters[count - 1] != '=')) {
            if (at == stored.length || stored[at] == '<') {
                throw endsEarly();
            }
            byte letter = stored[at++];
            if (!Character.isWhitespace(letter)) {
                letters[count++] = letter;
            }
        }
        try {
            decoded = Base64.getDecoder().decode(Arrays.copyOf(letters, count));
            taken = 0;
        } catch (IllegalArgumentException e) {
            throw array.mistake("The data is not valid base64, so the file is damaged. Copy or save it again.");
        }
    }

    private InputException endsEarly() {
        return array.mistake(
                "The data ends early: the file is truncated, or its header claims more than it holds. Copy or save it again.");
    }
}
