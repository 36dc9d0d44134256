package dev.lintel.model.library.internal;

import dev.lintel.model.library.ClassDefinition;
import dev.lintel.model.library.DataDictionary;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;

/** Reports the faults that keep the classes of a file from forming a valid tree. */
public final class ClassFaults {
    private ClassFaults() {}

    public static void report(DataDictionary dictionary, Function<ClassDefinition, Place> places) {
        Set<List<String>> codes = new HashSet<>();
        for (ClassDefinition each : dictionary.classes()) {
            if (!codes.add(key(each, each.name()))) {
                places.apply(each)
                        .mended("two classes have the code '" + each.name()
                                + "', if letter case is ignored; both were kept");
            }
        }
        for (ClassDefinition each : dictionary.classes()) {
            each.parent()
                    .filter(code -> dictionary.parent(each).isEmpty())
                    .ifPresent(code -> places.apply(each)
                            .mended("the parent '" + code + "' of the class '" + each.name() + "' "
                                    + (codes.contains(key(each, code))
                                            ? "is one of its own descendants"
                                            : "is not defined")
                                    + ", so the class is shown at the top"));
        }
    }

    private static List<String> key(ClassDefinition in, String code) {
        return List.of(in.system().orElse(""), code.toLowerCase(Locale.ROOT));
    }
}
