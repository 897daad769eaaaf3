package org.tactus.core.io;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/**
 * The encoding in which a text is stored.
 *
 * @param marked whether the file starts with a byte-order mark
 */
public record Encoding(Charset charset, boolean marked) {
    private static final String MARK = "\ufeff";
    private static final int PIECE = 8192;
    private static final Charset WESTERN = Charset.forName("windows-1252");

    /** UTF-32 comes first, because its byte-order mark starts with the mark of UTF-16. */
    private static final List<Charset> WIDE = List.of(
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE);

    /**
     * Detects the encoding of a file. A byte-order mark decides. Without a mark, the encoding is UTF-16 if the first
     * bytes are alternately 0, otherwise UTF-8 if the bytes are valid UTF-8, and otherwise Windows-1252.
     */
    public static Encoding of(byte[] bytes) {
        for (Charset wide : WIDE) {
            if (startsWithMark(bytes, wide)) {
                return new Encoding(wide, true);
            }
        }
        if (startsWithMark(bytes, StandardCharsets.UTF_8)) {
            return new Encoding(StandardCharsets.UTF_8, true);
        }
        if (bytes.length >= 4
                && bytes.length % 2 == 0
                && (bytes[0] == 0) != (bytes[1] == 0)
                && (bytes[2] == 0 || bytes[3] == 0)) {
            return new Encoding(bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE, false);
        }
        return new Encoding(isUtf8(bytes) ? StandardCharsets.UTF_8 : WESTERN, false);
    }

    /** Returns whether the bytes are valid UTF-8. Decodes piece by piece, because the file may be large. */
    private static boolean isUtf8(byte[] bytes) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer rest = ByteBuffer.wrap(bytes);
        CharBuffer piece = CharBuffer.allocate(PIECE);
        CoderResult result = CoderResult.OVERFLOW;
        while (result.isOverflow()) {
            result = decoder.decode(rest, piece.clear(), true);
        }
        return !result.isError();
    }

    private static boolean startsWithMark(byte[] bytes, Charset charset) {
        byte[] mark = MARK.getBytes(charset);
        return bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length);
    }

    /** Returns the text without its byte-order mark. */
    public String decode(byte[] bytes) {
        int start = marked ? MARK.getBytes(charset).length : 0;
        return new String(bytes, start, bytes.length - start, charset);
    }

    public byte[] encode(String text) {
        return (marked ? MARK + text : text).getBytes(charset);
    }
}
