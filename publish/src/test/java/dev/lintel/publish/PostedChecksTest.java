package dev.lintel.publish;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.testing.Fixtures;
import dev.lintel.testing.IdsTexts;
import org.junit.jupiter.api.Test;

class PostedChecksTest {
    private static final String IDS = IdsTexts.document("", IdsTexts.entity("IFCWALL"), "<material/>");
    private static final String MODEL = Fixtures.step("IFC4", "#1=IFCWALL(G1,$,$,$,$,$,$,$,.USERDEFINED.);");

    /** Posts a form with a file for each field, name and content. */
    private static Client.Reply post(Server server, String query, String... files) {
        StringBuilder form = new StringBuilder();
        for (int i = 0; i < files.length; i += 3) {
            form.append("--x\r\nContent-Disposition: form-data; name=\"%s\"; filename=\"%s\"\r\n\r\n%s\r\n"
                    .formatted(files[i], files[i + 1], files[i + 2]));
        }
        return Client.of(server.uri())
                .post("/validate?" + query, form + "--x--\r\n", "Content-Type", "multipart/form-data; boundary=x");
    }

    @Test
    void aFormMayHoldAnIdsAndALibraryBesideTheModel() {
        try (Server server = Server.builder().port(0).start()) {
            String sheet = "Set,Property,Applies to,Set required\nA,B,IfcWall,yes\n";
            assertThat(post(
                                    server,
                                    "only=ids,library",
                                    "ids",
                                    "a.xml",
                                    IDS,
                                    "model",
                                    "a.ifc",
                                    MODEL,
                                    "library",
                                    "a.csv",
                                    sheet)
                            .body())
                    .contains("\"ids\": \"a.xml\"", "must have a material", "Lintel.RequiredSet")
                    .doesNotContain("CorrectPredefinedType");
            assertThat(post(server, "", "ids", "a.ifc", MODEL).body()).contains("CorrectPredefinedType");
            assertThat(post(server, "format=bcf", "file", "a.ifc", MODEL, "file", "a.ids", IDS)
                            .type())
                    .isEqualTo("application/zip");

            Client.Reply refused =
                    post(server, "", "model", "a.ifc", MODEL, "ids", "a.ids", IDS.replace("IFCWALL", "IfcWall"));
            assertThat(refused.body()).startsWith("a.ids:4: ");
            assertThat(refused.status()).isEqualTo(400);
            assertThat(post(server, "only=ids", "model", "a.ifc", MODEL).body()).contains("nothing to check");
        }
    }
}
