package dev.lintel.model.internal.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lintel.model.ErrorCode;
import dev.lintel.model.LintelException;
import dev.lintel.model.internal.text.Hint;
import dev.lintel.model.internal.text.Printable;
import dev.lintel.model.internal.text.StrictText;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.util.StreamReaderDelegate;
import org.jspecify.annotations.Nullable;

/** The one way to read XML: without a DTD, so that no entity is expanded and nothing is fetched, and to a limited depth. */
public final class XmlInput {
    public static final int MAX_DEPTH = 500;

    private static final String NO_DOCTYPE =
            "a DOCTYPE is not allowed, because it could bring in other files; remove it";
    private static final Pattern DECLARED =
            Pattern.compile("\\s*<\\?xml[^>]*\\sencoding\\s*=\\s*[\"']([\\w.:-]+)[\"']");
    private static final Pattern ELEMENT = Pattern.compile("<(?:[\\w.-]++:)?([\\w.-]++)(?:\\s|/?>)");

    private XmlInput() {}

    /** Reads a document into a result. The reader is positioned before the root element. */
    @FunctionalInterface
    public interface Parser<T> {
        T parse(XMLStreamReader xml) throws XMLStreamException;
    }

    /** Reads a stream, which stays open. A fault is thrown as a {@link LintelException} with the name and the line. */
    public static <T> T read(InputStream in, String name, Parser<T> parser) {
        try {
            return read(Input.open(in, name), null, parser);
        } catch (IOException e) {
            throw LintelException.io(name, e);
        }
    }

    /** The given encoding overrules the declared one, and a byte-order mark overrules both. */
    public static <T> T read(Input input, @Nullable Charset given, Parser<T> parser) throws IOException {
        int markup = afterProlog(input.head());
        if (input.head().startsWith("<!DOCTYPE", markup)) {
            throw LintelException.at(
                    input.name(),
                    (int) input.head().substring(0, markup + 1).lines().count(),
                    NO_DOCTYPE);
        }
        try {
            XMLStreamReader xml = new WithoutDoctype(factory().createXMLStreamReader(text(input, given)), input.name());
            T result = parser.parse(xml);
            // A file that is cut short or goes on after its root is a fault even if the parser has all it wants.
            while (xml.hasNext()) {
                xml.next();
            }
            return result;
        } catch (XMLStreamException e) {
            throw LintelException.at(
                    input.name(), e.getLocation() == null ? 0 : e.getLocation().getLineNumber(), cause(e));
        }
    }

    /** The characters of a document, in the encoding that it declares unless one is given. */
    public static Reader text(Input input, @Nullable Charset given) throws IOException {
        Matcher declared = DECLARED.matcher(input.head());
        if (given != null || !declared.lookingAt()) {
            return StrictText.of(input, given == null ? UTF_8 : given);
        }
        // Programs that write XML to a string declare UTF-16, however the file is then saved. Real UTF-16 is recognised
        // by its bytes.
        String name = declared.group(1);
        try {
            return StrictText.of(input, name.regionMatches(true, 0, "UTF", 0, 3) ? UTF_8 : Charset.forName(name));
        } catch (IllegalArgumentException e) {
            throw LintelException.at(
                    ErrorCode.ENCODING,
                    input.name(),
                    1,
                    "the encoding '" + name + "' is unknown; " + Hint.GIVE_ENCODING.text());
        }
    }

    /** The local name of the root element, or of the DOCTYPE, if the text begins as XML does. */
    public static Optional<String> rootName(String head) {
        String markup = head.substring(afterProlog(head)).replaceFirst("^<!DOCTYPE\\s+", "<");
        Matcher element = ELEMENT.matcher(markup);
        return element.lookingAt() ? Optional.of(element.group(1)) : Optional.empty();
    }

    /** The line on which the current event ends. */
    public static int line(XMLStreamReader xml) {
        return Math.max(xml.getLocation().getLineNumber(), 0);
    }

    private static int afterProlog(String head) {
        int at = 0;
        while (at < head.length()) {
            String closing = head.startsWith("<?", at) ? "?>" : head.startsWith("<!--", at) ? "-->" : "";
            int end = head.indexOf(closing, at + 1);
            if (end < 0 || (closing.isEmpty() && head.charAt(at) > ' ')) {
                break;
            }
            at = end + closing.length();
        }
        return at;
    }

    private static XMLInputFactory factory() {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        factory.setProperty("jdk.xml.maxElementDepth", MAX_DEPTH);
        // From Java 24 on, each &amp; counts against these, which large files would exceed.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        return factory;
    }

    private static String cause(XMLStreamException fault) {
        String message = String.valueOf(fault.getMessage());
        if (message.contains("JAXP00010006")) {
            return "elements are nested deeper than the limit of " + MAX_DEPTH;
        }
        int start = message.indexOf("Message: ");
        return "the XML is faulty: " + Printable.of(start < 0 ? message : message.substring(start + 9));
    }

    private static final class WithoutDoctype extends StreamReaderDelegate {
        private final String name;

        WithoutDoctype(XMLStreamReader xml, String name) {
            super(xml);
            this.name = name;
        }

        @Override
        public int next() throws XMLStreamException {
            int event = super.next();
            if (event == XMLStreamConstants.DTD) {
                throw LintelException.at(name, line(this), NO_DOCTYPE);
            }
            return event;
        }
    }
}
