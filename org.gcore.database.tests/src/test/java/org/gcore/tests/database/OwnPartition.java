package org.gcore.tests.database;

import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.janusgraph.diskstorage.configuration.Configuration;
import org.janusgraph.graphdb.database.idassigner.placement.PartitionAssignment;
import org.janusgraph.graphdb.database.idassigner.placement.SimpleBulkPlacementStrategy;
import org.janusgraph.graphdb.internal.InternalElement;
import org.janusgraph.graphdb.internal.InternalVertex;

/** Gives each JanusGraph the next partition. By default it draws one, and two graphs that draw the same share their ids. */
public final class OwnPartition extends SimpleBulkPlacementStrategy {
    private static final int PARTITIONS = 32;
    private static final AtomicInteger NEXT = new AtomicInteger();

    private final int partition = NEXT.getAndIncrement() % PARTITIONS;

    public OwnPartition(Configuration settings) {
        super(settings);
    }

    @Override
    public int getPartition(InternalElement element) {
        return partition;
    }

    @Override
    public void getPartitions(Map<InternalVertex, PartitionAssignment> vertices) {
        vertices.replaceAll((vertex, none) -> () -> partition);
    }
}
