package dev.lintel.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.schema.Schema;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/**
 * Parses the schema that an input names, and the usual one of libraries, on another core while picocli reads the command
 * line. Each takes a tenth of a second, which is most of what a small file costs.
 */
final class HeadStart extends Thread {
    private static final int HEAD_BYTES = 4096;
    private static final String ENTRY = "FILE_SCHEMA";

    private final String input;

    private final boolean hasLibrary;

    private HeadStart(String input, boolean hasLibrary) {
        super("lintel-head-start");
        this.input = input;
        this.hasLibrary = hasLibrary;
        setDaemon(true);
    }

    /** Takes the first argument after the command for the input. A wrong guess costs nothing. */
    static void on(String[] args) {
        if (args.length > 1) {
            new HeadStart(args[1], Arrays.asList(args).contains("--library")).start();
        }
    }

    @Override
    public void run() {
        String head = head();
        int entry = head.indexOf(ENTRY);
        int start = entry < 0 ? -1 : head.indexOf('\'', entry);
        int end = start < 0 ? -1 : head.indexOf('\'', start + 1);
        if (end > 0) {
            Schema.nearest(head.substring(start + 1, end));
        }
        if (hasLibrary) {
            PropertyLibrary.builder().build().schema();
        }
    }

    /** Empty for what cannot be read twice, or at all: the command itself will say why. */
    private String head() {
        if (!new File(input).isFile()) {
            return "";
        }
        try (InputStream in = new FileInputStream(input)) {
            return new String(in.readNBytes(HEAD_BYTES), ISO_8859_1);
        } catch (IOException e) {
            return "";
        }
    }
}
