package org.yangpp.semantics.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yangpp.semantics.export.tree.TreeOptions;
import org.yangpp.semantics.export.tree.TreePrinter;
import org.yangpp.semantics.model.ModuleFile;

class TreePrinterTest {
  private static final String STRUCTURES =
      """
      import ietf-yang-structure-ext { prefix sx; }
      import ietf-restconf { prefix rc; }
      import ietf-yang-schema-mount { prefix mnt; }
      container slot { mnt:mount-point root; }
      sx:structure report { leaf text { type string; } }
      rc:yang-data reply { container ok; }
      """;

  @TempDir Path folder;

  @Test
  void linesUpTypesAcrossChoicesAndMarksEachKindOfNode() throws IOException {
    assertThat(
            treeOf(
                """
                feature fast;
                grouping g { leaf speed { type uint8; status deprecated; } }
                list port {
                  key "id  slot";
                  leaf id { type string; }
                  leaf slot { type leafref { path "/m:port/m:id"; } }
                  choice medium { mandatory true; leaf copper { type empty; } case fibre { leaf-list band { type uint8; } } }
                  uses g { if-feature fast; }
                  container stats { presence on; config false; list hit { anydata raw; } }
                  action test { input { leaf deep { type boolean; mandatory true; } } }
                  notification down { leaf why { type string; status obsolete; } }
                }
                rpc ping { output { anyxml result; } }
                notification up { leaf at { type string; } }
                """))
        .isEqualTo(
            """
            module: m
              +--rw port* [id slot]
                 +--rw id              string
                 +--rw slot            -> /port/id
                 +--rw (medium)
                 |  +--:(copper)
                 |  |  +--rw copper?   empty
                 |  +--:(fibre)
                 |     +--rw band*     uint8
                 x--rw speed?          uint8 {fast}?
                 +--ro stats!
                 |  +--ro hit* []
                 |     +--ro raw?   <anydata>
                 +---x test
                 |  +---w input
                 |     +---w deep    boolean
                 +---n down
                    o-- why?   string

              rpcs:
                +---x ping
                   +--ro output
                      +--ro result?   <anyxml>

              notifications:
                +---n up
                   +--ro at?   string
            """);
  }

  @Test
  void anAugmentShowsInItsTargetIfThatIsPrintedToo() throws IOException {
    Model model =
        Model.of(
            folder,
            """
            import base { prefix b; }
            augment "/b:top" { leaf added { type string; } }
            deviation "/b:top/b:gone" { deviate not-supported; }
            --- base.yang
            container top { leaf kept { type string; } leaf gone { type string; } }
            """);
    assertThat(TreePrinter.print(model.file("m.yang")))
        .isEqualTo("module: m\n\n  augment /b:top:\n    +--rw added?   string\n");
    assertThat(
            String.join(
                "",
                TreePrinter.print(
                    List.of(model.file("base.yang"), model.file("m.yang")), TreeOptions.DEFAULT)))
        .isEqualTo(
            """
            module: base
              +--rw top
                 +--rw kept?      string
                 +--rw m:added?   string
            """);
  }

  @Test
  void aSubmoduleShowsItsOwnNodesAndComesFirstInItsModule() throws IOException {
    Model model =
        Model.of(
            folder,
            """
            include part;
            container main;
            --- part.yang
            submodule part { yang-version 1.1; belongs-to m { prefix m; }
              container side;
              augment "/m:main" { container more; }
            }
            """);
    assertThat(TreePrinter.print(model.file("m.yang")))
        .isEqualTo("module: m\n  +--rw side\n  +--rw main\n     +--rw more\n");
    assertThat(TreePrinter.print(model.file("part.yang")))
        .isEqualTo(
            "submodule: part (belongs-to m)\n  +--rw side\n\n  augment /m:main:\n    +--rw more\n");
  }

  @Test
  void extensionsShowOnRequest() throws IOException {
    ModuleFile file = Model.of(folder, STRUCTURES).file("m.yang");
    assertThat(TreePrinter.print(file)).isEqualTo("module: m\n  +--rw slot\n");
    assertThat(TreePrinter.print(List.of(file), new TreeOptions(true, false, 9, 99, null)).get(0))
        .isEqualTo(
            """
            module: m
              +--mp slot

              yang-data reply:
                +-- ok

              structure report:
                +-- text?   string
            """);
  }

  @Test
  void structuresShowIfThereIsNothingElse() throws IOException {
    Model model =
        Model.of(
            folder,
            STRUCTURES
                + """
                --- more.yang
                import ietf-yang-structure-ext { prefix sx; }
                import m { prefix m; }
                sx:augment-structure "/m:report" { leaf code { type uint8; } }
                """);
    assertThat(TreePrinter.print(model.file("more.yang")))
        .isEqualTo("module: more\n\n  augment-structure /m:report:\n    +-- code?   uint8\n");
  }

  @Test
  void disabledNodesAreGoneExceptClixonsConfiguration() throws IOException {
    String model =
        """
        feature tls;
        container secure { if-feature tls; leaf port { type uint16; } }
        container stats { if-feature tls; config false; }
        rpc rekey { if-feature tls; }
        container open;
        --- yangpp.json
        { "profile": "%s", "features": { "m": [] } }
        """;
    assertThat(treeOf(model.formatted("standard"))).isEqualTo("module: m\n  +--rw open\n");
    assertThat(treeOf(model.formatted("clixon")))
        .isEqualTo("module: m\n  +--rw secure?   <anydata>\n  +--rw open\n");
  }

  @Test
  void anInstanceHasThePrefixesAndPathsOfItsPlace() throws IOException {
    assertThat(
            treeOf(
                """
                import base { prefix b; }
                uses-class b:limits;
                uses-class b:shaper { bind-classref cap { path "/m:limits"; } }
                uses-class b:hello;
                --- base.yang
                feature f;
                typedef rate { type uint8; }
                class limits { leaf top { if-feature f; type rate; } }
                class shaper { classref limits::cap; leaf to { if-feature f; type leafref { path "limits::cap/top"; } } }
                class hello { base-class message; leaf id { type string; } }
                """))
        .isEqualTo(
            """
            module: m
              +--rw limits
              |  +--rw top?   b:rate {b:f}?
              +--rw shaper
                 +--rw to?   -> /limits/top {b:f}?

              structure hello:
                +-- id?   string
            """);
  }

  private String treeOf(String files) throws IOException {
    return TreePrinter.print(Model.of(folder, files).file("m.yang"));
  }
}
