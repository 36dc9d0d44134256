package dev.lintel.rdf.internal.read;

import org.apache.jena.irix.IRIxResolver;
import org.apache.jena.riot.RIOT;
import org.apache.jena.riot.lang.LabelToNode;
import org.apache.jena.riot.system.CDTAwareParserProfile;
import org.apache.jena.riot.system.ErrorHandler;
import org.apache.jena.riot.system.FactoryRDFStd;
import org.apache.jena.riot.system.PrefixMapFactory;

/** Makes the terms for Jena's parsers. Plain IRIs are not resolved, and no node is cached, since each is packed. */
final class TermParsing extends CDTAwareParserProfile {
    TermParsing(LabelToNode labels, ErrorHandler errors, String base, boolean isStrict) {
        super(
                new FactoryRDFStd(labels),
                errors,
                IRIxResolver.create().base(base).build(),
                PrefixMapFactory.create(),
                RIOT.getContext().copy(),
                false,
                isStrict);
    }

    @Override
    public String resolveIRI(String iri, long line, long column) {
        return resolvesToItself(iri) ? iri : super.resolveIRI(iri, line, column);
    }

    /** An absolute IRI changes only if it has segments such as "." and "..", or empty ones. */
    private static boolean resolvesToItself(String iri) {
        return (iri.startsWith("https://") || iri.startsWith("http://"))
                && !iri.contains("/.")
                && iri.indexOf("//", "http://".length()) < 0;
    }
}
