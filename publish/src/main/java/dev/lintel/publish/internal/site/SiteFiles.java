package dev.lintel.publish.internal.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lintel.model.internal.file.Bundled;
import dev.lintel.model.internal.file.OutputFile;
import dev.lintel.publish.internal.site.folder.SiteFolder;
import dev.lintel.publish.internal.site.view.Frame;
import dev.lintel.publish.internal.site.view.Page;
import dev.lintel.rdf.RdfFormat;
import dev.lintel.rdf.internal.write.GraphWriter;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.jena.graph.Triple;

/** Turns pages and triples into files, at the top of a site or in the folder of a release. */
record SiteFiles(SiteFolder folder, String prefix, Frame frame, Map<String, String> prefixes) {
    private static final TemplateEngine TEMPLATES = TemplateEngine.createPrecompiled(
            null, ContentType.Html, SiteFiles.class.getClassLoader(), "dev.lintel.publish.internal.templates");

    void put(String path, byte[] content) {
        folder.put(prefix + path, content);
    }

    void put(Page page) {
        html(page, "");
    }

    /** The page of a term, with its triples inside it and beside it. */
    void put(Page page, List<Triple> triples) {
        put(page, triples, triples);
    }

    /** @param embedded those of the triples that also go into the page */
    void put(Page page, List<Triple> triples, List<Triple> embedded) {
        GraphWriter writer = GraphWriter.of(triples, prefixes);
        byte[] jsonLd = bytes(out -> writer.write(RdfFormat.JSON_LD, out));
        put(page.beside("index.jsonld"), jsonLd);
        put(page.beside("index.ttl"), bytes(out -> writer.write(RdfFormat.TURTLE, out)));
        byte[] inPage = embedded.size() == triples.size()
                ? jsonLd
                : bytes(out -> GraphWriter.of(embedded, prefixes).write(RdfFormat.JSON_LD, out));
        html(page, new String(inPage, UTF_8));
    }

    private void html(Page page, String jsonLd) {
        StringOutput html = new StringOutput();
        TEMPLATES.render("page.jte", Map.of("frame", frame, "page", page.within(frame), "jsonLd", jsonLd), html);
        put(page.path(), html.toString().getBytes(UTF_8));
    }

    /** A workbook without the time at which it was made, so that the same library always gives the same site. */
    static byte[] undated(byte[] workbook) {
        return bytes(out -> {
            try (ZipFile parts = ZipFile.builder().setByteArray(workbook).get();
                    ZipOutputStream zip = new ZipOutputStream(out)) {
                for (ZipArchiveEntry part : Collections.list(parts.getEntries())) {
                    InputStream in = parts.getInputStream(part);
                    ZipEntry copy = new ZipEntry(part.getName());
                    copy.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                    zip.putNextEntry(copy);
                    if (part.getName().equals("docProps/core.xml")) {
                        zip.write(new String(in.readAllBytes(), UTF_8)
                                .replaceFirst("<dcterms:created.*?</dcterms:created>", "")
                                .getBytes(UTF_8));
                    } else {
                        in.transferTo(zip);
                    }
                }
            }
        });
    }

    static byte[] bytes(OutputFile.Content content) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            content.writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    static byte[] resource(String name) {
        return Bundled.bytes(SiteFiles.class, name);
    }
}
