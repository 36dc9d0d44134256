package dev.lintel.publish.internal.server;

import static java.util.Objects.requireNonNull;

import dev.lintel.model.internal.file.Bundled;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The files of the workbench, from the jar. */
final class Assets {
    private static final String FOLDER = "/dev/lintel/publish/";
    private static final String ACE = "/META-INF/resources/webjars/ace/1.23.4/";
    private static final List<String> ACE_FILES =
            List.of("src-min-noconflict/ace.js", "src-min-noconflict/ext-language_tools.js", "css/ace.css");
    private static final List<String> FILES = List.of(
            "site.css",
            "icon.svg",
            "workbench/workbench.css",
            "workbench/drops.js",
            "workbench/main.js",
            "workbench/dom.js",
            "workbench/api.js",
            "workbench/checks.js",
            "workbench/findings.js",
            "workbench/elements.js",
            "workbench/tree.js",
            "workbench/editor.js",
            "workbench/query.js");
    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");

    private Assets() {}

    /** By their paths. */
    static Map<String, Exchange.Handler> handlers() {
        Map<String, Exchange.Handler> handlers = new HashMap<>(Map.of("/", handler(FOLDER + "workbench/index.html")));
        FILES.forEach(file -> handlers.put("/_/" + file.substring(file.indexOf('/') + 1), handler(FOLDER + file)));
        ACE_FILES.forEach(file -> handlers.put("/_/" + file.substring(file.indexOf('/') + 1), handler(ACE + file)));
        return handlers;
    }

    private static Exchange.Handler handler(String file) {
        String type = requireNonNull(TYPES.get(file.substring(file.lastIndexOf('.') + 1)));
        return exchange -> exchange.send(type, Bundled.bytes(Assets.class, file));
    }
}
