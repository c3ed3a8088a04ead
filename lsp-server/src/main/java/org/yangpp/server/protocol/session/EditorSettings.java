package org.yangpp.server.protocol.session;

import com.google.gson.JsonElement;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.settings.Settings;
import org.yangpp.server.protocol.rpc.LspJson;

/**
 * The settings that come from the editor.
 *
 * @param path library folders as the user wrote them
 */
public record EditorSettings(List<String> path, Set<EditorFeature> disabled) {
  public static final EditorSettings DEFAULT = new EditorSettings(List.of(), Set.of());

  /** The key of our settings among the editor's. */
  public static final String SECTION = "yangpp";

  /** The settings under the key {@code yangpp}; these same ones if there is no such key. */
  public EditorSettings replacedBy(@Nullable JsonElement settings) {
    JsonElement ours = LspJson.at(settings, SECTION);
    return ours == null ? this : of(ours);
  }

  /** The settings in the value of the key {@code yangpp}. */
  public static EditorSettings of(JsonElement ours) {
    List<String> folders = new ArrayList<>();
    for (JsonElement entry : LspJson.list(ours, "path")) {
      String folder = LspJson.text(entry);
      if (folder != null) {
        folders.add(folder);
      }
    }
    Set<EditorFeature> off = EnumSet.noneOf(EditorFeature.class);
    for (EditorFeature feature : EditorFeature.values()) {
      if ("false".equals(LspJson.text(ours, "enable", feature.key()))) {
        off.add(feature);
      }
    }
    return new EditorSettings(folders, off);
  }

  public boolean enables(EditorFeature feature) {
    return !disabled.contains(feature);
  }

  /** The library folders, read just as those of a {@code yangpp.json} in {@code base} would be. */
  List<Path> libraries(Path base, Consumer<String> complain) {
    if (path.isEmpty()) {
      return List.of();
    }
    Settings read =
        Settings.parse(base.resolve(Settings.FILE_NAME), LspJson.GSON.toJson(Map.of("path", path)));
    for (Finding mistake : read.findings()) {
      complain.accept("In the setting yangpp.path, " + mistake.fullMessage());
    }
    return read.path();
  }
}
