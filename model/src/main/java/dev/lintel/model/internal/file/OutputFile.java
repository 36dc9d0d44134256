package dev.lintel.model.internal.file;

import static java.util.Objects.requireNonNull;

import dev.lintel.model.ErrorCode;
import dev.lintel.model.LintelException;
import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a file so that it appears whole or not at all. A name that ends in .gz or .ifczip gets packed content. */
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
                throw LintelException.at(
                        ErrorCode.INVALID_ARGUMENT, file.toString(), 0, "is a folder; give the name of a file");
            }
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                // A device or a pipe cannot be replaced.
                writeDirectly(file, packed(file, content));
            } else {
                replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), packed(file, content));
            }
        } catch (IOException e) {
            throw LintelException.io(file.toString(), e);
        } catch (UncheckedIOException e) {
            throw LintelException.io(file.toString(), requireNonNull(e.getCause()));
        }
    }

    /** Whether the path is on the default file system, and not inside a zip file or the like. */
    public static boolean isOnDisk(Path path) {
        return path.getFileSystem().equals(FileSystems.getDefault());
    }

    private static Content packed(Path file, Content content) {
        String name = String.valueOf(file.getFileName());
        String lowerCase = name.toLowerCase(Locale.ROOT);
        if (lowerCase.endsWith(".gz")) {
            return out -> {
                try (OutputStream gzip = new BufferedOutputStream(new GZIPOutputStream(out, 1 << 16), 1 << 16)) {
                    content.writeTo(gzip);
                }
            };
        }
        if (lowerCase.endsWith(".ifczip")) {
            return out -> {
                try (ZipOutputStream zip = new ZipOutputStream(out)) {
                    ZipEntry entry = new ZipEntry(name.substring(0, name.length() - "ifczip".length()) + "ifc");
                    // A fixed time, so that the same model gives the same bytes.
                    entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                    zip.putNextEntry(entry);
                    content.writeTo(zip);
                }
            };
        }
        return content;
    }

    private static void replace(Path file, Content content) throws IOException {
        Path partial = file.resolveSibling(".lintel-" + Long.toHexString(new Random().nextLong()) + ".partial");
        Files.createDirectories(partial.getParent());
        Files.createFile(partial);
        if (isOnDisk(partial)) {
            partial.toFile().deleteOnExit();
        }
        try {
            writeDirectly(partial, content);
            if (Files.exists(file)
                    && file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(partial, Files.getPosixFilePermissions(file));
            }
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private static void writeDirectly(Path file, Content content) throws IOException {
        try (OutputStream out = new BufferedOutputStream(
                isOnDisk(file) ? new FileOutputStream(file.toFile()) : Files.newOutputStream(file), 1 << 16)) {
            content.writeTo(out);
        }
    }
}
