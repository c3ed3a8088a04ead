package org.yangpp.semantics.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yangpp.semantics.files.DiskAccess;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.index.BundledModules;
import org.yangpp.semantics.index.Options;
import org.yangpp.semantics.model.YangModule;

/** The order in which places are searched, and what an import shows of its module. */
class ModuleLookupTest {
  @TempDir Path temp;

  private Path write(String name, String module, String body) throws IOException {
    Path file = temp.toRealPath().resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(
        file, "module %1$s { namespace urn:%1$s; prefix %1$s; %2$s }".formatted(module, body));
  }

  private Snapshot snapshot() {
    return Snapshot.of(
        new DiskAccess(),
        new Options(
            List.of(temp.resolve("work")),
            List.of(temp.resolve("lib")),
            Map.of(),
            null,
            List.of(temp.resolve("env")),
            null));
  }

  private Path imported(Path importer) {
    return snapshot().file(importer).moduleOf("i").main().path();
  }

  @Test
  void theFirstPlaceWithAMatchWins() throws IOException {
    Path importer = write("work/a/b/m.yang", "m", "import ietf-inet-types { prefix i; }");
    List<Path> copies = new ArrayList<>();
    for (String place :
        List.of("work/a/b", "lib/deep", "work/a/b/c/d", "work/a/x", "work/y", "env")) {
      copies.add(
          write(
              place + "/any-name.yang",
              "ietf-inet-types",
              "revision 200" + copies.size() + "-01-01;"));
    }
    for (Path copy : copies) {
      assertThat(imported(importer)).isEqualTo(copy);
      Files.delete(copy);
    }
    assertThat(BundledModules.contains(imported(importer))).isTrue();
  }

  @Test
  void theNewestRevisionIsTakenUnlessOneIsNamed() throws IOException {
    Path old = write("work/z.yang", "t", "revision 2020-01-01;");
    Path newest = write("work/a.yang", "t", "revision 2019-01-01; revision 2021-01-01;");
    assertThat(imported(write("work/m.yang", "m", "import t { prefix i; }"))).isEqualTo(newest);
    assertThat(
            imported(write("work/m.yang", "m", "import t { prefix i; revision-date 2020-01-01; }")))
        .isEqualTo(old);
  }

  @Test
  void afterAnyEditToACopyTheFindingsAreThoseOfAFreshStart() throws IOException {
    Path importer =
        write(
            "work/a/b/m.yang",
            "m",
            "import t { prefix i; } leaf x { type i:a; } augment /i:top/i:inner { container y; }");
    List<String> parts =
        List.of("typedef a { type string; }", "container top { uses u:g; }", "container other;");
    List<String> folders = List.of("work/a", "work/c", "work/d/e");
    for (String folder : folders) {
      Files.createDirectories(temp.resolve(folder));
    }
    Set<Integer> errorCounts = new HashSet<>();
    for (int seed = 0; seed < Integer.getInteger("yangpp.seeds", 5); seed++) {
      Random random = new Random(seed);
      Snapshot edited = snapshot();
      for (int step = 0; step < 60; step++) {
        String folder = folders.get(random.nextInt(folders.size()));
        StringBuilder body = new StringBuilder("revision 202" + random.nextInt(3) + "-01-01;");
        boolean isImported = random.nextBoolean();
        if (isImported) {
          body.insert(0, "import u { prefix u; }");
          parts.stream().filter(part -> random.nextInt(3) > 0).forEach(body::append);
        } else {
          body.append(random.nextBoolean() ? "grouping g { container inner; }" : "grouping g;");
        }
        String name = isImported ? "t" : "u";
        Path file = write(folder + "/" + name + ".yang", name, body.toString());
        if (random.nextInt(6) == 0) {
          Files.delete(file);
        }
        edited = edited.withDiskChanges(List.of(file));
        List<Finding> fresh = ModuleFindings.of(snapshot(), importer);
        assertThat(ModuleFindings.of(edited, importer))
            .as("seed %d, step %d", seed, step)
            .isEqualTo(fresh);
        errorCounts.add((int) fresh.stream().filter(Finding::isError).count());
      }
    }
    assertThat(errorCounts).contains(0, 1, 2);
  }

  @Test
  void aNameIsFoundBehindALongComment() throws IOException {
    Path target = write("work/t.yang", "t", "");
    Files.writeString(
        target, "/*" + "module decoy ".repeat(5000) + "*/" + Files.readString(target));
    assertThat(imported(write("work/m.yang", "m", "import t { prefix i; }"))).isEqualTo(target);
  }

  @Test
  void anErrorInALibraryShowsAtTheImportButOneInTheWorkspaceOnlyAtHome() throws IOException {
    Path importer = write("work/m.yang", "m", "import t { prefix i; } leaf a { type i:a; }");
    String broken = "typedef a { type strng; }";
    write("lib/t.yang", "t", broken);
    assertThat(ModuleFindings.of(snapshot(), importer))
        .extracting(Finding::message)
        .containsExactly("module 't' has an error: unknown type 'strng'");
    write("work/t.yang", "t", broken);
    assertThat(ModuleFindings.of(snapshot(), importer)).isEmpty();
  }

  @Test
  void aMissingStandardModuleIsToldWithItsRfc() throws IOException {
    Path importer =
        write(
            "work/m.yang",
            "m",
            """
            import ietf-routing { prefix a; }
            import iana-hardware { prefix b; }
            import ietf-interfaces { prefix c; revision-date 2014-05-08; }
            """);
    assertThat(ModuleFindings.of(snapshot(), importer).stream().filter(Finding::isError))
        .allMatch(finding -> finding.hint().contains("put it beside this file"))
        .extracting(finding -> finding.hint().replaceFirst(":.*", ""))
        .containsExactly(
            "it is in RFC 8349",
            "it is kept by IANA under RFC 8348",
            "the one that was found has revision 2018-02-20, and this one is in RFC 7223");
  }

  @Test
  void everyBundledModuleHasThePublishedNameAndProse() {
    Snapshot snapshot = snapshot();
    BundledModules.all()
        .forEach(
            (name, file) -> {
              YangModule module = snapshot.file(file).module();
              assertThat(module.name()).isEqualTo(name);
              assertThat(file).hasFileName(name + "@" + module.revision() + ".yang");
              assertThat(module.main().text()).doesNotContain("&lt;");
            });
  }

  @Test
  void everyBundledModuleIsFreeOfErrors() {
    Snapshot snapshot = snapshot();
    assertThat(BundledModules.all()).containsKey("ietf-interfaces");
    BundledModules.all()
        .values()
        .forEach(file -> assertThat(ModuleFindings.of(snapshot, file)).noneMatch(Finding::isError));
  }
}
