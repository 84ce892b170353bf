package org.antcp.cli;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.lang.ref.SoftReference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.antcp.carseq.CsplibFile;
import org.antcp.carseq.InputException;
import org.antcp.carseq.text.TextFile;
import org.jspecify.annotations.Nullable;

/** An instance of a batch. It takes its files with it when it travels to another machine. */
final class BatchInstance implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final String CSPLIB_FILE = "instance.txt";

    final String name;
    final String source;

    /** A hash of the content, which tells a changed input from one that is done. */
    final String fingerprint;

    private final TreeMap<String, byte[]> files = new TreeMap<>();
    private final boolean isFolder;
    private transient @Nullable CarInput cars;

    /** A model is read when its turn comes, and let go when memory is short: a batch may hold gigabytes of them. */
    private transient @Nullable Path model;

    private transient @Nullable SoftReference<ModelInput> lastRead;

    BatchInstance(Path path, CarInput input) throws InputException {
        cars = input;
        name = input.name();
        source = path.toString();
        isFolder = input instanceof DayInput;
        Map<String, String> texts = new TreeMap<>();
        if (isFolder) {
            for (Path file : Inputs.filesOf(path)) {
                texts.put(String.valueOf(file.getFileName()), TextFile.read(file));
            }
        } else {
            texts.put(CSPLIB_FILE, CsplibFile.format(input.instance()));
        }
        texts.forEach((file, text) -> files.put(file, text.getBytes(StandardCharsets.UTF_8)));
        fingerprint = Hashes.of(Json.write(texts));
    }

    BatchInstance(Path model) throws IOException {
        this.model = model;
        name = ModelInput.nameOf(model);
        source = model.toString();
        isFolder = false;
        fingerprint = Hashes.of(model);
    }

    synchronized Input input() throws IOException {
        if (model == null) {
            return cars != null ? cars : unpack();
        }
        ModelInput read = lastRead == null ? null : lastRead.get();
        if (read == null) {
            read = ModelInput.read(model);
            lastRead = new SoftReference<>(read);
        }
        return read;
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        if (model != null && files.isEmpty()) {
            files.put(String.valueOf(model.getFileName()), Files.readAllBytes(model));
        }
        out.defaultWriteObject();
    }

    /** After a journey the files are written out and read as any others are. */
    private Input unpack() throws IOException {
        Path folder = Files.createTempDirectory("antcp");
        try {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                Files.write(folder.resolve(file.getKey()), file.getValue());
            }
            return Inputs.readOne(isFolder ? folder : folder.resolve(files.firstKey()), null, null, note -> {});
        } finally {
            for (String file : files.keySet()) {
                Files.deleteIfExists(folder.resolve(file));
            }
            Files.delete(folder);
        }
    }
}
