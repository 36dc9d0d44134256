package dev.lintel.model.internal.tape;

import static java.util.Objects.requireNonNull;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.ModelBuilder;
import dev.lintel.model.Value;
import dev.lintel.model.internal.read.Diagnostics;
import dev.lintel.model.internal.read.Fault;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.Schema;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The instances of a model that is being made, or of a part of one, with the faults that were found in them. */
public final class PackedInstances {
    private static volatile @Nullable Function<ModelBuilder, PackedInstances> ofBuilders;

    private final Schema schema;
    private final Diagnostics diagnostics = new Diagnostics();
    private final Conformer conformer;
    private final InstanceTable table = new InstanceTable();
    private final TapeWriter tape = new TapeWriter();
    private final Set<Long> leftOut = new HashSet<>();
    private final boolean isPart;
    private long highestId;

    /** @param isPart whether this will be {@linkplain #append appended} to others, which then look for repeated numbers */
    public PackedInstances(Schema schema, boolean isPart) {
        this.schema = schema;
        this.isPart = isPart;
        this.conformer = new Conformer(schema, diagnostics);
    }

    /** Lets {@link #of} reach into a builder, without a method in the public API. */
    public static void findInBuildersBy(Function<ModelBuilder, PackedInstances> getter) {
        ofBuilders = getter;
    }

    public static PackedInstances of(ModelBuilder builder) {
        return requireNonNull(ofBuilders).apply(builder);
    }

    public Schema schema() {
        return schema;
    }

    public InstanceTable table() {
        return table;
    }

    /** For a reader that packs the values of an instance itself, and then calls {@link #addPacked}. */
    public TapeWriter tape() {
        return tape;
    }

    public long highestId() {
        return highestId;
    }

    /** Adds an instance with all its values in order. Whatever does not fit becomes a diagnostic. */
    public void add(long id, int line, Entity entity, List<? extends Value> values) {
        if (isFree(id, line)) {
            tape.begin();
            for (Value value : conformer.conform(id, line, entity, values)) {
                tape.write(value);
            }
            enter(id, line, entity);
        }
    }

    /** Adds the instance whose values were last written to the tape. They must fit its entity as they are. */
    public void addPacked(long id, int line, Entity entity) {
        if (isFree(id, line)) {
            enter(id, line, entity);
        }
    }

    private void enter(long id, int line, Entity entity) {
        highestId = Math.max(highestId, id);
        table.add(id, entity.index(), line, tape.commit());
    }

    private boolean isFree(long id, int line) {
        int earlier = isPart || id > highestId ? -1 : table.indexOf(id);
        if (earlier >= 0) {
            String message = "this number is used on line " + table.line(earlier) + " and again on line " + line
                    + "; the second instance was left out";
            report(Fault.DUPLICATE_INSTANCE.at(line, OptionalLong.of(id), message));
        }
        return earlier < 0;
    }

    /**
     * Takes over the instances and diagnostics of a part. In this way several threads can each fill a part of one model.
     *
     * @param lineOffset what to add to the lines of the part
     * @return false, with nothing changed, if an instance number would be used twice
     */
    public boolean append(PackedInstances part, int lineOffset) {
        if (!table.addAll(part.table, lineOffset, tape.addressAfterAdopting())) {
            return false;
        }
        tape.adopt(part.tape);
        highestId = Math.max(highestId, part.highestId);
        diagnostics.addAll(part.diagnostics, lineOffset);
        leftOut.addAll(part.leftOut);
        return true;
    }

    /** If an instance is reported as lost, references to it are not reported as well. */
    public void report(Diagnostic diagnostic) {
        diagnostics.accept(diagnostic);
        if (diagnostic.lost() && diagnostic.instance().isPresent()) {
            leftOut.add(diagnostic.instance().getAsLong());
        }
    }

    /** Resolves the references, and returns the pages of the tape. Nothing may be added after this. */
    public byte[][] link() {
        byte[][] pages = tape.finish();
        table.index();
        Linker.link(schema, table, pages, leftOut, diagnostics);
        return pages;
    }

    public List<Diagnostic> diagnostics() {
        return diagnostics.toList();
    }
}
