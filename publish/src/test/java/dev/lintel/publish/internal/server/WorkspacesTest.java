package dev.lintel.publish.internal.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lintel.rdf.internal.query.QueryData;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class WorkspacesTest {
    private final Workspace workspace = new Workspace(List.of(), views -> QueryData.of(List.of()));
    private final Workspaces workspaces =
            new Workspaces(workspace, new Settings("localhost", 0, Set.of(), Duration.ofSeconds(1), 100));

    @Test
    void theNinthFileReplacesTheOneThatWasUsedLongestAgo() {
        List<String> keys = new ArrayList<>();
        for (int i = 0; i < 9; i++) {
            keys.add(workspaces.hold(workspace, 1));
            workspaces.upload(keys.get(0));
        }
        String dropped = keys.remove(1);
        assertThatThrownBy(() -> workspaces.upload(dropped)).hasMessageContaining("no longer holds");
        assertThat(keys).allMatch(key -> workspaces.upload(key) == workspace);
    }

    @Test
    void aLargeFileReplacesOlderOnesHoweverOftenTheyWereUsed() {
        String popular = workspaces.hold(workspace, 100);
        for (int i = 0; i < 10; i++) {
            workspaces.upload(popular);
        }
        List<String> later = List.of(workspaces.hold(workspace, 100), workspaces.hold(workspace, 100));
        assertThatThrownBy(() -> workspaces.upload(popular)).hasMessageContaining("no longer holds");
        assertThat(later).allMatch(key -> workspaces.upload(key) == workspace);
    }
}
