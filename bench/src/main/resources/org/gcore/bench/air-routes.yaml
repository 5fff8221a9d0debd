# On Kelvin Lawrence's air-routes data. The form is that of social.yaml.
- name: one stop
  gcore: SELECT via.code MATCH (:airport {code = 'AUS'})-[:route]->(via)-[:route]->(:airport {code = 'SYD'})
  reordered: SELECT via.code MATCH (:airport {code = 'SYD'})<-[:route]-(via)<-[:route]-(:airport {code = 'AUS'})
  hand: >
    g.V().has('airport', 'code', 'SYD').in('route').aggregate('before').limit(1).
    V().has('airport', 'code', 'AUS').out('route').where(within('before')).values('code')
  naive: >
    g.V().as('a').out('route').as('via').V().where(eq('via')).out('route').has('airport', 'code', 'SYD').
    where(select('a').has('airport', 'code', 'AUS')).select('via').values('code')
  cypher: "MATCH (:airport {code: 'AUS'})-[:route]->(via)-[:route]->(:airport {code: 'SYD'}) RETURN via.code"

- name: busiest airports
  gcore: SELECT a.code, COUNT(*) AS n MATCH (a:airport)-[:route]->() GROUP BY a ORDER BY n DESC, a.code LIMIT 10
  reordered: SELECT a.code, COUNT(*) AS n MATCH ()<-[:route]-(a:airport) GROUP BY a ORDER BY n DESC, a.code LIMIT 10
  hand: >
    g.V().hasLabel('airport').order().by(outE('route').count(), desc).by('code').limit(10).
    project('code', 'n').by('code').by(outE('route').count())
  naive: >
    g.V().as('a').out('route').where(select('a').hasLabel('airport')).groupCount().by(select('a').values('code')).
    unfold().order().by(values, desc).by(keys).limit(10)
  cypher: MATCH (a:airport)-[:route]->() WITH a, count(*) AS n RETURN a.code AS code, n ORDER BY n DESC, code LIMIT 10

- name: airports in reach
  runtime: true
  gcore: SELECT COUNT(*) MATCH (:airport {code = 'AUS'})-/<:route+>/->()
  hand: g.V().has('airport', 'code', 'AUS').repeat(out('route').dedup()).emit().count()
  cypher: "MATCH (:airport {code: 'AUS'})-[:route*]->(b) RETURN count(DISTINCT b)"
  translated: false
