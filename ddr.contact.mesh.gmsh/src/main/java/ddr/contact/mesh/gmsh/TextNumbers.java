package ddr.contact.mesh.gmsh;

import ddr.contact.api.InputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Numbers written in decimal digits. */
final class TextNumbers extends SectionNumbers {
    private static final int LONGEST_NUMBER = 400;

    private final byte[] word = new byte[LONGEST_NUMBER];
    private int length;

    TextNumbers(Input input) {
        super(input);
    }

    @Override
    long integer() throws IOException {
        long value = input.plainNumber();
        return value >= 0 ? value : unusualInteger();
    }

    @Override
    long size() throws IOException {
        return integer();
    }

    @Override
    double real() throws IOException {
        readWord();
        // Java would take "1f" and "1d", and would refuse Fortran's "1.5D+03".
        if (Character.isLetter(word[length - 1])) {
            return nonFinite();
        }
        try {
            return Double.parseDouble(text().replace('D', 'E').replace('d', 'e'));
        } catch (NumberFormatException e) {
            throw unexpected("a number");
        }
    }

    @Override
    void endRecord() throws IOException {
        input.endLine();
    }

    /** Bounding boxes and parametric coordinates may hold such values; coordinates that do are refused later. */
    private double nonFinite() throws IOException {
        if (!text().matches("(?i)[+-]?(nan|inf|infinity)")) {
            throw unexpected("a number");
        }
        return Double.NaN;
    }

    private long unusualInteger() throws IOException {
        readWord();
        try {
            return Long.parseLong(text());
        } catch (NumberFormatException e) {
            throw unexpected("a whole number below 2^63");
        }
    }

    private void readWord() throws IOException {
        int next = input.skipSpace();
        if (next == Input.END) {
            throw input.truncated();
        }
        length = 0;
        while (next > ' ') {
            if (length == LONGEST_NUMBER) {
                throw input.mistake(
                        "A number is past the limit of " + LONGEST_NUMBER + " characters. Save the mesh again.");
            }
            word[length++] = (byte) next;
            input.advance();
            next = input.peek();
        }
    }

    private String text() {
        return new String(word, 0, length, StandardCharsets.ISO_8859_1);
    }

    private InputException unexpected(String expected) throws IOException {
        String found = "\"" + Input.shown(Arrays.copyOf(word, length)) + "\"";
        if (word[0] == '$') {
            return input.mistake("The section ends early, at " + found
                    + ": a count in it claims more than it holds. Save the mesh again.");
        }
        if (input.peek() == Input.END) {
            return input.truncated();
        }
        if (text().matches("[+-]?\\d+,\\d+([eE][+-]?\\d+)?")) {
            return input.mistake(found + " has a decimal comma. Write numbers with a decimal point.");
        }
        return input.mistake("Expected " + expected + " but found " + found + ". Correct it, or save the mesh again.");
    }
}
