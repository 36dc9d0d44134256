package dev.lintel.publish.internal.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lintel.library.LoadedLibrary;
import dev.lintel.library.internal.ids.LibraryIds;
import dev.lintel.model.internal.work.Progress;
import dev.lintel.model.internal.work.Workers;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.publish.internal.site.folder.Release;
import dev.lintel.publish.internal.site.folder.SiteFolder;
import dev.lintel.publish.internal.site.page.ChecksPage;
import dev.lintel.publish.internal.site.page.Download;
import dev.lintel.publish.internal.site.page.Remark;
import dev.lintel.rdf.internal.library.Outline;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** One run of publishing: checks the library, works out the releases, writes the editions and moves them into place. */
public record Publisher(
        PropertyLibrary library,
        Optional<LoadedLibrary> sources,
        String base,
        Optional<Release> release,
        Branding branding,
        FrontMatter front) {
    private static final String APACHE = ".htaccess";

    /**
     * A class that does not name a set becomes a set itself, and the shapes for ifcOWL take tens of kilobytes for each
     * set.
     */
    private static final int MOST_IMPLIED_SETS = 2000;

    /** @param notes what the user should know of files that were left as they were, or left out */
    public record Outcome(int pages, String findings, List<String> notes) {}

    public Outcome publish(Path directory) {
        try (SiteFolder folder = SiteFolder.open(directory)) {
            History history = History.of(folder, base, library, release);
            Outline outline = new Outline(library);
            List<Remark> remarks = Checks.of(outline, sources);
            List<String> notes = new ArrayList<>();
            Introduction introduction =
                    front.introduction().map(Introduction::read).orElse(Introduction.NONE);
            Edition.Content content = new Edition.Content(
                    outline,
                    base,
                    branding,
                    front,
                    introduction,
                    downloads(library, folder, directory, notes),
                    remarks,
                    history);
            List<Runnable> jobs = new ArrayList<>(new Edition(content, folder, false).jobs());
            if (history.isNew()) {
                jobs.addAll(new Edition(content, folder, true).jobs());
            }
            run(jobs);
            folder.put("nginx.conf", ServerRules.nginx(URI.create(base)).getBytes(UTF_8));
            // The user may have an .htaccess of their own, and the site works without these rules.
            if (folder.isForeign(APACHE)) {
                folder.put("apache.conf", ServerRules.apache().getBytes(UTF_8));
                notes.add(directory.resolve(APACHE) + " is your own and was kept; add the rules in apache.conf to it");
            } else {
                folder.put(APACHE, ServerRules.apache().getBytes(UTF_8));
            }
            folder.commit(base, history.releases()).stream()
                    .filter(path -> !path.equals(APACHE))
                    .forEach(path -> notes.add(
                            directory + "/" + path + " is no longer part of the site, but was edited and so was kept"));
            return new Outcome(folder.pageCount(), ChecksPage.counts(remarks).own(), notes);
        }
    }

    /** People keep a library's own workbook in its site's folder, under the name that the download would have. */
    private List<Download> downloads(PropertyLibrary library, SiteFolder folder, Path directory, List<String> notes) {
        List<Download> offered = new ArrayList<>(List.of(Download.values()));
        for (Download each : List.of(Download.XLSX, Download.CSV, Download.BSDD, Download.IDS)) {
            if (folder.isForeign(each.file())) {
                offered.remove(each);
                notes.add(directory.resolve(each.file())
                        + " is your own and was kept, so the site does not offer that download");
            }
        }
        if (!LibraryIds.isPossible(library)) {
            offered.remove(Download.IDS);
        }
        if (library.sets().size() - library.ownSets().size() > MOST_IMPLIED_SETS) {
            offered.removeAll(List.of(Download.SHAPES, Download.IDS));
            notes.add("the classes name more than " + MOST_IMPLIED_SETS + " sets, so the site does not offer "
                    + Download.SHAPES.file() + " and " + Download.IDS.file() + ", which would be too large to use");
        }
        return offered;
    }

    private static void run(List<Runnable> jobs) {
        Queue<Runnable> queue = new ConcurrentLinkedQueue<>(jobs);
        try (Progress.Task progress = Progress.start("Writing pages", jobs.size())) {
            Workers.run(
                    jobs.size(),
                    () -> {
                        for (Runnable job = queue.poll(); job != null; job = queue.poll()) {
                            job.run();
                            progress.advance(1);
                        }
                    },
                    queue::clear);
        }
    }
}
