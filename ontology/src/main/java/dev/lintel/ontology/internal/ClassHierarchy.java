package dev.lintel.ontology.internal;

import dev.lintel.model.schema.DefinedType;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.NamedType;
import dev.lintel.model.schema.SelectType;
import dev.lintel.model.schema.Type;
import java.util.function.BiConsumer;

/** The named superclasses of a schema's classes, as ifcOWL has them: supertypes, SELECTs and underlying types. */
public final class ClassHierarchy {
    private ClassHierarchy() {}

    /** Gives each class and one of its direct superclasses. */
    public static void forEach(IfcOwl names, BiConsumer<Term, Term> subclassOf) {
        for (NamedType type : names.schema().types()) {
            Term self = names.classOf(type);
            if (type instanceof Entity entity) {
                entity.supertype().ifPresent(parent -> subclassOf.accept(self, names.classOf(parent)));
            } else if (type instanceof SelectType select) {
                subclassOf.accept(self, Terms.express("SELECT"));
                select.members().forEach(member -> subclassOf.accept(names.classOf(member), self));
            } else if (type instanceof DefinedType defined) {
                if (!(defined.underlying() instanceof Type.Aggregate set && set.isSet())) {
                    subclassOf.accept(self, names.classOf(defined.underlying()));
                }
            } else {
                subclassOf.accept(self, Terms.express("ENUMERATION"));
            }
        }
    }
}
