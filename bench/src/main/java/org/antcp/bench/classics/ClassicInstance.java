package org.antcp.bench.classics;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.antcp.carseq.InputException;
import org.antcp.engine.Problem;
import org.tukaani.xz.XZInputStream;

/** A public instance of a classic problem, with its best known value. */
public record ClassicInstance(String family, String name, long best, Path file) {
    /** Returns those of a family in the folder of public data. */
    public static List<ClassicInstance> of(Path folder, String family) throws IOException {
        Path known = folder.resolve("classics/best-known.tsv");
        if (!Files.isRegularFile(known)) {
            throw new InputException(known, "there is no such file; docs/benchmarks.md says what --data must hold");
        }
        List<ClassicInstance> all = new ArrayList<>();
        for (String line : Files.readAllLines(known)) {
            String[] cells = line.strip().split("\t", -1);
            if (cells.length == 3 && cells[0].equals(family)) {
                all.add(new ClassicInstance(
                        family,
                        cells[1],
                        Long.parseLong(cells[2]),
                        known.resolveSibling(family).resolve(cells[1] + ".json.xz")));
            }
        }
        return all;
    }

    InputStream open() throws IOException {
        return new XZInputStream(Files.newInputStream(file));
    }

    public Data read() throws IOException {
        try (InputStream json = open()) {
            return new Data(new ObjectMapper().readTree(json));
        }
    }

    /** Returns the plain Java model of its data. */
    public Problem problem(Data data) {
        return Family.valueOf(family.toUpperCase(Locale.ROOT)).problem(data, false);
    }
}
