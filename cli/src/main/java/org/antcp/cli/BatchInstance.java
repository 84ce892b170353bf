package org.antcp.cli;

import java.io.IOException;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import org.antcp.carseq.CsplibFile;
import org.antcp.carseq.InputException;
import org.antcp.carseq.text.TextFile;
import org.jspecify.annotations.Nullable;

/** An instance of a batch, with the text of its files so that it can travel to another machine. */
final class BatchInstance implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final String CSPLIB_FILE = "instance.txt";

    final String name;
    final String source;
    /** A hash of the content, which tells a changed input from one that is done. */
    final String fingerprint;

    private final TreeMap<String, String> files = new TreeMap<>();
    private transient @Nullable Input input;

    BatchInstance(Path path, Input input) throws InputException {
        this.input = input;
        name = input.instance().name();
        source = path.toString();
        if (input instanceof DayInput) {
            for (Path file : Inputs.filesOf(path)) {
                files.put(String.valueOf(file.getFileName()), TextFile.read(file));
            }
        } else {
            files.put(CSPLIB_FILE, CsplibFile.format(input.instance()));
        }
        fingerprint = hash(Json.write(files));
    }

    static String hash(String text) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
            return HexFormat.of().formatHex(digest, 0, 12);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }

    Input input() throws IOException {
        return input != null ? input : unpack();
    }

    /** After a journey the files are written out and read as any others are. */
    private Input unpack() throws IOException {
        Path folder = Files.createTempDirectory("antcp");
        try {
            for (Map.Entry<String, String> file : files.entrySet()) {
                Files.writeString(folder.resolve(file.getKey()), file.getValue());
            }
            return Inputs.readOne(
                    files.containsKey(CSPLIB_FILE) ? folder.resolve(CSPLIB_FILE) : folder, null, null, note -> {});
        } finally {
            for (String file : files.keySet()) {
                Files.deleteIfExists(folder.resolve(file));
            }
            Files.delete(folder);
        }
    }
}
