package dev.lintel.publish.internal.site;

import java.net.URI;
import java.util.List;

/** Configuration for Apache and nginx that answers a term's IRI with HTML, Turtle or JSON-LD, as the client asks. */
final class ServerRules {
    private static final String AT_FULL_QUALITY = "(?![^,]*;\\s*q=0)";
    private static final String NOT_REFUSED = "(?![^,]*;\\s*q=0(\\.0*)?\\s*(,|$))";

    /** Neither server's rules can compare q values, so a type without one wins, and then any that is not refused. */
    private static final List<Choice> CHOICES = List.of(
            new Choice("text/turtle" + AT_FULL_QUALITY, "index.ttl"),
            new Choice("application/(ld\\+)?json" + AT_FULL_QUALITY, "index.jsonld"),
            new Choice("text/html" + AT_FULL_QUALITY, "index.html"),
            new Choice("text/turtle" + NOT_REFUSED, "index.ttl"),
            new Choice("application/(ld\\+)?json" + NOT_REFUSED, "index.jsonld"));

    private record Choice(String acceptPattern, String file) {}

    private ServerRules() {}

    static String apache() {
        StringBuilder rules = new StringBuilder();
        for (Choice choice : CHOICES) {
            rules.append("""
                      RewriteCond %%{HTTP_ACCEPT} %s [NC]
                      RewriteCond %%{REQUEST_FILENAME}%2$s -f
                      RewriteRule ^ %%{REQUEST_URI}%2$s [L]
                    """.formatted(choice.acceptPattern(), choice.file()));
        }
        return """
                # Content negotiation for Apache. The folder needs "AllowOverride FileInfo".
                AddType text/turtle .ttl
                AddType application/ld+json .jsonld
                AddType application/n-triples .nt
                AddType application/rdf+xml .rdf
                AddType application/x-step .ifc
                AddCharset utf-8 .html .ttl .js .css
                <IfModule mod_headers.c>
                  Header merge Vary Accept
                  Header always set Access-Control-Allow-Origin "*"
                </IfModule>
                <IfModule mod_rewrite.c>
                  RewriteEngine On
                %s</IfModule>
                """.formatted(rules);
    }

    static String nginx(URI base) {
        StringBuilder rules = new StringBuilder();
        // Every "if" is run and the last to match wins.
        for (int i = CHOICES.size() - 1; i >= 0; i--) {
            rules.append("    if ($http_accept ~* %s) { set $lintel_index %s; }\n"
                    .formatted(
                            quoted(CHOICES.get(i).acceptPattern()),
                            CHOICES.get(i).file()));
        }
        // Most server blocks have a "location /" already, and nginx refuses a second one. A pattern is not a duplicate.
        String location = base.getPath().equals("/") ? "~ " + quoted("^/(?![.])") : "^~ " + quoted(base.getPath());
        return """
                # Content negotiation for nginx. Include this file in the server block whose root holds the site.
                location %s {
                    types {
                        text/html html;
                        text/css css;
                        text/javascript js;
                        image/svg+xml svg;
                        image/png png;
                        image/jpeg jpg jpeg; image/gif gif; image/webp webp;
                        text/turtle ttl;
                        application/ld+json jsonld;
                        application/n-triples nt;
                        application/rdf+xml rdf;
                        application/x-step ifc;
                        application/json json; text/csv csv;
                        application/vnd.openxmlformats-officedocument.spreadsheetml.sheet xlsx;
                    }
                    charset utf-8;
                    charset_types text/css text/javascript text/turtle;
                    absolute_redirect off;
                    add_header Vary Accept;
                    add_header Access-Control-Allow-Origin "*" always;
                    set $lintel_index index.html;
                %s    index $lintel_index index.html;
                }
                """.formatted(location, rules);
    }

    private static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
