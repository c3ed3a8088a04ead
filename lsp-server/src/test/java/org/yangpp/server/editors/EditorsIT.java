package org.yangpp.server.editors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.collect.Lists;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the recipes of docs/editors.md in real editors, on the packaged server. Each editor sees a
 * diagnostic, fixes it by typing, jumps up a class chain of three modules, runs a code lens, and
 * completes an identity through a leafref.
 */
class EditorsIT {
  private static final Path ROOT = Path.of(System.getProperty("yangpp.root")).toAbsolutePath();
  private static final Path SCRIPTS = ROOT.resolve("lsp-server/src/test/resources/editors");

  @TempDir Path home;
  private Path project;
  private String nvim = "nvim";
  private boolean showsLenses = true;

  @BeforeEach
  void copyModels() throws IOException {
    project = Files.createDirectories(home.resolve("my models"));
    try (Stream<Path> models = Files.list(SCRIPTS.resolve("models"))) {
      for (Path model : models.toList()) {
        Files.copy(model, project.resolve(model.getFileName()));
      }
    }
  }

  @Test
  void neovimBefore011() throws Exception {
    require("Neovim", succeeds("nvim", "--version"));
    runNeovim("Neovim 0.7 to 0.10");
  }

  @Test
  void neovimFrom011() throws Exception {
    useNewNeovim();
    runNeovim("Neovim 0.11 and later");
  }

  @Test
  void newNeovimKeepsTheFindingsOfClosedFilesFresh() throws Exception {
    useNewNeovim();
    require("Git", succeeds("git", "init"));
    assertThat(seenBy(neovim(recipe("Neovim 0.11 and later"), "neovim-closed.lua")))
        .containsExactly("unknown-type", "none", "unknown-type", "none");
  }

  @Test
  void neovimRenamesAfterAGitPull() throws Exception {
    require("Neovim", succeeds("nvim", "--version"));
    require("Git", succeeds("git", "init"));
    // With watching off, only the rename itself can find what the pull has changed.
    String unwatched =
        """
        local start = vim.lsp.start_client
        vim.lsp.start_client = function(config)
          config.init_options = { yangpp = { watch = false } }
          return start(config)
        end
        """;
    assertThat(seenBy(neovim(unwatched + recipe("Neovim 0.7 to 0.10"), "neovim-rename.lua")))
        .containsExactly(
            "core.yang: module core { namespace urn:t; prefix t; typedef label { type string; } }",
            "late.yang: module late { namespace urn:l; prefix l; import core { prefix t; } leaf b { type t:label; } }",
            "user.yang: module user { namespace urn:u; prefix u; import core { prefix t; } description 'Pulled from upstream.'; leaf a { type t:label; } }");
  }

  @Test
  void eglot() throws Exception {
    showsLenses = false;
    runEmacs("eglot", recipe("Eglot"));
  }

  @Test
  void lspMode() throws Exception {
    // What a user would answer when lsp-mode asks for the project's root.
    runEmacs("lsp-mode", recipe("lsp-mode") + "(setq lsp-auto-guess-root t)\n");
  }

  /** Debian 12 has only 0.7, so {@code -Dyangpp.newNeovim} may name another program. */
  private void useNewNeovim() throws InterruptedException {
    nvim = System.getProperty("yangpp.newNeovim", nvim);
    assumeTrue(
        succeeds(nvim, "--clean", "--headless", "-c", "execute 'cquit' !has('nvim-0.11')"),
        "Neovim 0.11 is not installed");
  }

  private void runNeovim(String heading) throws Exception {
    assertWorks(neovim(recipe(heading), "neovim.lua"));
  }

  private String[] neovim(String configuration, String script) throws IOException {
    Path init = Files.writeString(home.resolve("init.lua"), configuration);
    Files.writeString(
        home.resolve("work.lua"),
        Files.readString(SCRIPTS.resolve("neovim-harness.lua"))
            + Files.readString(SCRIPTS.resolve(script)));
    return new String[] {
      nvim,
      "--headless",
      "-n",
      "-u",
      init.toString(),
      "-c",
      "autocmd VimEnter * ++nested luafile ../work.lua"
    };
  }

  private void runEmacs(String client, String clientRecipe) throws Exception {
    require(
        "Emacs with " + client,
        succeeds("emacs", "--batch", "-f", "package-initialize", "-l", client));
    require("Git", succeeds("git", "init"));
    Path init = Files.writeString(home.resolve("init.el"), recipe("Emacs") + clientRecipe);
    assertWorks(
        "emacs",
        "--batch",
        "-f",
        "package-initialize",
        "-l",
        init.toString(),
        "-l",
        SCRIPTS.resolve("emacs.el").toString());
  }

  private List<String> seenBy(String... editor) throws Exception {
    boolean exitedWell = succeeds(editor);
    assertThat(exitedWell).as(Files.readString(home.resolve("output"))).isTrue();
    return Files.readAllLines(home.resolve("seen"));
  }

  private void assertWorks(String... editor) throws Exception {
    List<String> expected =
        Lists.newArrayList(
            "diagnostic: strin: unknown type 'strin'; did you mean 'string'?",
            "fixed: leaf hostname { /* é */ type string; }",
            "definition: base.yangpp: serial { type string; }",
            "lens: middle.yangpp:8",
            "completion: b:copper b:fibre");
    expected.removeIf(line -> line.startsWith("lens:") && !showsLenses);
    assertThat(seenBy(editor))
        .as(Files.readString(home.resolve("output")))
        .containsExactlyElementsOf(expected);
  }

  /** The first code block under a heading of the manual. */
  private static String recipe(String heading) throws IOException {
    Matcher block =
        Pattern.compile("(?ms)^#+ " + Pattern.quote(heading) + "$.*?^```\\w+\n(.*?)^```")
            .matcher(Files.readString(ROOT.resolve("docs/editors.md")));
    assertThat(block.find()).as("a recipe under '%s'", heading).isTrue();
    return block.group(1);
  }

  private static void require(String tool, boolean isInstalled) {
    assumeTrue(isInstalled || "true".equals(System.getenv("CI")), tool + " is not installed");
    assertThat(isInstalled).as("%s is installed", tool).isTrue();
  }

  /** Runs a program in the project, with the packaged server on its path and a home of its own. */
  private boolean succeeds(String... command) throws InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(command).directory(project.toFile());
    Path bin = Path.of(System.getProperty("yangpp.launcher")).getParent();
    Map<String, String> environment = builder.environment();
    environment.keySet().removeIf(name -> name.startsWith("XDG_") || name.startsWith("GIT_"));
    environment.put("PATH", bin + File.pathSeparator + System.getenv("PATH"));
    environment.put("HOME", home.toString());
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("LC_ALL", "C.UTF-8");
    environment.put("YANGPP_ARCHIVE", "off");
    environment.put("SEEN", home.resolve("seen").toString());
    Process process;
    try {
      process =
          builder.redirectErrorStream(true).redirectOutput(home.resolve("output").toFile()).start();
      process.getOutputStream().close();
    } catch (IOException notInstalled) {
      return false;
    }
    try {
      return process.waitFor(3, TimeUnit.MINUTES) && process.exitValue() == 0;
    } finally {
      process.destroyForcibly();
    }
  }
}
