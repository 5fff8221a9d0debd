# The Interactive reads of LDBC's SNB. Their G-CORE is in org.gcore.dsl.tests/src/test/resources/snb, by name.
- name: ic1
  parameters: {personId: 2199023255589, firstName: John}
  cypher: >
    MATCH (p:Person {id: $personId}), (f:Person {firstName: $firstName}) WHERE p <> f
    MATCH path = shortestPath((p)-[:KNOWS*1..3]-(f))
    WITH f, length(path) AS distance ORDER BY distance, f.lastName, f.id LIMIT 20
    MATCH (f)-[:IS_LOCATED_IN]->(city:City)
    RETURN f.id, f.lastName, distance, f.birthday, f.creationDate, f.gender, f.browserUsed, f.locationIP, f.email, f.speaks, city.name,
      [(f)-[s:STUDY_AT]->(u:University)-[:IS_LOCATED_IN]->(c:City) | [u.name, s.classYear, c.name]],
      [(f)-[w:WORK_AT]->(o:Company)-[:IS_LOCATED_IN]->(c:Country) | [o.name, w.workFrom, c.name]]
    ORDER BY distance, f.lastName, f.id

- name: ic2
  parameters: {personId: 4398046511133, maxDate: 1289260800000}
  cypher: >
    MATCH (:Person {id: $personId})-[:KNOWS]-(f:Person)<-[:HAS_CREATOR]-(m) WHERE m.creationDate <= $maxDate
    WITH f, m ORDER BY m.creationDate DESC, m.id LIMIT 20
    RETURN f.id, f.firstName, f.lastName, m.id, coalesce(m.content, m.imageFile), m.creationDate

- name: ic3
  parameters: {personId: 8796093022404, countryXName: Russia, countryYName: Niger, startDate: 1262304000000, endDate: 1293840000000}
  cypher: >
    MATCH (p:Person {id: $personId})-[:KNOWS*1..2]-(f) WHERE p <> f WITH DISTINCT f
    MATCH (f)-[:IS_LOCATED_IN]->(:City)-[:IS_PART_OF]->(home:Country) WHERE NOT home.name IN [$countryXName, $countryYName]
    MATCH (f)<-[:HAS_CREATOR]-(m)-[:IS_LOCATED_IN]->(c:Country)
    WHERE c.name IN [$countryXName, $countryYName] AND m.creationDate >= $startDate AND m.creationDate < $endDate
    WITH f, sum(CASE c.name WHEN $countryXName THEN 1 ELSE 0 END) AS x, sum(CASE c.name WHEN $countryYName THEN 1 ELSE 0 END) AS y
    WHERE x > 0 AND y > 0
    RETURN f.id, f.firstName, f.lastName, x, y, x + y AS xy ORDER BY xy DESC, f.id LIMIT 20

- name: ic4
  parameters: {personId: 10995116277918, startDate: 1285891200000, endDate: 1288569600000}
  cypher: >
    MATCH (:Person {id: $personId})-[:KNOWS]-(:Person)<-[:HAS_CREATOR]-(post:Post)-[:HAS_TAG]->(tag) WHERE post.creationDate < $endDate
    WITH tag, count(*) AS n, min(post.creationDate) AS first WHERE first >= $startDate
    RETURN tag.name, n ORDER BY n DESC, tag.name LIMIT 10

- name: ic5
  parameters: {personId: 6597069766763, minDate: 1288569600000}
  cypher: >
    MATCH (p:Person {id: $personId})-[:KNOWS*1..2]-(f) WHERE p <> f WITH DISTINCT f
    MATCH (f)<-[m:HAS_MEMBER]-(forum) WHERE m.joinDate > $minDate
    WITH forum, collect(f) AS friends
    OPTIONAL MATCH (forum)-[:CONTAINER_OF]->(post)-[:HAS_CREATOR]->(f) WHERE f IN friends
    WITH forum, count(post) AS n ORDER BY n DESC, forum.id LIMIT 20 RETURN forum.title, n

- name: ic6
  parameters: {personId: 6597069766660, tagName: Tunku_Abdul_Rahman}
  cypher: >
    MATCH (p:Person {id: $personId})-[:KNOWS*1..2]-(f) WHERE p <> f WITH DISTINCT f
    MATCH (f)<-[:HAS_CREATOR]-(post:Post)-[:HAS_TAG]->(known:Tag {name: $tagName}), (post)-[:HAS_TAG]->(tag:Tag) WHERE tag <> known
    RETURN tag.name, count(post) AS n ORDER BY n DESC, tag.name LIMIT 10

- name: ic7
  parameters: {personId: 59}
  cypher: >
    MATCH (p:Person {id: $personId})<-[:HAS_CREATOR]-(m)<-[l:LIKES]-(liker:Person)
    WITH p, liker, l, m ORDER BY l.creationDate DESC, m.id
    WITH p, liker, head(collect(l)) AS l
    WITH p, liker, l, endNode(l) AS m ORDER BY l.creationDate DESC, liker.id LIMIT 20
    RETURN liker.id, liker.firstName, liker.lastName, l.creationDate, m.id, coalesce(m.content, m.imageFile),
      (l.creationDate - m.creationDate) / 60000, NOT EXISTS { (liker)-[:KNOWS]-(p) }

- name: ic8
  parameters: {personId: 150}
  cypher: >
    MATCH (:Person {id: $personId})<-[:HAS_CREATOR]-()<-[:REPLY_OF]-(c:Comment)
    WITH c ORDER BY c.creationDate DESC, c.id LIMIT 20
    MATCH (c)-[:HAS_CREATOR]->(p:Person) RETURN p.id, p.firstName, p.lastName, c.creationDate, c.id, c.content

- name: ic9
  parameters: {personId: 228, maxDate: 1285891200000}
  cypher: >
    MATCH (p:Person {id: $personId})-[:KNOWS*1..2]-(f:Person) WHERE p <> f WITH DISTINCT f
    MATCH (f)<-[:HAS_CREATOR]-(m) WHERE m.creationDate < $maxDate
    WITH f, m ORDER BY m.creationDate DESC, m.id LIMIT 20
    RETURN f.id, f.firstName, f.lastName, m.id, coalesce(m.content, m.imageFile), m.creationDate

- name: ic10
  parameters: {personId: 8796093022452, month: 12}
  cypher: >
    MATCH (p:Person {id: $personId})-[:KNOWS*2..2]-(f) WHERE f <> p AND NOT (f)-[:KNOWS]-(p)
    WITH DISTINCT p, f WITH p, f, datetime({epochMillis: f.birthday}) AS born
    WHERE born.month = $month AND born.day >= 21 OR born.month = $month % 12 + 1 AND born.day < 22
    MATCH (f)-[:IS_LOCATED_IN]->(city:City)
    OPTIONAL MATCH (f)<-[:HAS_CREATOR]-(post:Post)
    WITH f, city, sum(CASE WHEN post IS NULL THEN 0 WHEN EXISTS { (post)-[:HAS_TAG]->()<-[:HAS_INTEREST]-(p) } THEN 1 ELSE -1 END) AS score
    RETURN f.id, f.firstName, f.lastName, score, f.gender, city.name ORDER BY score DESC, f.id LIMIT 10

- name: ic11
  parameters: {personId: 6597069766794, countryName: China, workFromYear: 2010}
  cypher: >
    MATCH (p:Person {id: $personId})-[:KNOWS*1..2]-(f:Person) WHERE p <> f WITH DISTINCT f
    MATCH (f)-[w:WORK_AT]->(c:Company)-[:IS_LOCATED_IN]->(:Country {name: $countryName}) WHERE w.workFrom < $workFromYear
    RETURN f.id, f.firstName, f.lastName, c.name, w.workFrom ORDER BY w.workFrom, f.id, c.name DESC LIMIT 10

- name: ic12
  parameters: {personId: 6597069766769, tagClassName: Thing}
  cypher: >
    MATCH (:Person {id: $personId})-[:KNOWS]-(f:Person)<-[:HAS_CREATOR]-(c:Comment)-[:REPLY_OF]->(:Post)-[:HAS_TAG]->(tag:Tag)
    WHERE EXISTS { (tag)-[:HAS_TYPE]->()-[:IS_SUBCLASS_OF*0..]->(:TagClass {name: $tagClassName}) }
    WITH f, collect(DISTINCT tag.name) AS tags, count(DISTINCT c) AS n
    RETURN f.id, f.firstName, f.lastName, tags, n ORDER BY n DESC, f.id LIMIT 20

- name: ic13
  parameters: {person1Id: 2199023255616, person2Id: 2199023255717}
  cypher: >
    MATCH (a:Person {id: $person1Id}), (b:Person {id: $person2Id})
    OPTIONAL MATCH path = shortestPath((a)-[:KNOWS*]-(b)) RETURN coalesce(length(path), -1)

- name: ic14
  parameters: {person1Id: 8796093022318, person2Id: 4398046511239}
  cypher: >
    MATCH path = allShortestPaths((:Person {id: $person1Id})-[:KNOWS*]-(:Person {id: $person2Id}))
    CALL (path) {
      UNWIND relationships(path) AS step WITH startNode(step) AS a, endNode(step) AS b
      MATCH (a)<-[:HAS_CREATOR]-()-[r:REPLY_OF]-()-[:HAS_CREATOR]->(b)
      RETURN sum(CASE WHEN endNode(r):Post THEN 1.0 ELSE 0.5 END) AS weight
    }
    RETURN [n IN nodes(path) | n.id], weight ORDER BY weight DESC

- name: is1
  parameters: {personId: 6597069766660}
  cypher: >
    MATCH (n:Person {id: $personId})-[:IS_LOCATED_IN]->(city:City)
    RETURN n.firstName, n.lastName, n.birthday, n.locationIP, n.browserUsed, city.id, n.gender, n.creationDate

- name: is2
  parameters: {personId: 4398046511231}
  cypher: >
    MATCH (:Person {id: $personId})<-[:HAS_CREATOR]-(m) WITH m ORDER BY m.creationDate DESC, m.id LIMIT 10
    MATCH (m)-[:REPLY_OF*0..]->(post:Post) MATCH (post)-[:HAS_CREATOR]->(a)
    RETURN m.id, coalesce(m.imageFile, m.content), m.creationDate, post.id, a.id, a.firstName, a.lastName
    ORDER BY m.creationDate DESC, m.id

- name: is3
  parameters: {personId: 4398046511333}
  cypher: >
    MATCH (:Person {id: $personId})-[r:KNOWS]-(f) RETURN f.id, f.firstName, f.lastName, r.creationDate ORDER BY r.creationDate DESC, f.id

- name: is4
  parameters: {messageId: 274877907625}
  cypher: "MATCH (m:Post|Comment {id: $messageId}) RETURN m.creationDate, coalesce(m.content, m.imageFile)"

- name: is5
  parameters: {messageId: 274877915459}
  cypher: "MATCH (:Post|Comment {id: $messageId})-[:HAS_CREATOR]->(p:Person) RETURN p.id, p.firstName, p.lastName"

- name: is6
  parameters: {messageId: 206158435802}
  cypher: >
    MATCH (:Post|Comment {id: $messageId})-[:REPLY_OF*0..]->(:Post)<-[:CONTAINER_OF]-(f:Forum)-[:HAS_MODERATOR]->(m:Person)
    RETURN f.id, f.title, m.id, m.firstName, m.lastName

- name: is7
  parameters: {messageId: 206158432838}
  cypher: >
    MATCH (m:Post|Comment {id: $messageId})<-[:REPLY_OF]-(c:Comment)-[:HAS_CREATOR]->(p:Person)
    RETURN c.id, c.content, c.creationDate, p.id, p.firstName, p.lastName, EXISTS { (m)-[:HAS_CREATOR]->(:Person)-[:KNOWS]-(p) }
    ORDER BY c.creationDate DESC, p.id

# One pattern in three places, of which none may pair its bound end with every far end.
- name: far end in MATCH
  gcore: SELECT COUNT(m) MATCH (p:Person), (p)<-[:HAS_CREATOR]-(m:Comment)-/<:REPLY_OF*>/->(post:Post {language='ar'})

- name: far end in OPTIONAL
  gcore: SELECT COUNT(m) MATCH (p:Person) OPTIONAL (p)<-[:HAS_CREATOR]-(m:Comment)-/<:REPLY_OF*>/->(post:Post {language='ar'})

- name: far end in a subquery
  gcore: >
    SELECT SUM((SELECT COUNT(*) MATCH (p)<-[:HAS_CREATOR]-(m:Comment)-/<:REPLY_OF*>/->(post:Post {language='ar'}))) MATCH (p:Person)
