package dev.lintel.publish.internal.site.folder;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import dev.lintel.model.ErrorCode;
import dev.lintel.model.LintelException;
import dev.lintel.model.internal.file.OutputFile;
import dev.lintel.ontology.internal.PathSegments;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/**
 * The folder that a site is written to. New files gather in a staging folder and move into place only when all are
 * made, so a failure leaves the old site as it was. A file that Lintel did not write, or that was edited since, is
 * neither replaced nor deleted. Files may be put from several threads.
 */
public final class SiteFolder implements AutoCloseable {
    /** Recorded for files that are about to be replaced, so that an interrupted run can be run again. */
    private static final String ANY_CONTENT = "*";

    private final Path root;
    private final Path staging;
    private final String rootUri;
    private final boolean created;
    private final Manifest before;
    private final Map<String, String> beforeIgnoringCase = new HashMap<>();
    private final Map<String, String> written = new ConcurrentHashMap<>();
    private final Set<String> staged = ConcurrentHashMap.newKeySet();
    private final Map<String, Boolean> folderExists = new ConcurrentHashMap<>();

    private SiteFolder(Path root) throws IOException {
        if (Files.exists(root) && !Files.isDirectory(root)) {
            throw LintelException.at(
                    ErrorCode.INVALID_ARGUMENT, root.toString(), 0, "is a file; give the name of a folder");
        }
        this.root = root;
        // Deleting a release's folder is how to withdraw it.
        this.before = Manifest.read(root.resolve(Manifest.FILE))
                .orElse(new Manifest("", List.of(), new TreeMap<>()))
                .keeping(release -> Files.exists(root.resolve(release.folder())));
        before.files().forEach((path, print) -> beforeIgnoringCase.put(PathSegments.folded(path), print));
        this.created = !Files.exists(root);
        this.rootUri = Files.createDirectories(root).toUri().toString();
        this.staging = Files.createTempDirectory(root, ".lintel-staging-");
    }

    public static SiteFolder open(Path root) {
        try {
            return new SiteFolder(root);
        } catch (IOException e) {
            throw LintelException.io(root.toString(), e);
        }
    }

    /** What the last run recorded; empty in a new folder. */
    public Manifest before() {
        return before;
    }

    /** Goes by way of a URI, because Java cannot make a path of Japanese text where the locale is ASCII. */
    public Path file(String path) {
        return OutputFile.isOnDisk(root)
                ? Path.of(URI.create(rootUri + PathSegments.encoded(path)))
                : root.resolve(path);
    }

    /** Whether there is a file here that is not as Lintel left it. */
    public boolean isForeign(String path) {
        return onDisk(path).filter(print -> !isOwn(path, print)).isPresent();
    }

    public void put(String path, byte[] content) {
        String print = fingerprint(content);
        if (written.put(path, print) != null) {
            throw new IllegalStateException("two files at " + path);
        }
        Optional<String> old = onDisk(path);
        if (old.isPresent() && old.get().equals(print) && before.files().containsKey(path)) {
            return;
        }
        if (old.isPresent() && !old.get().equals(print) && !isOwn(path, old.get())) {
            throw inTheWay(
                    path,
                    before.files().containsKey(path)
                            ? "was edited after Lintel wrote it"
                            : "was not written by Lintel");
        }
        try {
            Path file = file(staging.getFileName() + "/" + path);
            Path folder = requireNonNull(file.getParent());
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            Files.write(file, content);
            staged.add(path);
        } catch (IOException e) {
            throw LintelException.io(root + "/" + path, e);
        }
    }

    /**
     * Moves the new files into place, and deletes those of the last run that are neither put again nor in a release.
     *
     * @return the files that are no longer part of the site, but stay because they were edited
     */
    public List<String> commit(String base, List<Release> releases) {
        SortedMap<String, String> after = new TreeMap<>(written);
        List<String> stale = new ArrayList<>();
        List<String> edited = new ArrayList<>();
        before.files().forEach((path, print) -> {
            if (releases.stream().anyMatch(release -> path.startsWith(release.folder()))) {
                after.putIfAbsent(path, print);
            } else if (!written.containsKey(path)) {
                onDisk(path).ifPresent(found -> (isOwn(path, found) ? stale : edited).add(path));
            }
        });
        SortedMap<String, String> meanwhile = new TreeMap<>(before.files());
        staged.forEach(path -> meanwhile.put(path, ANY_CONTENT));
        new Manifest(base, before.releases(), meanwhile).write(root.resolve(Manifest.FILE));
        try {
            // First, because where case is ignored a stale file can be the same file as a new one.
            for (String path : stale) {
                deleteWithEmptyParents(path);
            }
            moveInto(staging, root);
        } catch (IOException e) {
            throw LintelException.io(root.toString(), e);
        }
        new Manifest(base, releases, after).write(root.resolve(Manifest.FILE));
        return edited;
    }

    public int pageCount() {
        return (int)
                written.keySet().stream().filter(path -> path.endsWith(".html")).count();
    }

    private boolean isOwn(String path, String found) {
        String recorded = beforeIgnoringCase.get(PathSegments.folded(path));
        return found.equals(recorded) || ANY_CONTENT.equals(recorded);
    }

    private Optional<String> onDisk(String path) {
        if (!hasFolder(parent(path))) {
            return Optional.empty();
        }
        Path file = file(path);
        try {
            if (Files.isRegularFile(file, NOFOLLOW_LINKS)) {
                return Optional.of(fingerprint(Files.readAllBytes(file)));
            }
        } catch (IOException e) {
            throw LintelException.io(root + "/" + path, e);
        }
        if (Files.exists(file, NOFOLLOW_LINKS)) {
            throw inTheWay(path, "is a folder or a link, where the site has a file");
        }
        return Optional.empty();
    }

    /** A link is refused, because it could lead out of the site. */
    private boolean hasFolder(String path) {
        Boolean known = path.isEmpty() ? Boolean.TRUE : folderExists.get(path);
        if (known != null) {
            return known;
        }
        boolean exists = hasFolder(parent(path)) && Files.exists(file(path), NOFOLLOW_LINKS);
        if (exists && !Files.isDirectory(file(path), NOFOLLOW_LINKS)) {
            throw inTheWay(path, "is a file or a link, where the site has a folder");
        }
        folderExists.put(path, exists);
        return exists;
    }

    private static String parent(String path) {
        return path.substring(0, Math.max(0, path.lastIndexOf('/')));
    }

    private LintelException inTheWay(String path, String cause) {
        return LintelException.at(root + "/" + path, 0, cause + "; move it away, or publish to another folder");
    }

    private void deleteWithEmptyParents(String path) throws IOException {
        Files.deleteIfExists(file(path));
        for (String up = parent(path); !up.isEmpty() && children(file(up)).isEmpty(); up = parent(up)) {
            Files.delete(file(up));
        }
    }

    private static void moveInto(Path from, Path to) throws IOException {
        for (Path child : children(from)) {
            Path target = to.resolve(child.getFileName());
            // Within a zip file, moving a folder would leave its files behind.
            if (Files.isDirectory(target) || (Files.isDirectory(child) && !OutputFile.isOnDisk(child))) {
                moveInto(child, Files.isDirectory(target) ? target : Files.createDirectory(target));
            } else {
                Files.move(child, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }

    private static List<Path> children(Path folder) throws IOException {
        try (Stream<Path> children = Files.list(folder)) {
            return children.toList();
        }
    }

    /** Ignores carriage returns, which Git adds and removes on Windows. Two checksums together make 64 bits. */
    private static String fingerprint(byte[] content) {
        byte[] plain = new String(content, ISO_8859_1).replace("\r", "").getBytes(ISO_8859_1);
        CRC32 first = new CRC32();
        CRC32C second = new CRC32C();
        first.update(plain);
        second.update(plain);
        return HexFormat.of().toHexDigits(first.getValue() << 32 | second.getValue());
    }

    /** Removes the staging folder, and the site's folder too if it was made for a run that failed. */
    @Override
    public void close() {
        try {
            deleteTree(staging);
            if (created && children(root).isEmpty()) {
                Files.delete(root);
            }
        } catch (IOException e) {
            throw LintelException.io(staging.toString(), e);
        }
    }

    private static void deleteTree(Path path) throws IOException {
        if (Files.isDirectory(path, NOFOLLOW_LINKS)) {
            for (Path child : children(path)) {
                deleteTree(child);
            }
        }
        Files.delete(path);
    }
}
