package dev.lintel.rdf.internal.properties;

import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBase;
import org.jspecify.annotations.Nullable;

/** A row of the query of all properties, perhaps only partly filled. Immutable, and quicker than Jena's own rows. */
final class ListingRow extends BindingBase {
    enum Column {
        ELEMENT("element"),
        GLOBAL_ID("globalId"),
        SET("set"),
        PROPERTY("property"),
        VALUE("value"),
        UNIT("unit"),
        SOURCE("source"),
        OF("of");

        private final Var variable;

        Column(String name) {
            variable = Var.alloc(name);
        }
    }

    static final List<Var> VARIABLES =
            Stream.of(Column.values()).map(column -> column.variable).toList();
    static final ListingRow EMPTY = new ListingRow(new Node[VARIABLES.size()]);

    private final @Nullable Node[] cells;

    private ListingRow(@Nullable Node[] cells) {
        super(null);
        this.cells = cells;
    }

    ListingRow with(Column column, Node value) {
        @Nullable Node[] more = cells.clone();
        more[column.ordinal()] = value;
        return new ListingRow(more);
    }

    ListingRow with(ListingRow other) {
        @Nullable Node[] both = new Node[cells.length];
        for (int i = 0; i < both.length; i++) {
            both[i] = cells[i] != null ? cells[i] : other.cells[i];
        }
        return new ListingRow(both);
    }

    @Override
    protected @Nullable Node get1(Var variable) {
        // Writers pass the same variable objects that they were given, so names rarely need comparing.
        for (int i = 0; i < cells.length; i++) {
            if (VARIABLES.get(i) == variable) {
                return cells[i];
            }
        }
        int column = VARIABLES.indexOf(variable);
        return column < 0 ? null : cells[column];
    }

    @Override
    protected boolean contains1(Var variable) {
        return get1(variable) != null;
    }

    @Override
    protected Iterator<Var> vars1() {
        return Iter.filter(VARIABLES.iterator(), this::contains1);
    }

    @Override
    protected int size1() {
        return (int) Iter.count(vars1());
    }

    @Override
    protected boolean isEmpty1() {
        return !vars1().hasNext();
    }

    @Override
    protected Binding detachWithNewParent(Binding parent) {
        throw new UnsupportedOperationException("a row has no parent");
    }
}
