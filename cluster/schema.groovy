// JanusGraph makes keys as they come. Only indexes, and keys with several values, must be declared first.
schema = graph.openManagement()
if (!schema.containsPropertyKey('id')) {
    [id: Long, name: String, firstName: String, gcore_id: String].each { name, type ->
        def key = schema.makePropertyKey(name).dataType(type).make()
        schema.buildIndex("by_$name", Vertex).addKey(key).buildCompositeIndex()
    }
    ['speaks', 'email'].each { schema.makePropertyKey(it).dataType(String).cardinality(org.janusgraph.core.Cardinality.SET).make() }
}
schema.commit()

[g: graph.traversal()]
