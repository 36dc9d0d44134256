package dev.lintel.rdf.internal.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.apache.jena.irix.IRIxResolver;
import org.apache.jena.riot.lang.LabelToNode;
import org.apache.jena.riot.system.ErrorHandler;
import org.apache.jena.riot.system.ErrorHandlerFactory;
import org.apache.jena.riot.system.ParserProfile;
import org.apache.jena.riot.system.RiotLib;
import org.apache.jena.sys.JenaSystem;
import org.junit.jupiter.api.Test;

class TermParsingTest {
    @Test
    void anIriResolvesAsInJenasOwnParser() {
        JenaSystem.init();
        String base = "https://example.org/base/";
        ErrorHandler quiet = ErrorHandlerFactory.errorHandlerNoLogging;
        ParserProfile ours = new TermParsing(LabelToNode.createIncremental(), quiet, base, true);
        ParserProfile jenas = RiotLib.createParserProfile(
                RiotLib.factoryRDF(), quiet, IRIxResolver.create().base(base).build(), false);
        List<String> starts =
                List.of("http://", "https://", "https://Example.ORG", "http://a:80/", "HTTP://a/", "urn:", "");
        List<String> parts =
                List.of("/", "/", "a", "B", ".", "..", "#", "?", "%2e", "%7E", ":", "@", "\u00e4", " ", "$");
        Random random = new Random(1);
        for (int i = 0; i < 5000; i++) {
            String iri = starts.get(i % starts.size())
                    + random.ints(random.nextInt(7), 0, parts.size())
                            .mapToObj(parts::get)
                            .collect(Collectors.joining());

            assertThat(ours.resolveIRI(iri, 1, 1)).as(iri).isEqualTo(jenas.resolveIRI(iri, 1, 1));
        }
    }
}
