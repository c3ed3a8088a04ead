package org.yangpp.semantics.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yangpp.parser.text.Edit;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.files.DiskAccess;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.index.Options;
import org.yangpp.semantics.model.YangModule;

/** What a snapshot keeps across edits is exactly what a fresh one would work out. */
class IncrementalTest {
  private static final Map<String, String> FILES =
      Map.of(
          "base.yang",
          """
          module base {
            yang-version 1.1;
            namespace urn:base;
            prefix b;
            include part;
            revision 2024-01-01;
            identity medium;
            typedef port { type uint16 { range 1..max; } description "A port."; }
            grouping peer {
              list host { leaf name { type leafref { path "../../label"; } } }
            }
            class endpoint {
              leaf port { type port; default 830; }
            }
            container system { leaf name { type label; } }
          }
          """,
          "part.yang",
          """
          submodule part {
            yang-version 1.1;
            belongs-to base { prefix b; }
            typedef label { type string { length 1..8; } }
          }
          """,
          "mid.yang",
          """
          module mid {
            yang-version 1.1;
            namespace urn:mid;
            prefix m;
            import base { prefix b; }
            identity fibre { base b:medium; }
            class secure { parent-class b:endpoint { refine port { default 0; } } }
            augment /b:system { leaf kind { type identityref { base b:medium; } default fibre; } }
          }
          """,
          "top.yang",
          """
          module top {
            yang-version 1.1;
            namespace urn:top;
            prefix t;
            import base { prefix b; }
            import mid { prefix m; }
            uses-class m:secure;
            container peers { uses b:peer; }
            leaf owner { type leafref { path "/b:system/b:name"; } default "root"; }
          }
          """,
          "user.yang",
          """
          module user {
            namespace urn:user;
            prefix u;
            import base { prefix b; }
            leaf port { type b:port; }
          }
          """,
          "alone.yang",
          "module alone { namespace urn:alone; prefix a; leaf a { type string; } }\n");
  private static final String[] TYPED = {
    "",
    "",
    "x",
    " ",
    "\n",
    ";",
    "{",
    "}",
    "\"",
    "base",
    "mid",
    "9",
    "leaf label { type string; }",
    "// note\n",
    "config false;"
  };

  @TempDir Path folder;
  private Snapshot snapshot;

  @BeforeEach
  void writeFiles() throws IOException {
    folder = folder.toRealPath();
    for (Map.Entry<String, String> file : FILES.entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
    snapshot = fresh();
  }

  private Snapshot fresh() {
    return Snapshot.of(new DiskAccess(), Options.of(List.of(folder)));
  }

  private static Map<Path, List<Finding>> allFindings(Snapshot of) {
    Map<Path, List<Finding>> all = new TreeMap<>();
    for (Path file : of.files().modules()) {
      all.put(file, ModuleFindings.of(of, file));
      assertThat(all.get(file))
          .extracting(Finding::code)
          .as(of.source(file).text())
          .doesNotContain(Code.INTERNAL_ERROR);
    }
    return all;
  }

  @Test
  void afterAnyRunOfEditsTheFindingsEqualThoseFromScratch() throws IOException {
    Random random = new Random(6020);
    List<String> names = new ArrayList<>(new TreeSet<>(FILES.keySet()));
    Map<Path, String> open = new HashMap<>();
    for (int step = 0; step < 1200; step++) {
      String name = names.get(random.nextInt(names.size()));
      Path file = folder.resolve(name);
      String text =
          random.nextInt(3) == 0 ? FILES.get(name) : mutated(snapshot.source(file).text(), random);
      int action = random.nextInt(12);
      if (action < 8) {
        open.put(file, text);
        snapshot = snapshot.withDocument(file, text);
      } else if (action == 8) {
        open.remove(file);
        snapshot = snapshot.withDocument(file, null);
      } else {
        Files.deleteIfExists(file);
        if (action > 9) {
          Files.writeString(file, text);
        }
        snapshot = snapshot.withDiskChanges(List.of(file));
      }
      Snapshot expected = fresh();
      for (Map.Entry<Path, String> document : open.entrySet()) {
        expected = expected.withDocument(document.getKey(), document.getValue());
      }
      assertThat(allFindings(snapshot))
          .as("step %d, action %d on %s", step, action, name)
          .isEqualTo(allFindings(expected));
    }
  }

  private static String mutated(String text, Random random) {
    int start = random.nextInt(text.length() + 1);
    int end = Math.min(text.length(), start + random.nextInt(3) * random.nextInt(4));
    return new Edit(new TextRange(start, end), TYPED[random.nextInt(TYPED.length)]).applyTo(text);
  }

  private List<String> recheckedAfter(String name, String from, String to) {
    allFindings(snapshot);
    Snapshot next = snapshot.withDocument(folder.resolve(name), FILES.get(name).replace(from, to));
    return FILES.keySet().stream()
        .filter(
            file ->
                !new ModuleFindings(next, any -> true, () -> false).isChecked(folder.resolve(file)))
        .sorted()
        .toList();
  }

  @Test
  void editingADescriptionRechecksOnlyItsModuleAndFilesWhoseFindingsPointIntoIt() {
    assertThat(recheckedAfter("base.yang", "A port.", "A TCP port."))
        .containsExactly("base.yang", "mid.yang", "part.yang", "top.yang");
  }

  @Test
  void editingADefinitionRechecksImportersAndNothingElse() {
    assertThat(recheckedAfter("mid.yang", "default 0", "default 1"))
        .containsExactly("mid.yang", "top.yang");
  }

  @Test
  void openingAFileRechecksNothing() {
    assertThat(recheckedAfter("base.yang", "", "")).isEmpty();
  }

  @Test
  void modulesThatAnEditDoesNotReachStayLinked() {
    YangModule base = snapshot.file(folder.resolve("base.yang")).module();
    Path top = folder.resolve("top.yang");
    assertThat(snapshot.withDocument(top, FILES.get("top.yang") + "\n").file(top).moduleOf("b"))
        .isSameAs(base);
  }

  @Test
  void anUnsavedEditReachesImporters() {
    Snapshot next =
        snapshot.withDocument(
            folder.resolve("base.yang"),
            FILES.get("base.yang").replace("typedef port", "typedef ports"));
    assertThat(ModuleFindings.of(next, folder.resolve("user.yang")))
        .extracting(Finding::fullMessage)
        .containsExactly(
            "module 'base' has no type 'port' ('base' was taken from base.yang, revision 2024-01-01); did you mean 'b:ports'?");
  }
}
