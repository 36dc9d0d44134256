package dev.lintel.publish.internal.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import org.junit.jupiter.api.Test;

class ServerRulesTest {
    /** Without "always", Apache leaves the header off the redirect that adds a slash, and a browser stops there. */
    @Test
    void redirectsAndErrorsMayBeReadFromOtherOrigins() {
        assertThat(ServerRules.apache()).contains("Header always set Access-Control-Allow-Origin");
        assertThat(ServerRules.nginx(URI.create("https://example.org/p/"))).contains("Origin \"*\" always;");
    }

    @Test
    void aSiteAtTheRootDoesNotRepeatTheUsualLocationOfNginx() {
        assertThat(ServerRules.nginx(URI.create("https://example.org/"))).contains("location ~ \"^/(?![.])\" {");
        assertThat(ServerRules.nginx(URI.create("https://example.org/p/"))).contains("location ^~ \"/p/\" {");
    }
}
