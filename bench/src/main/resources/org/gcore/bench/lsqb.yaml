# The nine patterns of LDBC's Labelled Subgraph Query Benchmark (Mhedhbi et al., 2021). The form is that of social.yaml.
# Cypher has no choice of labels that both of its contestants take, so a condition stands for it.
- name: q1
  gcore: >
    SELECT COUNT(*) MATCH (:Country)<-[:isPartOf]-(:City)<-[:isLocatedIn]-(:Person)<-[:hasMember]-(f:Forum),
    (f)-[:containerOf]->(:Post)<-[:replyOf]-(:Comment)-[:hasTag]->(:Tag)-[:hasType]->(:TagClass)
  reordered: >
    SELECT COUNT(*) MATCH (f:Forum)-[:containerOf]->(:Post)<-[:replyOf]-(:Comment)-[:hasTag]->(:Tag)-[:hasType]->(:TagClass),
    (f)-[:hasMember]->(:Person)-[:isLocatedIn]->(:City)-[:isPartOf]->(:Country)
  hand: >
    g.V().hasLabel('Country').in('isPartOf').hasLabel('City').in('isLocatedIn').hasLabel('Person').
    in('hasMember').barrier().hasLabel('Forum').out('containerOf').hasLabel('Post').in('replyOf').hasLabel('Comment').
    out('hasTag').hasLabel('Tag').out('hasType').hasLabel('TagClass').count()
  naive: >
    g.V().as('a').in('isPartOf').as('b').in('isLocatedIn').as('c').in('hasMember').as('f').V().where(eq('f')).
    out('containerOf').as('p').in('replyOf').as('m').out('hasTag').as('t').out('hasType').hasLabel('TagClass').
    and(select('a').hasLabel('Country'), select('b').hasLabel('City'), select('c').hasLabel('Person'), select('f').hasLabel('Forum'),
    select('p').hasLabel('Post'), select('m').hasLabel('Comment'), select('t').hasLabel('Tag')).count()
  cypher: >
    MATCH (:Country)<-[:isPartOf]-(:City)<-[:isLocatedIn]-(:Person)<-[:hasMember]-(:Forum)-[:containerOf]->(:Post)
    <-[:replyOf]-(:Comment)-[:hasTag]->(:Tag)-[:hasType]->(:TagClass) RETURN count(*)

- name: q2
  gcore: >
    SELECT COUNT(*) MATCH (a:Person)-[:knows]-(b:Person), (a)<-[:hasCreator]-(:Comment)-[:replyOf]->(:Post)-[:hasCreator]->(b)
  reordered: >
    SELECT COUNT(*) MATCH (c:Comment)-[:replyOf]->(:Post)-[:hasCreator]->(b:Person), (b)-[:knows]-(a:Person)<-[:hasCreator]-(c)
  hand: >
    g.V().hasLabel('Person').as('a').map(both('knows').fold()).as('friends').select('a').in('hasCreator').hasLabel('Comment').
    out('replyOf').hasLabel('Post').out('hasCreator').hasLabel('Person').where(within('friends')).count()
  naive: >
    g.V().as('a').both('knows').as('b').V().where(eq('a')).in('hasCreator').as('c').out('replyOf').as('p').out('hasCreator').
    where(eq('b')).and(select('a').hasLabel('Person'), select('b').hasLabel('Person'), select('c').hasLabel('Comment'),
    select('p').hasLabel('Post')).count()
  cypher: >
    MATCH (a:Person)-[:knows]-(b:Person), (a)<-[:hasCreator]-(:Comment)-[:replyOf]->(:Post)-[:hasCreator]->(b) RETURN count(*)

- name: q3
  gcore: >
    SELECT COUNT(*) MATCH (a:Person)-[:knows]-(b:Person)-[:knows]-(c:Person)-[:knows]-(a),
    (a)-[:isLocatedIn]->(:City)-[:isPartOf]->(home:Country), (b)-[:isLocatedIn]->(:City)-[:isPartOf]->(home),
    (c)-[:isLocatedIn]->(:City)-[:isPartOf]->(home)
  reordered: >
    SELECT COUNT(*) MATCH (home:Country)<-[:isPartOf]-(:City)<-[:isLocatedIn]-(c:Person),
    (home)<-[:isPartOf]-(:City)<-[:isLocatedIn]-(b:Person), (home)<-[:isPartOf]-(:City)<-[:isLocatedIn]-(a:Person),
    (a)-[:knows]-(c), (c)-[:knows]-(b), (b)-[:knows]-(a)
  hand: >
    g.V().hasLabel('Person').as('a').out('isLocatedIn').hasLabel('City').out('isPartOf').hasLabel('Country').as('home').
    select('a').both('knows').hasLabel('Person').filter(out('isLocatedIn').hasLabel('City').out('isPartOf').where(eq('home'))).
    both('knows').hasLabel('Person').filter(out('isLocatedIn').hasLabel('City').out('isPartOf').where(eq('home'))).
    both('knows').where(eq('a')).count()
  naive: >
    g.V().as('a').both('knows').as('b').both('knows').as('c').both('knows').where(eq('a')).
    V().where(eq('a')).out('isLocatedIn').as('x').out('isPartOf').as('home').
    V().where(eq('b')).out('isLocatedIn').as('y').out('isPartOf').where(eq('home')).
    V().where(eq('c')).out('isLocatedIn').as('z').out('isPartOf').where(eq('home')).hasLabel('Country').
    and(select('a').hasLabel('Person'), select('b').hasLabel('Person'), select('c').hasLabel('Person'),
    select('x').hasLabel('City'), select('y').hasLabel('City'), select('z').hasLabel('City')).count()
  cypher: >
    MATCH (a:Person)-[:isLocatedIn]->(:City)-[:isPartOf]->(home:Country)
    MATCH (b:Person)-[:isLocatedIn]->(:City)-[:isPartOf]->(home) MATCH (c:Person)-[:isLocatedIn]->(:City)-[:isPartOf]->(home)
    MATCH (a)-[:knows]-(b)-[:knows]-(c)-[:knows]-(a) RETURN count(*)

- name: q4
  gcore: >
    SELECT COUNT(*) MATCH (:Tag)<-[:hasTag]-(m:Post|Comment)-[:hasCreator]->(:Person), (m)<-[:likes]-(:Person),
    (m)<-[:replyOf]-(:Comment)
  reordered: >
    SELECT COUNT(*) MATCH (:Comment)-[:replyOf]->(m:Post|Comment), (:Person)-[:likes]->(m),
    (:Person)<-[:hasCreator]-(m)-[:hasTag]->(:Tag)
  hand: >
    g.V().hasLabel('Post', 'Comment').as('m').in('replyOf').hasLabel('Comment').select('m').in('likes').hasLabel('Person').
    select('m').out('hasTag').hasLabel('Tag').select('m').out('hasCreator').hasLabel('Person').count()
  naive: >
    g.V().as('t').in('hasTag').as('m').out('hasCreator').as('p').V().where(eq('m')).in('likes').as('l').
    V().where(eq('m')).in('replyOf').hasLabel('Comment').and(select('t').hasLabel('Tag'), select('m').hasLabel('Post', 'Comment'),
    select('p').hasLabel('Person'), select('l').hasLabel('Person')).count()
  cypher: >
    MATCH (:Tag)<-[:hasTag]-(m)-[:hasCreator]->(:Person), (m)<-[:likes]-(:Person), (m)<-[:replyOf]-(:Comment)
    WHERE m:Post OR m:Comment RETURN count(*)
  kuzu: >
    MATCH (:Tag)<-[:hasTag]-(m:Post:Comment)-[:hasCreator]->(:Person), (m)<-[:likes]-(:Person), (m)<-[:replyOf]-(:Comment) RETURN count(*)

- name: q5
  gcore: SELECT COUNT(*) MATCH (s:Tag)<-[:hasTag]-(:Post|Comment)<-[:replyOf]-(:Comment)-[:hasTag]->(t:Tag) WHERE s <> t
  reordered: >
    SELECT COUNT(*) MATCH (c:Comment)-[:hasTag]->(t:Tag), (c)-[:replyOf]->(:Post|Comment)-[:hasTag]->(s:Tag) WHERE t <> s
  hand: >
    g.V().hasLabel('Comment').as('c').out('replyOf').hasLabel('Post', 'Comment').out('hasTag').hasLabel('Tag').as('s').
    select('c').out('hasTag').hasLabel('Tag').where(neq('s')).count()
  naive: >
    g.V().as('s').in('hasTag').as('m').in('replyOf').as('c').out('hasTag').where(neq('s')).hasLabel('Tag').
    and(select('s').hasLabel('Tag'), select('m').hasLabel('Post', 'Comment'), select('c').hasLabel('Comment')).count()
  cypher: >
    MATCH (s:Tag)<-[:hasTag]-(m)<-[:replyOf]-(:Comment)-[:hasTag]->(t:Tag) WHERE (m:Post OR m:Comment) AND s <> t RETURN count(*)
  kuzu: >
    MATCH (s:Tag)<-[:hasTag]-(m:Post:Comment)<-[:replyOf]-(:Comment)-[:hasTag]->(t:Tag) WHERE id(s) <> id(t) RETURN count(*)

- name: q6
  gcore: SELECT COUNT(*) MATCH (a:Person)-[:knows]-(:Person)-[:knows]-(c:Person)-[:hasInterest]->(:Tag) WHERE a <> c
  reordered: >
    SELECT COUNT(*) MATCH (:Tag)<-[:hasInterest]-(c:Person), (b:Person)-[:knows]-(c), (b)-[:knows]-(a:Person) WHERE c <> a
  hand: >
    g.V().hasLabel('Person').as('a').both('knows').hasLabel('Person').both('knows').where(neq('a')).barrier().hasLabel('Person').
    out('hasInterest').hasLabel('Tag').count()
  naive: >
    g.V().as('a').both('knows').as('b').both('knows').as('c').out('hasInterest').hasLabel('Tag').where('a', neq('c')).
    and(select('a').hasLabel('Person'), select('b').hasLabel('Person'), select('c').hasLabel('Person')).count()
  cypher: MATCH (a:Person)-[:knows]-(:Person)-[:knows]-(c:Person)-[:hasInterest]->(:Tag) WHERE a <> c RETURN count(*)

- name: q7
  gcore: >
    SELECT COUNT(*) MATCH (:Tag)<-[:hasTag]-(m:Post|Comment)-[:hasCreator]->(:Person)
    OPTIONAL (m)<-[:likes]-(:Person) OPTIONAL (m)<-[:replyOf]-(:Comment)
  reordered: >
    SELECT COUNT(*) MATCH (:Person)<-[:hasCreator]-(m:Post|Comment), (m)-[:hasTag]->(:Tag)
    OPTIONAL (:Comment)-[:replyOf]->(m) OPTIONAL (:Person)-[:likes]->(m)
  hand: >
    g.V().hasLabel('Post', 'Comment').as('m').out('hasTag').hasLabel('Tag').select('m').out('hasCreator').hasLabel('Person').
    select('m').optional(__.in('likes').hasLabel('Person')).select('m').optional(__.in('replyOf').hasLabel('Comment')).count()
  naive: >
    g.V().as('t').in('hasTag').as('m').out('hasCreator').as('p').optional(V().where(eq('m')).in('likes').hasLabel('Person')).
    optional(V().where(eq('m')).in('replyOf').hasLabel('Comment')).
    and(select('t').hasLabel('Tag'), select('m').hasLabel('Post', 'Comment'), select('p').hasLabel('Person')).count()
  cypher: >
    MATCH (:Tag)<-[:hasTag]-(m)-[:hasCreator]->(:Person) WHERE m:Post OR m:Comment
    OPTIONAL MATCH (m)<-[:likes]-(:Person) OPTIONAL MATCH (m)<-[:replyOf]-(:Comment) RETURN count(*)
  kuzu: >
    MATCH (:Tag)<-[:hasTag]-(m:Post:Comment)-[:hasCreator]->(:Person)
    OPTIONAL MATCH (m)<-[:likes]-(:Person) OPTIONAL MATCH (m)<-[:replyOf]-(:Comment) RETURN count(*)

- name: q8
  gcore: >
    SELECT COUNT(*) MATCH (s:Tag)<-[:hasTag]-(:Post|Comment)<-[:replyOf]-(c:Comment)-[:hasTag]->(t:Tag)
    WHERE NOT (c)-[:hasTag]->(s) AND s <> t
  reordered: >
    SELECT COUNT(*) MATCH (c:Comment)-[:hasTag]->(t:Tag), (c)-[:replyOf]->(:Post|Comment)-[:hasTag]->(s:Tag)
    WHERE t <> s AND NOT (s)<-[:hasTag]-(c)
  hand: >
    g.V().hasLabel('Comment').as('c').out('replyOf').hasLabel('Post', 'Comment').out('hasTag').hasLabel('Tag').as('s').
    select('c').not(out('hasTag').where(eq('s'))).out('hasTag').hasLabel('Tag').count()
  naive: >
    g.V().as('s').in('hasTag').as('m').in('replyOf').as('c').out('hasTag').where(neq('s')).hasLabel('Tag').
    not(select('c').out('hasTag').where(eq('s'))).
    and(select('s').hasLabel('Tag'), select('m').hasLabel('Post', 'Comment'), select('c').hasLabel('Comment')).count()
  cypher: >
    MATCH (s:Tag)<-[:hasTag]-(m)<-[:replyOf]-(c:Comment)-[:hasTag]->(t:Tag)
    WHERE (m:Post OR m:Comment) AND NOT (c)-[:hasTag]->(s) AND s <> t RETURN count(*)
  kuzu: >
    MATCH (s:Tag)<-[:hasTag]-(m:Post:Comment)<-[:replyOf]-(c:Comment)-[:hasTag]->(t:Tag)
    WHERE NOT (c)-[:hasTag]->(s) AND id(s) <> id(t) RETURN count(*)

- name: q9
  gcore: >
    SELECT COUNT(*) MATCH (a:Person)-[:knows]-(:Person)-[:knows]-(c:Person)-[:hasInterest]->(:Tag)
    WHERE NOT (a)-[:knows]-(c) AND a <> c
  reordered: >
    SELECT COUNT(*) MATCH (:Tag)<-[:hasInterest]-(c:Person), (b:Person)-[:knows]-(c), (b)-[:knows]-(a:Person)
    WHERE c <> a AND NOT (c)-[:knows]-(a)
  hand: >
    g.V().hasLabel('Person').as('a').map(both('knows').fold()).as('friends').unfold().hasLabel('Person').both('knows').
    where(neq('a').and(without('friends'))).barrier().hasLabel('Person').out('hasInterest').hasLabel('Tag').count()
  naive: >
    g.V().as('a').both('knows').as('b').both('knows').as('c').out('hasInterest').hasLabel('Tag').where('a', neq('c')).
    not(select('a').both('knows').where(eq('c'))).
    and(select('a').hasLabel('Person'), select('b').hasLabel('Person'), select('c').hasLabel('Person')).count()
  cypher: >
    MATCH (a:Person)-[:knows]-(:Person)-[:knows]-(c:Person)-[:hasInterest]->(:Tag)
    WHERE NOT (a)-[:knows]-(c) AND a <> c RETURN count(*)
