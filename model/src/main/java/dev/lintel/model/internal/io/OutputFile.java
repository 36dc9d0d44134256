package dev.lintel.model.internal.io;

import static java.util.Objects.requireNonNull;

import dev.lintel.model.LintelException;
import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Random;

/** Writes a file so that it appears whole or not at all. */
public final class OutputFile {
    private OutputFile() {}

    /** Something that can write itself to a stream, which it leaves open. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Writes beside the file and then renames, so that a failure leaves whatever was there before. */
    public static void write(Path file, Content content) {
        try {
            if (Files.isDirectory(file)) {
                throw LintelException.at(file.toString(), 0, "is a folder; give the name of a file");
            }
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                // A device or a pipe cannot be replaced.
                writeDirectly(file, content);
            } else {
                replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), content);
            }
        } catch (IOException e) {
            throw LintelException.io(file.toString(), e);
        } catch (UncheckedIOException e) {
            throw LintelException.io(file.toString(), requireNonNull(e.getCause()));
        }
    }

    private static void replace(Path file, Content content) throws IOException {
        Path partial = file.resolveSibling(".lintel-" + Long.toHexString(new Random().nextLong()) + ".partial");
        Files.createDirectories(partial.getParent());
        Files.createFile(partial).toFile().deleteOnExit();
        try {
            writeDirectly(partial, content);
            if (Files.exists(file)
                    && file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(partial, Files.getPosixFilePermissions(file));
            }
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private static void writeDirectly(Path file, Content content) throws IOException {
        try (OutputStream out = new BufferedOutputStream(new FileOutputStream(file.toFile()), 1 << 16)) {
            content.writeTo(out);
        }
    }
}
