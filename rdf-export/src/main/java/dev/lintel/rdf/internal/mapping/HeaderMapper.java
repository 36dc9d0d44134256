package dev.lintel.rdf.internal.mapping;

import dev.lintel.model.Header;
import dev.lintel.ontology.internal.IfcOwl;
import dev.lintel.ontology.internal.Term;
import dev.lintel.ontology.internal.Terms;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Describes the document itself, at the base IRI: its ontology, as ifcOWL has it, and the file's header. */
public final class HeaderMapper {
    private HeaderMapper() {}

    public static void map(Header header, IfcOwl names, NodeSink sink) {
        Map<Term, List<String>> lists = new LinkedHashMap<>();
        lists.put(Terms.SCHEMAS, header.schemas());
        lists.put(Terms.DESCRIPTIONS, header.descriptions());
        lists.put(Terms.AUTHORS, header.authors());
        lists.put(Terms.ORGANIZATIONS, header.organizations());
        lists.values().removeIf(texts -> texts.isEmpty() || texts.equals(List.of("")));

        sink.open(new NodeName(), Terms.ONTOLOGY);
        sink.property(Terms.IMPORTS, false);
        sink.term(names.term(""));
        text(sink, Terms.FILE_NAME, header.name());
        text(sink, Terms.TIME_STAMP, header.timeStamp());
        text(sink, Terms.IMPLEMENTATION_LEVEL, header.implementationLevel());
        text(sink, Terms.PREPROCESSOR, header.preprocessor());
        text(sink, Terms.ORIGINATING_SYSTEM, header.originatingSystem());
        text(sink, Terms.AUTHORIZATION, header.authorization());
        for (Term field : lists.keySet()) {
            sink.property(field, false);
            sink.node(cell(field, 1));
        }
        sink.close();
        for (Map.Entry<Term, List<String>> list : lists.entrySet()) {
            cells(sink, list.getKey(), list.getValue());
        }
    }

    private static void text(NodeSink sink, Term field, String text) {
        if (!text.isEmpty()) {
            sink.property(field, false);
            sink.literal(text, Datatype.STRING);
        }
    }

    private static void cells(NodeSink sink, Term field, List<String> texts) {
        for (int position = 1; position <= texts.size(); position++) {
            sink.open(cell(field, position), Terms.RDF_LIST);
            sink.property(Terms.FIRST, false);
            sink.literal(texts.get(position - 1), Datatype.STRING);
            sink.property(Terms.REST, false);
            if (position < texts.size()) {
                sink.node(cell(field, position + 1));
            } else {
                sink.term(Terms.NIL);
            }
            sink.close();
        }
    }

    private static NodeName cell(Term field, int position) {
        return new NodeName()
                .append(field.localBytes(), field.localBytes().length)
                .append('-')
                .append(position);
    }
}
