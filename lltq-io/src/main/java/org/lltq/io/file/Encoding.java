package org.lltq.io.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.lltq.message.Message;

/**
 * How a text file was saved.
 *
 * @param skip the length of its byte-order mark
 * @param guessed whether nothing in the file marks the character set
 */
public record Encoding(Charset charset, int skip, boolean guessed) {
    private static final int SAMPLE = 4096;

    /** Goes by the byte-order mark, then the zero bytes of UTF-16, then valid UTF-8; what remains is Windows-1252. */
    public static Encoding of(byte[] bytes) {
        if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
            return new Encoding(UTF_8, 3, false);
        }
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return new Encoding(Charset.forName(bytes[0] == 0 ? "UTF-32BE" : "UTF-32LE"), 4, false);
        }
        if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
            return new Encoding(
                    bytes[0] == (byte) 0xFF ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE, 2, false);
        }
        int sample = Math.min(bytes.length, SAMPLE);
        int[] zeros = new int[2];
        for (int i = 0; i < sample; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) > sample / 8) {
            return new Encoding(zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE, 0, false);
        }
        return unmarked(bytes);
    }

    public static boolean startsWith(byte[] bytes, int... prefix) {
        for (int i = 0; i < prefix.length; i++) {
            if (i >= bytes.length || bytes[i] != (byte) prefix[i]) {
                return false;
            }
        }
        return true;
    }

    /** A stray byte must not garble all the other letters, so a file counts as UTF-8 if most of its non-ASCII text is valid. */
    private static Encoding unmarked(byte[] bytes) {
        long valid = 0;
        long invalid = 0;
        char[] buffer = new char[SAMPLE];
        try (Reader in = new Encoding(UTF_8, 0, false).reader(bytes)) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                for (int i = 0; i < count; i++) {
                    invalid += buffer[i] == '\ufffd' ? 1 : 0;
                    valid += buffer[i] > 127 && buffer[i] != '\ufffd' ? 1 : 0;
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Encoding(invalid <= valid / 2 ? UTF_8 : Charset.forName("windows-1252"), 0, invalid > 0);
    }

    /** Says which character set was guessed for the file of this name. */
    public Message guess(String file) {
        return Message.of(charset.equals(UTF_8) ? "strayBytes" : "readAsWindows1252", file);
    }

    public String decode(byte[] bytes) {
        return new String(bytes, skip, bytes.length - skip, charset);
    }

    public Reader reader(byte[] bytes) {
        return new InputStreamReader(new ByteArrayInputStream(bytes, skip, bytes.length - skip), charset);
    }
}
