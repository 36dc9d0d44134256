package dev.lintel.model;

import dev.lintel.model.internal.file.FileKind;
import dev.lintel.model.internal.file.Input;
import dev.lintel.model.internal.file.OutputFile;
import dev.lintel.model.internal.read.ModelFormats;
import dev.lintel.model.internal.step.StepWriter;
import dev.lintel.model.internal.tape.InstanceTable;
import dev.lintel.model.internal.tape.Tape;
import dev.lintel.model.internal.work.Progress;
import dev.lintel.model.internal.work.Workers;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.NamedType;
import dev.lintel.model.schema.Schema;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * The instances of one IFC file. Immutable, and safe to share between threads.
 *
 * <p>The reader skips or repairs faulty parts where it can, and lists them in {@link #diagnostics()}. A file that
 * cannot be read at all throws a {@link LintelException}.
 */
public final class Model {
    private final String source;
    private final Schema schema;
    private final Header header;
    private final List<Diagnostic> diagnostics;
    private final InstanceTable table;
    private final byte[][] pages;
    private final NamedType[] types;
    private volatile @Nullable InverseIndex inverseIndex;
    private volatile int @Nullable [][] byEntity;

    Model(
            String source,
            Schema schema,
            Header header,
            List<Diagnostic> diagnostics,
            InstanceTable table,
            byte[][] pages) {
        this.source = source;
        this.schema = schema;
        this.header = header;
        this.diagnostics = List.copyOf(diagnostics);
        this.table = table;
        this.pages = pages;
        this.types = schema.types().toArray(new NamedType[0]);
    }

    public static Model read(Path file) {
        return read(file, ReadOptions.defaults());
    }

    public static Model read(Path file, ReadOptions options) {
        try (InputStream in = Progress.reading(file)) {
            return read(in, file.toString(), options);
        } catch (IOException e) {
            throw LintelException.io(file.toString(), e);
        }
    }

    /** Reads a stream and leaves it open. Messages use {@code source} as its name. */
    public static Model read(InputStream in, String source, ReadOptions options) {
        try {
            return ModelFormats.read(Input.open(in, source), options);
        } catch (IOException e) {
            throw LintelException.io(source, e);
        }
    }

    /** Whether a file of this name is one that commands take for an IFC model when they are given its folder. */
    public static boolean isIfcFileName(String name) {
        return FileKind.IFC.includes(name);
    }

    /** Starts a new model. Messages use {@code source} as its name, and its default IRIs are made from that name. */
    public static ModelBuilder builder(Schema schema, String source) {
        return new ModelBuilder(schema, source);
    }

    /** The name of the file or stream that this was read from. */
    public String source() {
        return source;
    }

    /** The same model under another name, which messages and reports then use. Nothing is copied. */
    public Model withSource(String name) {
        return new Model(name, schema, header, diagnostics, table, pages);
    }

    public Schema schema() {
        return schema;
    }

    public Header header() {
        return header;
    }

    /** What was wrong with the file, by line. The schema's rules are not checked here. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    /** Whether the model holds everything that the file did. */
    public boolean isComplete() {
        return diagnostics.stream().noneMatch(Diagnostic::lost);
    }

    /** The number of instances. */
    public int size() {
        return table.size();
    }

    /** All instances, in the order of the file. */
    public List<Instance> instances() {
        return new InstanceList(this, null);
    }

    /**
     * The instances of an entity and its subtypes, in the order of the file. An entity from another schema is matched
     * by name.
     */
    public List<Instance> instances(Entity entity) {
        if (!has(entity)) {
            return instances(entity.name());
        }
        int[] indexes = entity.withSubtypes().stream()
                .flatMapToInt(each -> Arrays.stream(byEntity()[each.index()]))
                .sorted()
                .toArray();
        return new InstanceList(this, indexes);
    }

    /** The instances of the named entity and its subtypes; none if the schema has no such entity. */
    public List<Instance> instances(String entityName) {
        return schema.entity(entityName).map(this::instances).orElse(List.of());
    }

    /** The instances of an entity without those of its subtypes, in the order of the file. */
    public List<Instance> directInstances(Entity entity) {
        return has(entity)
                ? new InstanceList(this, byEntity()[entity.index()])
                : schema.entity(entity.name()).map(this::directInstances).orElse(List.of());
    }

    /** The instance with this number. */
    public Optional<Instance> instance(long id) {
        int index = table.indexOf(id);
        return index < 0 ? Optional.empty() : Optional.of(new Instance(this, index));
    }

    /** Writes the model as STEP, with its header and instance numbers, and leaves the stream open. */
    public void write(OutputStream out) throws IOException {
        StepWriter.write(this, out);
    }

    /**
     * Writes a STEP file. If writing fails, no partial file is left. The file is compressed if its name ends in .gz or
     * .ifczip.
     */
    public void write(Path file) {
        OutputFile.write(file, this::write);
    }

    /** Whether this is an entity of the model's own schema, and not one of the same name from another schema. */
    boolean has(Entity entity) {
        return entity.index() < types.length && types[entity.index()] == entity;
    }

    InstanceTable table() {
        return table;
    }

    Entity entity(int index) {
        return (Entity) types[table.entity(index)];
    }

    byte[] page(int index) {
        return pages[(int) (table.address(index) >> 32)];
    }

    /** Where in its page the attribute at this position of an instance begins. */
    int offset(int index, int position) {
        byte[] page = page(index);
        int at = (int) table.address(index);
        for (int i = 0; i < position; i++) {
            at = Tape.skip(page, at);
        }
        return at;
    }

    InverseIndex inverseIndex() {
        InverseIndex known = inverseIndex;
        return known != null ? known : buildInverseIndex();
    }

    private synchronized InverseIndex buildInverseIndex() {
        if (inverseIndex == null) {
            inverseIndex = new InverseIndex(this);
        }
        return inverseIndex;
    }

    private int[][] byEntity() {
        int[][] known = byEntity;
        if (known == null) {
            int[] counts = new int[types.length];
            for (int index = 0; index < size(); index++) {
                counts[table.entity(index)]++;
            }
            known = new int[types.length][];
            for (int entity = 0; entity < types.length; entity++) {
                known[entity] = new int[counts[entity]];
            }
            for (int index = size() - 1; index >= 0; index--) {
                known[table.entity(index)][--counts[table.entity(index)]] = index;
            }
            byEntity = known;
        }
        return known;
    }

    /** A list of some or all instances, whose objects are created on demand. */
    private static final class InstanceList extends AbstractList<Instance> implements RandomAccess {
        private final Model model;
        private final int @Nullable [] indexes;

        InstanceList(Model model, int @Nullable [] indexes) {
            this.model = model;
            this.indexes = indexes;
        }

        @Override
        public Instance get(int i) {
            // Every check walks such a list, so this is the place to stop a check that has been cancelled.
            Workers.checkpoint();
            return new Instance(model, indexes == null ? Objects.checkIndex(i, size()) : indexes[i]);
        }

        @Override
        public int size() {
            return indexes == null ? model.size() : indexes.length;
        }
    }
}
