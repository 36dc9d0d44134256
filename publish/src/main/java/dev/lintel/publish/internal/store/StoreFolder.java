package dev.lintel.publish.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lintel.model.ErrorCode;
import dev.lintel.model.LintelException;
import dev.lintel.model.internal.file.OutputFile;
import dev.lintel.model.internal.text.Hint;
import dev.lintel.model.internal.text.Printable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.atlas.AtlasException;
import org.apache.jena.shared.JenaException;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.tdb2.DatabaseMgr;
import org.apache.jena.tdb2.sys.TDBInternal;

/** The layout of a store on disk: a file that gives the version of its format, and a TDB2 database beside it. */
public final class StoreFolder {
    /** Raise it when stores that were written before would be misread: new IRIs, or another catalogue. */
    private static final String FORMAT = "1";

    private static final String MARKER = "lintel-store.properties";
    private static final String DATABASE = "tdb2";

    /** Jena gives every caller in a process the same database for one folder, so its users are counted. */
    private static final Map<DatasetGraph, Integer> USERS = new IdentityHashMap<>();

    private StoreFolder() {}

    /** Each call must be followed by one of {@link #release}. */
    public static synchronized DatasetGraph open(Path folder) {
        requireOnDisk(folder);
        if (!Files.isRegularFile(folder.resolve(MARKER))) {
            throw LintelException.at(
                    ErrorCode.NOT_FOUND,
                    folder.toString(),
                    0,
                    "there is no store here; " + Hint.MAKES_STORE.text() + " makes one");
        }
        requireKnownFormat(folder);
        if (!Files.isDirectory(folder.resolve(DATABASE))) {
            throw LintelException.at(folder.toString(), 0, "nothing has been loaded into this store");
        }
        DatasetGraph database = connect(folder, folder.resolve(DATABASE));
        USERS.merge(database, 1, Integer::sum);
        return database;
    }

    /** Closes the database if this was its last user. */
    public static synchronized void release(DatasetGraph database) {
        if (USERS.computeIfPresent(database, (same, count) -> count > 1 ? count - 1 : null) == null) {
            TDBInternal.expel(database, true);
        }
    }

    public static synchronized DatasetGraph openOrCreate(Path folder) {
        requireOnDisk(folder);
        try {
            if (!Files.exists(folder.resolve(MARKER))) {
                requireEmpty(folder);
                OutputFile.write(folder.resolve(MARKER), out -> out.write(("format=" + FORMAT + "\n").getBytes(UTF_8)));
            }
            requireKnownFormat(folder);
            if (!Files.exists(folder.resolve(DATABASE))) {
                // TDB2 cannot open a database whose creation was interrupted.
                Path fresh = Files.createDirectory(folder.resolve(
                        DATABASE + "-new-" + ProcessHandle.current().pid()));
                TDBInternal.expel(connect(folder, fresh));
                Files.move(fresh, folder.resolve(DATABASE), StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            throw LintelException.io(folder.toString(), e);
        }
        return open(folder);
    }

    private static void requireOnDisk(Path folder) {
        if (!OutputFile.isOnDisk(folder)) {
            throw LintelException.at(
                    ErrorCode.UNSUPPORTED, folder.toString(), 0, "a store needs a folder on the default file system");
        }
    }

    private static void requireEmpty(Path folder) throws IOException {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw LintelException.at(
                    ErrorCode.INVALID_ARGUMENT, folder.toString(), 0, "is a file; a store needs a folder");
        }
        try (Stream<Path> files = Files.list(Files.createDirectories(folder))) {
            if (files.anyMatch(file -> !file.getFileName().toString().startsWith("."))) {
                throw LintelException.at(
                        ErrorCode.INVALID_ARGUMENT,
                        folder.toString(),
                        0,
                        "holds other files and no store; give a new or empty folder");
            }
        }
    }

    private static void requireKnownFormat(Path folder) {
        Properties marker = new Properties();
        try (InputStream in = Files.newInputStream(folder.resolve(MARKER))) {
            marker.load(in);
        } catch (IOException e) {
            throw LintelException.io(folder.resolve(MARKER).toString(), e);
        }
        String format = marker.getProperty("format", "(none)").strip();
        if (!format.equals(FORMAT)) {
            throw LintelException.at(
                    ErrorCode.UNSUPPORTED,
                    folder.toString(),
                    0,
                    "the store has format " + Printable.of(format) + ", and this version of Lintel knows format "
                            + FORMAT + "; load the models into a new store");
        }
    }

    private static DatasetGraph connect(Path folder, Path database) {
        try {
            return DatabaseMgr.connectDatasetGraph(database.toAbsolutePath().toString());
        } catch (JenaException | AtlasException e) {
            Matcher lock = Pattern.compile("Failed to get a lock.*?(?:held by process (\\d+).*)?")
                    .matcher(String.valueOf(e.getMessage()));
            String cause = !lock.matches()
                    ? "the store cannot be opened: " + e.getMessage()
                    : "the store is in use by "
                            + (lock.group(1) == null ? "another process" : "process " + lock.group(1))
                            + "; stop that, or query it through its server";
            throw LintelException.in(ErrorCode.IO, folder.toString(), cause, e);
        }
    }
}
