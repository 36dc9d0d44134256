package dev.lintel.shacl.internal.report;

import dev.lintel.model.Severity;
import dev.lintel.model.internal.text.Printable;
import dev.lintel.rules.internal.check.Words;
import dev.lintel.shacl.internal.check.Result;
import dev.lintel.shacl.internal.check.SpecificationOutcome;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** The report for pipelines: a suite for each file, and a case for each rule with findings. Only violations fail. */
public final class JUnitReport {
    private final XMLStreamWriter xml;

    private JUnitReport(XMLStreamWriter xml) {
        this.xml = xml;
    }

    public static void write(List<FileResults> files, Writer out) throws IOException {
        try {
            new JUnitReport(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out)).suites(files);
        } catch (XMLStreamException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getMessage(), e);
        }
    }

    private void suites(List<FileResults> files) throws XMLStreamException {
        xml.writeStartDocument("UTF-8", "1.0");
        start(0, "testsuites");
        attribute("name", "lintel");
        counts(files);
        for (FileResults file : files) {
            suite(file);
        }
        end(0);
        newLine(0);
        xml.flush();
    }

    private void suite(FileResults file) throws XMLStreamException {
        start(1, "testsuite");
        attribute("name", file.file());
        counts(List.of(file));
        for (String name : passed(file)) {
            newLine(2);
            xml.writeEmptyElement("testcase");
            attribute("classname", file.file());
            attribute("name", name);
        }
        for (List<Result> group : file.groups()) {
            testCase(file, group);
        }
        end(1);
    }

    private void counts(List<FileResults> files) throws XMLStreamException {
        List<List<Result>> groups =
                files.stream().flatMap(file -> file.groups().stream()).toList();
        long passed = files.stream().mapToLong(file -> passed(file).size()).sum();
        attribute("tests", Long.toString(groups.size() + passed));
        attribute(
                "failures",
                Long.toString(groups.stream().filter(JUnitReport::fails).count()));
        attribute("errors", "0");
    }

    /** The names of the cases without findings. */
    private static List<String> passed(FileResults file) {
        return Stream.concat(
                        Stream.of("conforms").filter(name -> file.conforms()),
                        file.specifications().stream()
                                .filter(SpecificationOutcome::passes)
                                .map(each -> each.specification().name()))
                .toList();
    }

    private static boolean fails(List<Result> group) {
        return group.get(0).severity() == Severity.VIOLATION;
    }

    private void testCase(FileResults file, List<Result> group) throws XMLStreamException {
        Result first = group.get(0);
        start(2, "testcase");
        attribute("classname", file.file());
        attribute("name", first.rule());
        start(3, fails(group) ? "failure" : "system-out");
        if (fails(group)) {
            attribute("type", first.kind().label());
            attribute("message", group.size() == 1 ? first.message() : Words.count(group.size(), "violation"));
        }
        for (Result result : group) {
            xml.writeCharacters(Printable.inXml(result.severity().label() + ": " + file.line(result)) + "\n");
        }
        if (!first.quotation().isEmpty()) {
            xml.writeCharacters("The rule is: " + Printable.inXml(first.quotation()) + "\n");
        }
        xml.writeEndElement();
        end(2);
    }

    private void start(int depth, String element) throws XMLStreamException {
        newLine(depth);
        xml.writeStartElement(element);
    }

    private void end(int depth) throws XMLStreamException {
        newLine(depth);
        xml.writeEndElement();
    }

    private void newLine(int depth) throws XMLStreamException {
        xml.writeCharacters("\n" + "  ".repeat(depth));
    }

    private void attribute(String name, String value) throws XMLStreamException {
        xml.writeAttribute(name, Printable.inXml(value));
    }
}
