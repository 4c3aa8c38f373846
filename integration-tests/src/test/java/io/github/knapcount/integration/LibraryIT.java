package io.github.knapcount.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the one dependency gives, and what the file readers add, on the class path and on the module path. */
class LibraryIT {
    @TempDir
    Path classes;

    @Test
    void countsOnTheClassPath() throws Exception {
        Programs.compile(Programs.SOURCES.resolve("client/client"), "-cp", classes);
        String path = Programs.libraryAnd(classes);
        Programs.assertHoldsTheTruth(Programs.java("-cp", path, "client.Client", "tilted-fft"));
        assertListsTheBackends(Programs.java("-cp", path, "client.Versions"));
    }

    @Test
    void countsOnTheModulePath() throws Exception {
        Programs.compile(Programs.SOURCES.resolve("client"), "-p", classes);
        String path = Programs.libraryAnd(classes);
        String answer = Programs.java("-p", path, "-m", "client/client.Client", "tilted-fft");
        Programs.assertHoldsTheTruth(answer);
        assertListsTheBackends(Programs.java("-p", path, "-m", "client/client.Versions"));
        assertThat(Programs.java(
                        "--add-modules=jdk.incubator.vector", "-p", path, "-m", "client/client.Client", "tilted-fft"))
                .endsWith(answer);
    }

    @Test
    void theOneDependencyBringsNoReader() throws Exception {
        assertThat(Programs.files(Programs.LIBRARY, ".jar"))
                .map(jar -> jar.getFileName().toString())
                .isNotEmpty()
                .noneMatch(name -> name.startsWith("knapcount-formats") || name.startsWith("fastcsv"));
    }

    @Test
    void readsATableOnTheClassPath() throws Exception {
        String path = Programs.libraryFormatsAnd(classes);
        Programs.compile(Programs.SOURCES.resolve("reader/reader"), "-cp", path, classes);
        assertThat(Programs.java("-cp", path, "reader.Parcels", Programs.PARCELS))
                .isEqualTo(Programs.PARCELS_ANSWER);
    }

    @Test
    void loadsALibraryOnlyForAFileThatNeedsIt(@TempDir Path files) throws Exception {
        String path = Programs.everyJarAnd(classes);
        Programs.compile(Programs.SOURCES.resolve("reader/reader"), "-cp", path, classes);
        assertThat(Programs.java("-verbose:class", "-cp", path, "reader.Parcels", SavedParcels.gzip(files)))
                .contains(Programs.PARCELS_ANSWER)
                .doesNotContain("org.tukaani", "org.dhatim", "commons.compress");
        for (String file : List.of(SavedParcels.xz(files), SavedParcels.bzip2(files), SavedParcels.workbook(files))) {
            assertThat(Programs.java("-cp", path, "reader.Parcels", file)).isEqualTo(Programs.PARCELS_ANSWER);
            assertThat(Programs.java("-cp", Programs.libraryFormatsAnd(classes), "reader.Parcels", file))
                    .contains("needs the library");
        }
    }

    @Test
    void readsEveryKindOfFileOnTheModulePath(@TempDir Path files) throws Exception {
        String path = Programs.everyJarAnd(classes);
        Programs.compile(Programs.SOURCES.resolve("reader"), "-p", path, classes);
        for (String file : List.of(
                Programs.PARCELS, SavedParcels.xz(files), SavedParcels.bzip2(files), SavedParcels.workbook(files))) {
            assertThat(Programs.java("-p", path, "-m", "reader/reader.Parcels", file))
                    .isEqualTo(Programs.PARCELS_ANSWER);
        }
    }

    @Test
    void theManualNamesThisVersion() throws Exception {
        assertThat(Files.readString(Path.of("../README.md")))
                .contains("io.github.knapcount:knapcount-estimator:" + Programs.VERSION);
        assertThat(Files.readString(Path.of("../docs/using/library.md")))
                .contains("<version>" + Programs.VERSION + "</version>");
    }

    private static void assertListsTheBackends(String listing) {
        assertThat(listing.lines())
                .contains(
                        "direct " + Programs.VERSION, "tilted-fft " + Programs.VERSION, "maxplus " + Programs.VERSION);
    }
}
