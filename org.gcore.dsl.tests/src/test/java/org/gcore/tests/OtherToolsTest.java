package org.gcore.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.gcore.tests.support.Gcore;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the formats of other tools can say beyond the samples. {@link ReadGraph#write} explains the signs in the tables. */
class OtherToolsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', nullValues = "-", textBlock = """
            n.csv: code:ID{id-type:string, label:Shop},:LABEL¶7,Open => (7:Open:Shop code='7') => -
            n.csv: a:ID(P),b:ID(P)¶x,1¶y,2 § r.csv: :START_ID(P),:END_ID(P),:END_ID(P),:TYPE¶x1,y,2,R => (P:x1:n a='x' b=1) (P:y2:n a='y' b=2) P:x1-[:R]->P:y2 => -
            n.csv: :ID,a:datetime{timezone:Europe/Oslo},b:time{timezone:+02:00},c:time,d:localdatetime¶1,2020-07-01T12:00,10:30,214032.5-0100,2015-W30-2T2140 => (1:n a=2020-07-01T10:00 b=08:30 c=22:40:32.500 d=2015-07-21T21:40) => -
            n.csv: :ID,d:date[]¶1,20150721;2015-203;2016-02;2015-Q2-60 => (1:n d=2015-05-30|2015-07-21|2015-07-22|2016-02-01) => -
            n.csv: :ID,"v:vector{coordinateType:float,dimensions:2}",p:point{crs:WGS-84},big:long¶1,2;1,"{x:1}",99999999999999999999¶2,3;4,, => (1:n big='99999999999999999999' p='{x:1}' v='2;1') (2:n v='3;4') => 'v'; 'p'; 'big'
            n.csv: :ID,:ACTION,:+LABEL,ok:boolean¶1,CREATE,A,no => (1:A ok=false) => anything but true
            shops_header.csv: :ID|n:int § shops_1.csv: 1|2 § shops_2.csv: 2|3 § near-header.csv: :START_ID|:END_ID § near.csv: 1|2 => (1:shops n=2) (2:shops n=3) 1-[:near]->2 => -
            headers/Shop.csv: id:ID(Shop) § data/Shop/part-00000.csv: 1 § data/Shop/part-00001.csv: § data/Shop/_SUCCESS: => (Shop:1:Shop id=1) => -
            a.csv: ~id,~label,x:Double(single),t:String(set)[]¶1,A,-Infinity,a\\;b;c § b.csv: ~id,y:Float,x:Double(single)¶1,NaN,-Infinity => (1:A t='a;b'|'c' x=-Infinity) => NaN under the key 'y'
            nodes/a.csv: ~id,~label¶1,A § edges/r.csv: ~id,~label,~from,~to,~fromLabels,~toLabels¶2,r,1,1,A,A § config.json: {} => (1:A) 1-[2:r]->1 => -
            n.csv: :ID¶1 § old/n.csv: :ID¶1 § notes/todo.csv: what¶x § notes/void.csv: => (1:n) => the file is empty; names neither; taken for a copy
            t.csv: a¶1 § more/u.csv: b¶2 => (:t a=1) => subfolders are left out
            a.csv: _id,_labels,name,_start,_end,_type,name¶0,:A:B,"[""x"",""y""]",,,,¶,,,0,1,R,z => (0:A:B name='x'|'y') (1) 0-[:R name='z']->1 => not exported
            a.csv: _id:id,_labels:label,n:long,p:point,_start:id,_end:id,_type:label¶0,:A,3,"{""x"":1}",,,¶,,,,0,0,R => (0:A n=3 p='{"x":1}') 0-[:R]->0 => 'p'
            dynamic/person_0_0.csv: id|seen¶1|2010-02-14T15:32:10.447+0000 § dynamic/person_1_0.csv: id|seen¶2| § dynamic/person_knows_person_0_0.csv: Person.id|Person.id¶1|2 § dynamic/person_email_emailaddress_0_0.csv: Person.id|email¶1|a¶1|b § updateStream_0_0_forum.csv: 1|2|3 => (person:1:person email='a'|'b' id=1 seen=2010-02-14T15:32:10.447) (person:2:person id=2) person:1-[:knows]->person:2 => updates are left out
            dynamic/Person/part-0.csv: id|language|LocationCityId¶1|en;fr|1 § static/Place/part-0.csv: id¶1 § static/Organisation/part-0.csv: id¶1 § dynamic/Person_workAt_Company/part-0.csv: PersonId|CompanyId|workFrom¶1|1|2001 => (Person:1:Person LocationCityId=1 id=1 language='en'|'fr') (Organisation:1:Organisation id=1) (Place:1:Place id=1) Person:1-[:isLocatedIn]->Place:1 Person:1-[:workAt workFrom=2001]->Organisation:1 => -
            n.csv: :ID¶1 § m.csv: :LABEL,n:int¶A,2.0 => (:A n=2) (1:n) => -
            shops-header.csv: :ID,name => `` => name its folder
            tag_0_0.csv: id|name¶1|"Odd"_One § tag_near_tag_0_0.csv: Tag.id|Tag.id¶1|1 => (tag:1:tag id=1 name='"Odd"_One') tag:1-[:near]->tag:1 => -
            Tag/part-0.csv: id|name¶1|"\\"Odd\\"_One" § Tag_near_Tag/part-0.csv: Tag1Id|Tag2Id¶1|1 => (Tag:1:Tag id=1 name='"Odd"_One') Tag:1-[:near]->Tag:1 => -
            g.edgelist: # two edges¶a b {'w': 2.5, 'ok': True, 's': 'True x'}¶b  c {} => (a) (b) (c) a-[:g ok=true s='True x' w=2.5]->b b-[:g]->c => -
            g.sif: a pp b c¶d¶a pp b => (a) (b) (c) (d) a-[:pp]->b a-[:pp]->c => repeated
            g.sif: a one→binds to→b two => (a one) (b two) a one-[:binds to]->b two => -
            """)
    void tablesAndLists(String files, String graph, String warned) throws IOException {
        ReadGraph.of(ReadGraph.write(folder, files), null).assertIs(graph, warned);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', nullValues = "-", textBlock = """
            g.txt: # Nodes: 3¶# FromNodeId→ToNodeId¶1→2¶2→3 => edge_list => (1) (2) (3) 1-[:g]->2 2-[:g]->3
            out.g: % sym¶1 2 0.5 99¶2  1 3 100 # late => edge_list => (1) (2) 1-[:out column4=99 weight=0.5]->2 2-[:out column4=100 weight=3]->1
            g.csv: ant,"b, c"¶"b, c",ant => edge_list => (ant) (b, c) ant-[:g]->b, c b, c-[:g]->ant
            g.txt: km from to¶3 a b => edge_list => (a) (b) a-[:g km=3]->b
            g.csv: # links¶,target_id,source_id¶0,#a,#b¶# more¶1,#b,c => edges => (#b) (#a) (c) #b-[:g column1=0]->#a c-[:g column1=1]->#b
            """)
    void aWarningNamesTheFormat(String files, String format, String graph) throws IOException {
        Path file = ReadGraph.write(folder, files);
        assertThat(Gcore.query("SELECT 1", file).err()).contains("--graph-format " + format + " ");
        ReadGraph.of(file, format).assertIs(graph, null);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', nullValues = "-", textBlock = """
            a.json: [{"type":"relationship","id":"1","label":"R","start":{"id":"0","labels":["A"]},"end":{"id":"0"}},{"type":"node","id":"0","properties":{"p":{"x":1}}}] => (0:A p='{"x":1}') 0-[1:R]->0 => 'p'
            a.json: [{"n":{"identity":0,"labels":["A"],"properties":{}},"r":{"identity":1,"start":0,"end":0,"type":"R","properties":{"k":1}}}] => (0:A) 0-[1:R k=1]->0 => -
            a.json: [{"id":1,"label":"A","name":"x"},{"id":2,"label":"r","outV":1,"inV":1}] => (1:A) 1-[2:r]->1 => 'name' is not read
            a.json: {"nodes":{"0":{"type":"node","id":"0","labels":["A"]}},"rels":{}} => (0:A) => -
            a.json: {"u":{"type":"node","id":"0"},"n":1}¶{"p":{"rels":[{"id":"1","type":"relationship","label":"R","start":{"id":"0"},"end":{"id":"2"}}]}} => (0) (2) 0-[1:R]->2 => under 'n'
            a.json: {"directed":false,"graph":{"name":"g"},"nodes":[{"id":[0,1],"x":NaN,"l":[1,1]}],"edges":[{"source":[0,1],"target":[0,1],"key":0}]} => ([0,1] l=1) [0,1]-[ key=0]->[0,1] => undirected; own attributes; NaN; repeats a value
            a.json: {"links":[{"source":1,"target":0}],"nodes":[{"name":"a"},{"name":"b"}]} => (0 name='a') (1 name='b') 1-[]->0 => -
            a.json: {"nodes":[{"name":"a"},{"name":"b"}],"links":[{"source":"a","target":{"index":1}}]} => (0 name='a') (1 name='b') 0-[]->1 => -
            a.json: {"nodes":[{"id":"a"},{"id":"b"}],"links":[{"source":1,"target":0}]} => (a) (b) b-[]->a => -
            a.json: {"directed":false,"nodes":[{"id":1},{"id":2}],"adjacency":[[{"id":2,"w":3}],[{"id":1,"w":3}]]} => (1) (2) 1-[ w=3]->2 => undirected
            a.json: {"graph":{"nodes":{"a":{"metadata":{"k":1}}},"edges":[{"source":"a","target":"a"}]}} => (a k=1) a-[]->a => -
            a.cyjs: {"data":{},"elements":[{"data":{"source":1,"target":"1"},"classes":"x y"},{"data":{"id":"1"},"position":{"x":2}}]} => (1 x=2) 1-[:x:y]->1 => -
            a.json: {"mode":"EXTENDED","vertices":[{"_id":"1","_type":"vertex","w":{"type":"float","value":1},"l":{"type":"list","value":[{"type":"string","value":"a"}]}}],"edges":[{"_id":"2","_outV":"1","_inV":"1","_label":"r"}]} => (1 l='a' w=1.0) 1-[2:r]->1 => -
            a.json: {"n":1,"_id":1,"_outE":[{"_id":3,"_label":"r","_inV":2}]}¶{"_id":2,"_inE":[{"_id":3,"_label":"r","_outV":1}]} => (1 n=1) (2) 1-[3:r]->2 => -
            a.json: {"id":1,"properties":{"m":[{"value":{"@type":"g:Map","@value":["a",1]},"properties":{"since":1}}],"d":[{"value":{"@type":"gx:Duration","@value":"PT1H"}}]}} => (1 d='PT1H' m='{"a":1}') => properties of the property 'm'; 'm'; 'd'
            a.json: {"nodes":[{"id":1,"properties":{"a":[[1]],"b":99999999999999999999,"c":{"x":1}}}]} => (1 a='[1]' b='99999999999999999999' c='{"x":1}') => 'a'; 'b'; 'c'
            a.txt: Creator "x"¶# note¶graph [ directed 1 node [ id 1 label "A &amp; &#235;&eacute;" k 1 k 2 graphics [ x 1.5 ] ] edge [ source 1 target 1 w -INF l "_networkx_list_start" l "a" ] ] => (1 graphics='{"x":1.5}' k=1|2 label='A & ëé') 1-[ l='a' w=-Infinity]->1 => 'graphics'
            a.xml: <graphml><key id="v" attr.type="vector_float"/><key id="o" attr.type="python_object"/><graph><node id="a"><data key="v">0x1.8p+1, 2</data><data key="o">x</data></node><node id="b"/><edge id="1" source="a" target="b"/><edge id="1" source="b" target="a"/></graph></graphml> => (a o='x' v=2.0|3.0) (b) a-[ id=1]->b b-[ id=1]->a => 'o'; ids of edges repeat
            a.xml: <gexf xmlns:viz="v"><graph defaultedgetype="directed"><attributes class="node"><attribute id="0" title="t" type="liststring"/><attribute id="1" title="n" type="integer"><default>5</default></attribute></attributes><nodes><node id="a" label="A" start="2020-01-31"><attvalues><attvalue for="0" value="x|y"/></attvalues><viz:size value="2"/><nodes><node id="b"><attvalues><attvalue for="1" value="1" start="1"/><attvalue for="1" value="2" start="2"/></attvalues></node></nodes></node></nodes><edges><edge source="a" target="b" kind="k" weight="2"/></edges></graph></gexf> => (b n=1|2 pid='a') (a label='A' n=5 size=2.0 start=2020-01-31 t='x'|'y') a-[:k weight=2.0]->b => the times at which 'n'
            """)
    void documents(String files, String graph, String warned) throws IOException {
        ReadGraph.of(ReadGraph.write(folder, files), null).assertIs(graph, warned);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', nullValues = "-", textBlock = """
            g.kryo: x => g.kryo: error: this is Gryo, which is not read
            g.net: *Vertices 2¶1 "a" => g.net: error: this is a Pajek network
            g.json: [{"numberVerification":[]}] => g.json: error: this is Cytoscape's CX
            g: digraph g { a -> b } => g: error: this is Graphviz DOT
            n.csv: ~id,x:Int(single)¶1,1¶1,2 => n.csv:3:1: error: the node id 1 is repeated, with another value
            n.csv: ~id¶1¶2 § e.csv: ~id,~from,~to¶x,1,2¶x,2,1 => e.csv:3:1: error: the edge id x is repeated, with other ends
            n.csv: :ID,:ACTION¶1,DELETE => n.csv:2:1: error: this row changes a database
            n.csv: :ID,t:time{timezone:Mars}¶1,10:00 => n.csv:2:1: error: unknown time zone 'Mars'
            n-header.csv: :ID,a § n-1.csv: 1,a¶2 => n-1.csv:2:1: error: this row has 1 fields, but the header has 2
            g.gml: graph [¶node [ id 1 label "a ] ] => g.gml:2:1: error: this string has no closing quote
            g.gml: graph [ directed 1¶edge [ source 1 target 2 ] ] => g.gml:2:1: error: there is no node with the id 1
            g.sif: a pp b¶a pp => g.sif:2:1: error: this line names a node and an interaction, but no target
            g.edgelist: 1 2¶3 => g.edgelist:2:1: error: expected a source and a target
            g.json: {"nodes":[{"id":"a"}],"links":[¶{"source":"a"}]} => g.json:2:1: error: this element has no "target"
            """)
    void isRefusedWithItsPlaceAndCause(String files, String error) throws IOException {
        Gcore.Outcome outcome = Gcore.query("SELECT 1", ReadGraph.write(folder, files));
        assertThat(outcome.status()).isOne();
        assertThat(outcome.err()).hasLineCount(1).contains(error);
    }
}
