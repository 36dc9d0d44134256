package dev.lintel.library;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.model.library.AllowedValue;
import dev.lintel.model.library.Omission;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.PropertyTemplate;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** Libraries from text, and to text. */
final class Libraries {
    private Libraries() {}

    static LoadedLibrary load(String name, byte[] bytes) {
        return LibraryReader.create().read(new ByteArrayInputStream(bytes), name);
    }

    static LoadedLibrary load(String name, String text) {
        return load(name, text.getBytes(UTF_8));
    }

    static PropertyLibrary csv(String text) {
        LoadedLibrary loaded = load("test.csv", text);
        assertThat(loaded.isComplete()).as("%s", loaded.diagnostics()).isTrue();
        return loaded.library();
    }

    static PropertyTemplate property(PropertyLibrary library, String set, String name) {
        return library.set(set).orElseThrow().property(name).orElseThrow();
    }

    static List<String> values(PropertyTemplate property) {
        return property.enumeration().orElseThrow().values().stream()
                .map(AllowedValue::name)
                .toList();
    }

    /** The messages as a terminal shows them, without the file's name. */
    static List<String> messages(LoadedLibrary loaded) {
        return loaded.diagnostics().values().stream()
                .flatMap(List::stream)
                .map(each -> each.format(""))
                .toList();
    }

    static byte[] bytes(PropertyLibrary library, LibraryFormat format, List<Omission> omissions) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            omissions.addAll(LibraryWriter.of(library).write(out, format));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    /** Asserts that the format holds the whole library, and gives an equal one back. */
    static void assertComesBack(PropertyLibrary library, LibraryFormat format) {
        List<Omission> omissions = new ArrayList<>();
        LoadedLibrary back = load("test." + format.label(), bytes(library, format, omissions));
        assertThat(omissions).isEmpty();
        assertThat(back.library()).isEqualTo(library);
        assertThat(back.isComplete()).as("%s", back.diagnostics()).isTrue();
    }
}
