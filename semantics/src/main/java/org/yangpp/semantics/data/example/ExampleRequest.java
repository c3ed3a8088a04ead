package org.yangpp.semantics.data.example;

import java.util.List;
import org.yangpp.semantics.data.write.DataFormat;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.xpath.InstanceIdentifier;

/**
 * What an example is to show.
 *
 * @param modules at least one
 * @param isMinimal whether it has only what is required
 * @param at the way from the top down to the one subtree that is wanted; empty for all
 */
public record ExampleRequest(
    List<YangModule> modules,
    DataFormat format,
    boolean isMinimal,
    List<InstanceIdentifier.Stop> at) {}
