package org.yangpp.server.cli;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.yangpp.generated.modules.ModuleSet;
import org.yangpp.testkit.Seeds;
import org.yangpp.testkit.Yanglint;

/**
 * On generated modules, alone and as one server's set, our verdict is yanglint's, or the manual
 * says why not. {@code -Dyangpp.seeds=3000} runs more of them.
 */
class ModuleSetTest {
  /** Where only yanglint rejects: its words or our warning, and the ruling in docs/checking.md. */
  private static final Map<String, String> WE_ALLOW =
      Map.ofEntries(
          entry("Multiple deviations of", "`not-supported` and a second `deviation`"),
          entry("references itself through a uses", "used again in an augment of its own `uses`"),
          entry(
              "leaf-list node - .* replace \"default\"",
              "`deviate replace` of a leaf-list's defaults"),
          entry("replacing \"config\" property", "yangpp accepts both forms"),
          entry(
              "(Refine\\(s\\) target node|Default case|Augment target node) \"[^\"]*(lib|base):",
              "A grouping's own prefix in its `refine`"),
          entry(
              "(?s)augment adding mandatory node.*dev\\.yang", "A deviation that makes mandatory"),
          entry(
              "(?s)cannot be child of any state.*dev\\.yang",
              "What other deviations make of a removed node"),
          entry(
              "must not be a state leaf.*\\{grouping=", "A key with `config false` in a grouping"),
          entry("status-dependency", "The typedef gets `status-dependency`"),
          entry("unique-prefix", "It gets `unique-prefix`"),
          entry("deviated-target", "so it gets `deviated-target`"),
          entry("leafref-into-message", "gets `leafref-into-message`"));

  /** Where only we reject: our code, and what the manual says that yanglint misses. */
  private static final Map<String, String> YANGLINT_MISSES =
      Map.of(
          "invalid-default", "the defaults in an unused grouping",
          "status-reference", "a deprecated one in another file of its module",
          "duplicate-node", "the name of a choice around it",
          "invalid-key", "`if-feature` on a key",
          "mandatory-augment", "a YANG 1.0 augment adds to an operation");

  @TempDir Path temp;

  static IntStream seeds() {
    return Seeds.of(100);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void verdictIsYanglintsOrARuling(int seed) throws Exception {
    ModuleSet set = ModuleSet.of(seed);
    Run.writeAll(temp, set.files());
    List<String> arguments = new ArrayList<>(List.of("-p", temp.toString()));
    for (String module : ModuleSet.MODULES) {
      arguments.add(temp.resolve(module + ".yang").toString());
      Run ours =
          module.equals("base")
              ? Run.check(temp, "base.yang", "part.yang")
              : Run.check(temp, module + ".yang");
      if (!bothAccept(set, ours, Yanglint.run(arguments))) {
        return;
      }
    }
    Run.write(
        temp,
        "yangpp.json",
        new Gson().toJson(Map.of("modules", ModuleSet.MODULES, "features", set.features())));
    set.features()
        .forEach(
            (module, names) -> arguments.add(0, "-F" + module + ":" + String.join(",", names)));
    bothAccept(set, Run.check(temp), Yanglint.run(arguments));
  }

  @Test
  void manualHasEachRuling() throws IOException {
    assertThat(Files.readString(Path.of("../docs/checking.md")))
        .contains(WE_ALLOW.values())
        .contains(YANGLINT_MISSES.values());
  }

  /** Fails if they disagree and no ruling says so. */
  private static boolean bothAccept(ModuleSet set, Run ours, Yanglint peer) {
    String both = peer.output() + ours.out() + ours.err();
    String context = both + String.join("", set.files().values());
    assertThat(ours.status()).as("%s", context).isIn(0, 1);
    assumeTrue(peer.accepts() || peer.output().contains("libyang err"), "yanglint crashed");
    if (ours.status() == 0 && !peer.accepts()) {
      assertThat(WE_ALLOW.keySet())
          .as("%s", context)
          .anyMatch(words -> Pattern.compile(words).matcher(both).find());
    } else if (ours.status() == 1 && peer.accepts()) {
      assertThat(set.hasSlip()).as("a careful set is valid: %s", context).isTrue();
      assertThat(ours.diagnostics())
          .as("%s", context)
          .filteredOn(found -> found.get("severity").getAsString().equals("error"))
          .allMatch(found -> YANGLINT_MISSES.containsKey(found.get("code").getAsString()));
    }
    return ours.status() == 0 && peer.accepts();
  }
}
