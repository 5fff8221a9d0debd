package org.gcore.api;

/** What {@link Query#store} has changed, or in a dry run would. */
public record Stored(long nodesAdded, long nodesUpdated, long edgesAdded, long edgesUpdated) {}
