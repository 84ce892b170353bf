package org.antcp.formats;

import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Objects;
import java.util.zip.GZIPInputStream;
import org.antcp.formats.flat.Limits;
import org.antcp.formats.flat.Refusal;
import org.tukaani.xz.LZMAInputStream;
import org.tukaani.xz.XZInputStream;

/** Reads the text of a model file, whichever way it is compressed and encoded. It starts no other program. */
final class ModelText {
    /** The most memory that a compressed file may ask for. The strongest preset of xz needs 65 MB. */
    private static final int DECODER_KILOBYTES = 256 << 10;

    private ModelText() {}

    /** Returns the whole text, with every line ended by {@code \n} alone. */
    static String read(Path file) throws ModelFileException {
        byte[] bytes = file.toFile().length() > Limits.BYTES ? null : bytes(file, Limits.BYTES + 1);
        if (bytes == null || bytes.length > Limits.BYTES) {
            throw new ModelFileException(
                    file,
                    Refusal.unsupported(
                            0,
                            "is larger than the limit of " + (Limits.BYTES >> 20)
                                    + " MB, unpacked; make the model smaller"));
        }
        return decode(bytes);
    }

    static String start(Path file, int bytes) throws ModelFileException {
        return decode(bytes(file, bytes));
    }

    private static byte[] bytes(Path file, int most) throws ModelFileException {
        String fault;
        try (InputStream raw = new FileInputStream(file.toFile());
                InputStream in = unpack(new PushbackInputStream(raw, 2), file)) {
            return in.readNBytes(most);
        } catch (FileNotFoundException e) {
            fault = Files.isDirectory(file)
                    ? "this is a folder; name a file in it"
                    : Files.exists(file) ? "permission to read is denied" : "there is no such file; check the path";
        } catch (IOException e) {
            fault = "cannot be read or unpacked, and may be truncated or damaged ("
                    + Objects.requireNonNullElse(e.getMessage(), "it ends early") + "); copy it again";
        }
        throw new ModelFileException(file, Refusal.malformed(0, fault));
    }

    private static InputStream unpack(PushbackInputStream raw, Path file) throws IOException {
        byte[] magic = raw.readNBytes(2);
        raw.unread(magic);
        InputStream in = new BufferedInputStream(raw);
        return switch (HexFormat.of().formatHex(magic)) {
            case "1f8b" -> new GZIPInputStream(in);
            case "fd37" -> new XZInputStream(in, DECODER_KILOBYTES);
            // LZMA has no mark of its own. This is how its usual settings start, and others are known by the name.
            default ->
                magic.length == 2
                                && magic[1] == 0
                                && (magic[0] == 0x5d || file.toString().endsWith(".lzma"))
                        ? new LZMAInputStream(in, DECODER_KILOBYTES)
                        : in;
        };
    }

    /** Both formats are ASCII outside comments, so only the width of a character matters. */
    private static String decode(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        Charset encoding = start.matches("fffe0000|0000feff")
                ? Charset.forName("UTF-32")
                : start.matches("fffe.*|..00..00")
                        ? StandardCharsets.UTF_16LE
                        : start.matches("feff.*|00..00..") ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
        return new String(bytes, encoding)
                .replace("\uFEFF", "")
                .replace("\u200B", "")
                .replace("\u001A", "")
                .replace('\u00A0', ' ')
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }
}
