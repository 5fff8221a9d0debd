# Each query in G-CORE, reordered, in hand-written Gremlin, in the naive shape and in Cypher. A missing one has no such form.
# Kuzu gets the Cypher, or its own dialect where that is given.
# The hand-written Gremlin tests all labels, but knows that the data has no loop, no parallel edge and no value set.
- name: point lookup
  gcore: SELECT b.name MATCH (:Person {name = 'p42'})-[:knows]->(b)
  reordered: SELECT b.name MATCH (b)<-[:knows]-(a {name = 'p42'}), (a:Person)
  hand: g.V().has('Person', 'name', 'p42').out('knows').values('name')
  naive: g.V().as('a').out('knows').as('b').where(select('a').has('Person', 'name', 'p42')).select('b').values('name')
  cypher: "MATCH (:Person {name: 'p42'})-[:knows]->(b) RETURN b.name"

- name: two hops, count
  gcore: SELECT COUNT(*) MATCH (:Person)-[:knows]->()-[:knows]->()
  reordered: SELECT COUNT(*) MATCH ()<-[:knows]-(b), (b)<-[:knows]-(:Person)
  hand: g.V().hasLabel('Person').out('knows').barrier().outE('knows').count()
  naive: g.V().as('a').out('knows').as('b').V().where(eq('b')).out('knows').where(select('a').hasLabel('Person')).count()
  cypher: MATCH (:Person)-[:knows]->()-[:knows]->() RETURN count(*)

- name: two hops, rows
  gcore: SELECT a.name, c.name MATCH (a:Person)-[:knows]->()-[:knows]->(c) WHERE a.age < 25
  reordered: SELECT a.name, c.name MATCH (c)<-[:knows]-(b), (b)<-[:knows]-(a) WHERE a.age < 25 AND a:Person
  hand: >
    g.withoutStrategies(PathRetractionStrategy, LazyBarrierStrategy).V().has('Person', 'age', lt(25L)).as('a').
    out('knows').out('knows').as('c').select('a', 'c').by('name')
  naive: >
    g.V().as('a').out('knows').as('b').V().where(eq('b')).out('knows').as('c').
    where(select('a').has('Person', 'age', lt(25L))).select('a', 'c').by('name')
  cypher: MATCH (a:Person)-[:knows]->()-[:knows]->(c) WHERE a.age < 25 RETURN a.name, c.name

- name: triangle
  gcore: SELECT COUNT(*) MATCH (a:Person)-[:knows]->()-[:knows]->()-[:knows]->(a)
  reordered: SELECT COUNT(*) MATCH (c)-[:knows]->(a), (c)<-[:knows]-(b), (b)<-[:knows]-(a:Person)
  hand: >
    g.withoutStrategies(PathRetractionStrategy, LazyBarrierStrategy).V().hasLabel('Person').as('a').
    map(__.in('knows').fold()).as('back').select('a').out('knows').out('knows').where(within('back')).count()
  naive: >
    g.V().as('a').out('knows').as('b').V().where(eq('b')).out('knows').as('c').V().where(eq('c')).out('knows').
    where(eq('a')).hasLabel('Person').count()
  cypher: MATCH (a:Person)-[:knows]->()-[:knows]->()-[:knows]->(a) RETURN count(*)

- name: optional
  gcore: SELECT a.name, f.name MATCH (a:Person) OPTIONAL (a)-[:worksAt]->(f)
  reordered: SELECT a.name, f.name MATCH (a:Person) OPTIONAL (f)<-[:worksAt]-(a)
  hand: g.V().hasLabel('Person').project('a', 'f').by('name').by(out('worksAt').values('name'))
  naive: >
    g.V().as('a').map(V().where(eq('a')).out('worksAt').values('name').fold()).as('f').
    where(select('a').hasLabel('Person')).select('a', 'f').by('name').by()
  cypher: MATCH (a:Person) OPTIONAL MATCH (a)-[:worksAt]->(f) RETURN a.name, f.name

- name: negation
  gcore: SELECT COUNT(*) MATCH (a:Person)-[:knows]->(b) WHERE NOT (b)-[:knows]->(a) AND NOT (a)-[:worksAt]->(:Company)
  reordered: SELECT COUNT(*) MATCH (b)<-[:knows]-(a:Person) WHERE NOT (:Company)<-[:worksAt]-(a) AND NOT (a)<-[:knows]-(b)
  hand: >
    g.withoutStrategies(PathRetractionStrategy, LazyBarrierStrategy).V().hasLabel('Person').not(out('worksAt').hasLabel('Company')).as('a').
    map(__.in('knows').fold()).as('back').select('a').out('knows').where(without('back')).count()
  naive: >
    g.V().as('a').out('knows').as('b').where(select('a').hasLabel('Person')).
    not(select('b').out('knows').where(eq('a'))).not(select('a').out('worksAt').hasLabel('Company')).count()
  cypher: MATCH (a:Person)-[:knows]->(b) WHERE NOT (b)-[:knows]->(a) AND NOT (a)-[:worksAt]->(:Company) RETURN count(*)

- name: grouping, top 10
  gcore: >
    SELECT c.name, COUNT(*) AS n MATCH (:Person)-[:knows]->()-[:livesIn]->(c) GROUP BY c ORDER BY n DESC, c.name LIMIT 10
  reordered: >
    SELECT c.name, COUNT(*) AS n MATCH (c)<-[:livesIn]-(b), (b)<-[:knows]-(:Person) GROUP BY c ORDER BY n DESC, c.name LIMIT 10
  hand: >
    g.V().hasLabel('Person').out('knows').barrier().out('livesIn').groupCount().by('name').
    unfold().order().by(values, desc).by(keys).limit(10)
  naive: >
    g.V().as('a').out('knows').as('b').V().where(eq('b')).out('livesIn').as('c').where(select('a').hasLabel('Person')).
    groupCount().by(select('c').values('name')).unfold().order().by(values, desc).by(keys).limit(10)
  cypher: >
    MATCH (:Person)-[:knows]->()-[:livesIn]->(c) WITH c, count(*) AS n RETURN c.name AS name, n ORDER BY n DESC, name LIMIT 10

- name: sum by group
  gcore: SELECT f.name, SUM(a.age) MATCH (a:Person)-[:worksAt]->(f) GROUP BY f
  reordered: SELECT f.name, SUM(a.age) MATCH (f)<-[:worksAt]-(a:Person) GROUP BY f
  hand: >
    g.V().where(inE('worksAt')).project('name', 'sum').by('name').by(__.in('worksAt').hasLabel('Person').values('age').sum())
  naive: >
    g.V().as('a').out('worksAt').as('f').where(select('a').hasLabel('Person')).
    group().by(select('f').values('name')).by(select('a').values('age').sum()).unfold()
  cypher: MATCH (a:Person)-[:worksAt]->(f) WITH f, sum(a.age) AS total RETURN f.name, total

- name: value join
  runtime: true
  gcore: SELECT a.name, c.spent MATCH (a:Person) ON g, (c:Customer) ON shop WHERE a.email = c.email
  reordered: SELECT a.name, c.spent MATCH (c:Customer) ON shop, (a:Person) ON g WHERE c.email = a.email
  hand: |
    def byEmail = shop.V().hasLabel('Customer').group().by('email').next()
    g.V().hasLabel('Person').flatMap { t ->
      def a = t.get()
      byEmail.getOrDefault(a.value('email'), []).collect { [a.value('name'), it.value('spent')] }.iterator()
    }
  naive: >
    g.V().as('a').constant(shop.V().toList()).unfold().as('c').where('a', eq('c')).by('email').
    where(select('a').hasLabel('Person')).hasLabel('Customer').select('a', 'c').by('name').by('spent')
  cypher: MATCH (a:Person), (c:Customer) WHERE a.email = c.email RETURN a.name, c.spent
  translated: false

- name: reachability
  runtime: true
  gcore: SELECT COUNT(*) MATCH (:Person {name = 'p42'})-/<:knows+>/->()
  reordered: SELECT COUNT(*) MATCH ()<-/<:knows+>/-(:Person {name = 'p42'})
  hand: g.V().has('Person', 'name', 'p42').repeat(out('knows').dedup()).emit().count()
  naive: g.V().has('Person', 'name', 'p42').repeat(out('knows').simplePath()).emit().dedup().count()
  cypher: "MATCH (:Person {name: 'p42'})-[:knows*]->(b) RETURN count(DISTINCT b)"
  translated: false
  kuzu: >
    MATCH (a:Person {name: 'p42'})-[:knows* SHORTEST 1..30]->(b:Person)
    RETURN count(*) + max(CASE WHEN EXISTS { MATCH (b)-[:knows]->(a) } THEN 1 ELSE 0 END)

- name: shortest path
  runtime: true
  gcore: SELECT length(p) MATCH (:Person {name = 'p42'})-/p<:knows*>/->(:Person {name = 'far'})
  reordered: SELECT length(p) MATCH (:Person {name = 'far'})<-/p<:knows*>/-(:Person {name = 'p42'})
  hand: >
    g.withSack(0L).V().has('Person', 'name', 'p42').repeat(out('knows').dedup().sack(sum).by(constant(1L))).
    until(has('Person', 'name', 'far')).limit(1).sack()
  naive: >
    g.V().has('Person', 'name', 'p42').repeat(out('knows').simplePath()).until(has('Person', 'name', 'far')).
    limit(1).path().skip(local, 1).count(local)
  cypher: "MATCH p = shortestPath((:Person {name: 'p42'})-[:knows*]->(:Person {name: 'far'})) RETURN length(p)"
  translated: false
  kuzu: >
    MATCH (:Person {name: 'p42'})-[p:knows* SHORTEST 1..30]->(:Person {name: 'far'}) RETURN length(p)

- name: cheapest path
  runtime: true
  gcore: >
    PATH step = ()-[k:knows]->() COST k.weight
    SELECT c MATCH (:Person {name = 'p42'})-/<~step*> COST c/->(:Person {name = 'far'})
  reordered: >
    PATH step = ()-[k:knows]->() COST k.weight
    SELECT c MATCH (:Person {name = 'far'})<-/<~step*> COST c/-(:Person {name = 'p42'})
  # Gremlin has no priority queue: a walk goes on while it is the best to its node, and beats the best to the end.
  hand: |
    def best = [:]
    def end = g.V().has('Person', 'name', 'far').next()
    g.withSack(0L).V().has('Person', 'name', 'p42').
      repeat(outE('knows').sack(sum).by('weight').inV().filter { t ->
        long cost = t.sack()
        cost < best.getOrDefault(end, Long.MAX_VALUE) && cost < best.getOrDefault(t.get(), Long.MAX_VALUE) &&
          (best[t.get()] = cost) != null
      }.barrier()).emit(is(end)).sack().min()
  kuzu: >
    MATCH (:Person {name: 'p42'})-[p:knows* WSHORTEST(weight)]->(:Person {name: 'far'}) RETURN cost(p)

- name: three cheapest paths
  runtime: true
  gcore: >
    PATH step = ()-[k:knows]->() COST k.weight
    SELECT c MATCH (:Person {name = 'p42'})-/3 SHORTEST <~step*> COST c/->(:Person {name = 'far'})
  reordered: >
    PATH step = ()-[k:knows]->() COST k.weight
    SELECT c MATCH (:Person {name = 'far'})<-/3 SHORTEST <~step*> COST c/-(:Person {name = 'p42'})
  hand: |
    def best = [:].withDefault { new PriorityQueue(Comparator.reverseOrder()).tap { it.addAll([Long.MAX_VALUE] * 3) } }
    def end = g.V().has('Person', 'name', 'far').next()
    g.withSack(0L).V().has('Person', 'name', 'p42').
      repeat(outE('knows').sack(sum).by('weight').inV().filter { t ->
        long cost = t.sack()
        cost < best[end].peek() && cost < best[t.get()].peek() && best[t.get()].with { it.poll(); it.add(cost) }
      }.barrier()).emit(is(end)).sack().order().limit(3)

- name: grouped CONSTRUCT
  runtime: true
  gcore: >
    CONSTRUCT (x)-[:link {n := COUNT(*)}]->(y)
    MATCH (x)<-[:livesIn]-(a:Person)-[:knows]->()-[:livesIn]->(y) WHERE a.age < 25
  reordered: >
    CONSTRUCT (x)-[:link {n := COUNT(*)}]->(y)
    MATCH (y)<-[:livesIn]-(b), (a)-[:livesIn]->(x), (b)<-[:knows]-(a:Person) WHERE a.age < 25
  hand: |
    def result = TinkerGraph.open()
    def copies = [:].withDefault { v -> result.addVertex(T.id, v.id(), T.label, v.label(), 'name', v.value('name')) }
    g.withoutStrategies(PathRetractionStrategy, LazyBarrierStrategy).V().has('Person', 'age', lt(25L)).as('a').
      out('livesIn').as('x').select('a').out('knows').out('livesIn').as('y').select('x', 'y').groupCount().next().
      each { pair, n -> copies[pair.x].addEdge('link', copies[pair.y], 'n', n) }
    result.traversal()
  cypher: >
    MATCH (x)<-[:livesIn]-(a:Person)-[:knows]->(b) WHERE a.age < 25 MATCH (b)-[:livesIn]->(y)
    WITH x, y, count(*) AS n RETURN x.name, y.name, n

- name: view on a view
  runtime: true
  gcore: |
    GRAPH VIEW near AS (CONSTRUCT (a)-[k]->(b) MATCH (a:Person)-[k:knows]->(b) WHERE k.weight <= 10);
    GRAPH VIEW second AS (CONSTRUCT (a)-[:second]->(c) MATCH (a)-[:knows]->()-[:knows]->(c) ON near);
    SELECT COUNT(*) MATCH (a)-[:second]->() ON second WHERE a.age < 40
  hand: |
    def near = g.V().hasLabel('Person').outE('knows').has('weight', lte(10L)).subgraph('s').cap('s').next().traversal()
    def second = TinkerGraph.open()
    def copies = [:].withDefault { v ->
      second.addVertex(T.id, v.id(), T.label, v.label(), 'name', v.value('name'), 'age', v.value('age'), 'email', v.value('email'))
    }
    near.V().as('a').out('knows').out('knows').as('c').select('a', 'c').dedup().each { copies[it.a].addEdge('second', copies[it.c]) }
    second.traversal().V().has('age', lt(40L)).outE('second').count()
  cypher: >
    MATCH (a:Person)-[k:knows]->(:Person)-[l:knows]->(c) WHERE k.weight <= 10 AND l.weight <= 10 AND a.age < 40
    WITH DISTINCT a, c RETURN count(*)
