package dev.lintel.cli;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Describes the API as facts, one on a line, each in the form "subject: fact". A caller can rely on every fact, so a
 * later version is compatible if it has all the facts of an earlier one. {@link #DUTY} is the exception.
 */
final class ApiFacts {
    /** Marks what a user's subclass or command line has to supply. A duty may go, but none may be added. */
    static final String DUTY = ": needs ";

    private ApiFacts() {}

    /** Prints the facts of the jar that is named, which must be on the class path. */
    public static void main(String[] args) throws IOException, ClassNotFoundException {
        SortedSet<String> facts = new TreeSet<>(ofCommands());
        try (JarFile jar = new JarFile(args[0])) {
            for (String entry : jar.stream().map(JarEntry::getName).toList()) {
                if (entry.matches("dev/lintel/.*\\.class") && !entry.contains("/internal/")) {
                    facts.addAll(of(load(entry.replace(".class", "").replace('/', '.'))));
                }
            }
        }
        facts.forEach(System.out::println);
    }

    static Class<?> load(String name) throws ClassNotFoundException {
        return Class.forName(name, false, ApiFacts.class.getClassLoader());
    }

    static List<String> ofCommands() {
        List<String> facts = new ArrayList<>();
        Lintel.commandLine("").getSubcommands().forEach((name, command) -> {
            String subject = "lintel " + name;
            facts.add(subject + ": is a command");
            for (OptionSpec option : command.getCommandSpec().options()) {
                String value = (option.arity().max() > 0 ? " VALUE" : "") + (option.isMultiValue() ? "..." : "");
                Stream.of(option.names()).forEach(flag -> facts.add(subject + ": takes " + flag + value));
                if (option.required()) {
                    facts.add(subject + DUTY + option.longestName());
                }
            }
        });
        return facts;
    }

    /** Empty for a type that users cannot see. */
    static List<String> of(Class<?> type) {
        if (!isVisible(type)) {
            return List.of();
        }
        List<String> facts = new ArrayList<>();
        facts.add("is " + kind(type) + parameters(type.getTypeParameters()));
        supertypes(type).forEach(supertype -> facts.add("extends " + supertype));
        boolean open = isOpen(type);
        if (open) {
            facts.add("can be extended");
        }
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            if (isAccessible(constructor, open)) {
                facts.add((Modifier.isAbstract(type.getModifiers()) ? "super" : "new") + call(constructor));
            }
        }
        fields(type, open, facts);
        List<String> duties = new ArrayList<>();
        methods(type, open, facts, duties);
        return Stream.concat(
                        facts.stream().map(fact -> type.getName() + ": " + fact),
                        duties.stream().map(duty -> type.getName() + DUTY + duty))
                .toList();
    }

    private static void fields(Class<?> type, boolean open, List<String> facts) {
        for (Field field : members(type.getFields(), type.getDeclaredFields(), open)) {
            String fact = modifiers(field) + field.getGenericType().getTypeName() + " " + field.getName();
            facts.add(fact + constant(field));
            if (!Modifier.isFinal(field.getModifiers())) {
                facts.add("can assign " + field.getName());
            }
        }
    }

    private static void methods(Class<?> type, boolean open, List<String> facts, List<String> duties) {
        for (Method method : members(type.getMethods(), type.getDeclaredMethods(), open)) {
            String signature = method.getName() + call(method);
            if (open && Modifier.isAbstract(method.getModifiers())) {
                duties.add(signature);
            }
            if (isInheritedFromElsewhere(method) || isCoveredByAnother(method, type)) {
                continue;
            }
            facts.add(modifiers(method) + method.getGenericReturnType().getTypeName() + " " + signature);
            if (open && (method.getModifiers() & (Modifier.FINAL | Modifier.STATIC)) == 0) {
                facts.add("can override " + signature);
            }
        }
    }

    /** The JDK keeps its own promises, and every object has the methods of Object. */
    private static boolean isInheritedFromElsewhere(Method method) {
        return !method.getDeclaringClass().getName().startsWith("dev.lintel.")
                || Stream.of(Object.class.getMethods()).anyMatch(other -> isSameCall(method, other));
    }

    /** A bridge that the compiler added beside the method that was written. */
    private static boolean isCoveredByAnother(Method method, Class<?> type) {
        return method.isBridge()
                && Stream.of(type.getMethods()).anyMatch(other -> !other.isBridge() && isSameCall(method, other));
    }

    private static boolean isSameCall(Method one, Method other) {
        return one.getName().equals(other.getName())
                && Arrays.equals(one.getParameterTypes(), other.getParameterTypes());
    }

    private static <M extends Member> List<M> members(M[] inherited, M[] declared, boolean open) {
        return Stream.concat(Stream.of(inherited), Stream.of(declared))
                .filter(member -> isAccessible(member, open))
                .distinct()
                .toList();
    }

    private static boolean isAccessible(Member member, boolean open) {
        return Modifier.isPublic(member.getModifiers()) || (open && Modifier.isProtected(member.getModifiers()));
    }

    private static boolean isVisible(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    /** Whether a user can extend or implement the type. */
    private static boolean isOpen(Class<?> type) {
        return !type.isSealed()
                && !Modifier.isFinal(type.getModifiers())
                && (type.isInterface()
                        || Stream.of(type.getDeclaredConstructors()).anyMatch(each -> isAccessible(each, true)));
    }

    private static String kind(Class<?> type) {
        boolean inner = type.isMemberClass() && !Modifier.isStatic(type.getModifiers());
        return type.isInterface() ? "an interface" : inner ? "an inner class" : "a class";
    }

    private static List<String> supertypes(Class<?> type) {
        List<String> all = new ArrayList<>();
        for (Type direct : Stream.concat(
                        Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .toList()) {
            Class<?> raw = (Class<?>) (direct instanceof ParameterizedType generic ? generic.getRawType() : direct);
            if (isVisible(raw) && raw != Object.class) {
                all.add(direct.getTypeName());
            }
            if (raw.getName().startsWith("dev.lintel.")) {
                all.addAll(supertypes(raw));
            }
        }
        return all;
    }

    private static String modifiers(Member member) {
        return Modifier.toString(member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC))
                + " ";
    }

    /** The parameters and the checked exceptions. */
    private static String call(Executable executable) {
        String checked = Stream.of(executable.getExceptionTypes())
                .filter(thrown -> !RuntimeException.class.isAssignableFrom(thrown))
                .map(thrown -> " throws " + thrown.getName())
                .sorted()
                .collect(Collectors.joining());
        return parameters(executable.getTypeParameters()) + "(" + names(executable.getGenericParameterTypes())
                + (executable.isVarArgs() ? "..." : "") + ")" + checked;
    }

    private static String parameters(TypeVariable<?>[] variables) {
        return Stream.of(variables)
                .map(variable -> "<" + variable.getName() + " extends " + names(variable.getBounds()) + ">")
                .collect(Collectors.joining());
    }

    private static String names(Type[] types) {
        return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", "));
    }

    /** The compiler copies a constant into its callers, so its value is part of the API. */
    private static String constant(Field field) {
        boolean constant = Modifier.isStatic(field.getModifiers())
                && Modifier.isFinal(field.getModifiers())
                && (field.getType().isPrimitive() || field.getType() == String.class);
        try {
            return constant ? " = " + field.get(null) : "";
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }
}
