package dev.lintel.model.internal.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lintel.model.internal.text.Printable;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HexFormat;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;

/** The content of a gzip file, or the one model in an ifcZIP file. Closing it leaves the packed stream open. */
final class Archive extends InputStream {
    /** Real files compress to between a fifth and a sixtieth of their size. */
    private static final int MAX_RATIO = 200;

    private static final long ALWAYS_ALLOWED = 64 << 20;
    private static final int BUFFER = 1 << 16;

    private final Packed packed;
    private final InputStream content;
    private long expanded;
    private String entryName = "";
    private boolean ended;

    /** Counts what is read. */
    private static final class Packed extends FilterInputStream {
        private long count;

        Packed(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int read = in.read(into, offset, length);
            count += Math.max(read, 0);
            return read;
        }

        /**
         * A pipe may report that no bytes are available. If gzip saw that, it would silently stop after its first
         * member.
         */
        @Override
        public int available() {
            return 1;
        }

        @Override
        public void close() {}
    }

    private Archive(InputStream in, boolean zip) throws IOException {
        packed = new Packed(in);
        content = zip ? new ZipInputStream(packed, ISO_8859_1) : new GZIPInputStream(packed, BUFFER);
        if (content instanceof ZipInputStream entries) {
            entryName = nextModel(entries);
            if (entryName.isEmpty()) {
                throw new IOException("the archive holds no file whose name ends in .ifc or .ifcxml");
            }
        }
    }

    /** The content if the stream is an archive, else the stream itself. */
    static InputStream unpack(BufferedInputStream in) throws IOException {
        in.mark(4);
        String start = HexFormat.of().formatHex(in.readNBytes(4));
        in.reset();
        boolean zip = start.equals("504b0304") || start.equals("504b0506");
        try {
            return zip || start.startsWith("1f8b") ? new Archive(in, zip) : in;
        } catch (EOFException | ZipException | IllegalArgumentException e) {
            throw damaged(e);
        }
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        try {
            int count = ended ? -1 : counted(content.read(into, offset, length));
            if (count < 0 && !ended) {
                ended = true;
                String second = content instanceof ZipInputStream entries ? nextModel(entries) : "";
                if (!second.isEmpty()) {
                    throw new IOException("the archive holds more than one model (" + Printable.of(entryName) + ", "
                            + Printable.of(second) + "); unpack it and name one");
                }
            }
            return count;
        } catch (EOFException | ZipException | IllegalArgumentException e) {
            throw damaged(e);
        }
    }

    /** Moves to the next model, skipping textures, documents and the metadata files of macOS. Empty at the end. */
    private String nextModel(ZipInputStream entries) throws IOException {
        byte[] passed = new byte[BUFFER];
        for (ZipEntry entry = entries.getNextEntry(); entry != null; entry = entries.getNextEntry()) {
            String name = entry.getName().toLowerCase(Locale.ROOT);
            boolean shadow = name.startsWith("._", name.lastIndexOf('/') + 1);
            if (!shadow && (name.endsWith(".ifc") || name.endsWith(".ifcxml"))) {
                return entry.getName();
            }
            int count = 0;
            while (count >= 0) {
                count = counted(entries.read(passed));
            }
        }
        return "";
    }

    private int counted(int count) throws IOException {
        expanded += Math.max(count, 0);
        if (expanded > ALWAYS_ALLOWED && expanded > packed.count * MAX_RATIO) {
            throw new IOException("the archive expands to more than the limit of " + MAX_RATIO
                    + " times its size; if you trust it, unpack it first");
        }
        return count;
    }

    private static IOException damaged(Exception cause) {
        return new IOException(
                cause instanceof EOFException
                        ? "the archive is cut short"
                        : "the archive cannot be unpacked: " + cause.getMessage(),
                cause);
    }

    @Override
    public void close() throws IOException {
        content.close();
    }
}
