package org.yangpp.semantics.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yangpp.semantics.export.diagram.ClassDiagram;

class ClassDiagramTest {
  @TempDir Path folder;

  @Test
  void holdsTheClassesThatAModuleLeadsTo() throws IOException {
    ClassDiagram diagram =
        diagramOf(
            """
            import base { prefix b; }
            grouping g { uses-class b:port { root-name uplink; } }
            class switch { parent-class b:device; uses g; leaf name { type string; } }
            uses-class b:old;
            --- base.yang
            class device { virtual { action <reset>; } leaf serial { type string; } }
            class port { key id; classref device::owner; leaf id { type uint8; } }
            class old { deprecated { description "Going."; } status deprecated; }
            class unrelated;
            """);
    assertThat(diagram.classes())
        .extracting(box -> box.id() + " " + box.virtual() + " " + box.deprecated())
        .containsExactlyInAnyOrder(
            "m:switch true false",
            "base:device true false",
            "base:port false false",
            "base:old false true");
    assertThat(diagram.classes().get(0).members())
        .extracting(member -> member.kind() + " " + member.name() + " " + member.detail())
        .containsExactly("list uplink [id]", "leaf name string");
    assertThat(diagram.relations())
        .containsExactly(
            new ClassDiagram.Relation(ClassDiagram.Kind.INHERITS, "m:switch", "base:device", null),
            new ClassDiagram.Relation(
                ClassDiagram.Kind.CONTAINS, "m:switch", "base:port", "uplink"),
            new ClassDiagram.Relation(
                ClassDiagram.Kind.REFERENCES, "base:port", "base:device", "owner"));
  }

  @Test
  void survivesCyclesAndUnknownNames() throws IOException {
    ClassDiagram diagram =
        diagramOf(
            "class a { parent-class b; uses-class a; } class b { parent-class a; uses-class gone; classref x::y; }\n");
    assertThat(diagram.classes()).hasSize(2);
    assertThat(diagram.relations()).hasSize(3);
  }

  @Test
  void mermaidKeepsNamesAndDescriptionsAsText() throws IOException {
    ClassDiagram diagram =
        diagramOf(
            """
            class job {
              description '"<b>" %% *a* direction LR

                           The second paragraph.';
              virtual { action <start>; }
            }
            class queue { parent-class job; autokey; }
            """);
    assertThat(diagram.toMermaid())
        .isEqualTo(
            """
            classDiagram
              class c1["m:job"] {
                <<virtual>>
              }
              c1 : virtual action #60;start#62;
              note for c1 "<div>#34;#60;b#62;#34; #37;#37; #42;a#42; direction#32;LR</div>"
              class c2["m:queue"] {
                <<virtual>>
              }
              c2 : leaf #95;id#95; uint32
              c1 <|-- c2
            """);
  }

  @Test
  void hasTheClassesThatTheMapPutsIntoTheseModules() throws IOException {
    ClassDiagram diagram =
        diagramOf(
            """
            import base { prefix b; }
            augment /b:top { uses-class b:service; }
            --- base.yang
            class service;
            container top;
            container other { uses-class service; }
            --- acme.yang
            import base { prefix b; }
            class dns { parent-class b:service; }
            class ntp { parent-class b:service; }
            --- yangpp.json
            { "classMap": [
              { "specified": "base:service", "implemented": "acme:dns" },
              { "specified": "base:service", "implemented": "acme:ntp", "at": "/base:other/service" } ] }
            """);
    assertThat(diagram.classes())
        .extracting(ClassDiagram.Box::id)
        .containsExactly("base:service", "acme:dns");
    assertThat(diagram.relations())
        .containsExactly(
            new ClassDiagram.Relation(
                ClassDiagram.Kind.INHERITS, "acme:dns", "base:service", null));
  }

  private ClassDiagram diagramOf(String files) throws IOException {
    return ClassDiagram.of(List.of(Model.of(folder, files).file("m.yang").module()));
  }
}
