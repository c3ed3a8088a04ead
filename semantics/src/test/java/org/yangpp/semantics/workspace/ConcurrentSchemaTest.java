package org.yangpp.semantics.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.yangpp.semantics.model.SourceFile;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.Schema;
import org.yangpp.semantics.schema.SchemaNode;

/** Requests run on several threads, and must all get the same tree and the same types. */
class ConcurrentSchemaTest {
  private static final int THREADS = 4;
  private static final int LEAFS = 80;

  /** Enough leafs for a lookup to build an index, which is kept on the container. */
  private static final SourceFile SOURCE =
      SourceFile.of(
          Path.of("m.yang"),
          IntStream.range(0, LEAFS)
              .mapToObj("leaf l%d { type t { length 1; } }"::formatted)
              .collect(
                  Collectors.joining(
                      "\n",
                      "module m { namespace urn:m; prefix m; typedef t { type string; } grouping g { ",
                      "} container c { uses g { refine l0 { default x; } } } }")));

  @Test
  void threadsThatStartTogetherShareOneSchema() throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try {
      for (int round = 0; round < 500; round++) {
        YangModule module = YangModule.detached(SOURCE);
        CyclicBarrier start = new CyclicBarrier(THREADS);
        Callable<List<Object>> look =
            () -> {
              start.await();
              return lookAt(module);
            };
        List<Future<List<Object>>> results = pool.invokeAll(Collections.nCopies(THREADS, look));
        List<Object> expected = lookAt(module);
        for (Future<List<Object>> result : results) {
          assertThat(result.get()).isEqualTo(expected);
        }
      }
    } finally {
      pool.shutdownNow();
    }
  }

  /** Schemas, nodes and types are equal only to themselves. */
  private static List<Object> lookAt(YangModule module) {
    Schema schema = Schema.of(module);
    SchemaNode container = schema.top(module).dataChild("m", "c");
    List<Object> seen = new ArrayList<>(List.of(schema, container));
    for (int i = 0; i < LEAFS; i++) {
      SchemaNode leaf = container.dataChild("m", "l" + i);
      seen.addAll(List.of(leaf, leaf.type(), leaf.properties(), leaf.amendments()));
    }
    return seen;
  }
}
