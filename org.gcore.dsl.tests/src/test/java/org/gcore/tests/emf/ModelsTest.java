package org.gcore.tests.emf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gcore.tests.support.Gcore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** EMF models as graphs. */
class ModelsTest {
    static final Path LIBRARY = Gcore.ROOT.resolve("examples/library.xmi");

    private static final String ECORE = "http://www.eclipse.org/emf/2002/Ecore";
    private static final String NAMESPACES =
            "xmi:version='2.0' xmlns:xmi='http://www.omg.org/XMI' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'";

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    /** With a class Thing, which has these features. */
    private void metamodel(String name, String features, String others) throws IOException {
        write(name, """
                <ecore:EPackage %s xmlns:ecore='%s' name='t' nsURI='urn:t' nsPrefix='t'>
                <eClassifiers xsi:type='ecore:EClass' name='Thing'>
                <eStructuralFeatures xsi:type='ecore:EReference' name='next' upperBound='-1' eType='#//Thing'/>
                %s</eClassifiers>%s</ecore:EPackage>""".formatted(NAMESPACES, ECORE, features, others));
    }

    private static String attribute(String name, String type) {
        return "<eStructuralFeatures xsi:type='ecore:EAttribute' name='%s' eType='ecore:EDataType %s'/>"
                .formatted(name, type);
    }

    private Path thing(String name, String attributes, String body) throws IOException {
        return write(name, "<t:Thing " + NAMESPACES + " xmlns:t='urn:t' " + attributes + ">\n" + body + "</t:Thing>");
    }

    @Test
    void objectsHaveTheirSupertypesDefaultsAndReferences() {
        assertThat(Gcore.query("""
                        SELECT id(b), labels(a), b.genre, b.rare, b.price, b.topics, r.joined
                        MATCH (r)-[:borrowed]->(b {year = 1865})-[:authors]->(a)-[:wrote]->(b)<-[:books]-(:Library)""", LIBRARY).rows())
                .isEqualTo(
                        "[['//@books.3',['Author','Person'],'novel',false,9.9,null,{'timestamp':'2020-01-31T10:00:00'}]]");
    }

    @Test
    void aMetamodelIsAModelToo() {
        assertThat(Gcore.query("""
                        SELECT c.name, f.name, t.name MATCH (c:EClass)-[:eSuperTypes]->({name = 'Person'}),
                          (c)-[:eStructuralFeatures]->(f:EAttribute)-[:eType]->(t)""", LIBRARY.resolveSibling("library.ecore")).rows())
                .isEqualTo("[['Reader','joined','EDate']]");
    }

    @Test
    void theTypeComesFromTheMetamodel() throws IOException {
        Files.copy(LIBRARY.resolveSibling("library.ecore"), folder.resolve("any name.ecore"));
        Path empty = write("empty.library", "<l:Library " + NAMESPACES + " xmlns:l='urn:gcore:library'/>");
        assertThat(Gcore.command("schema", "--graph", empty).out())
                .contains(
                        "(:Author:Person {born OPTIONAL INTEGER, name STRING}) COUNT 0",
                        "topics OPTIONAL SET OF STRING",
                        "(:Library)-[:people]->(:Person) UNIQUE TARGET COUNT 0",
                        "(:Book)-[:sequel]->(:Book) UNIQUE SOURCE COUNT 0")
                .doesNotContain("EClass");
        for (Path model : List.of(LIBRARY, LIBRARY.resolveSibling("library.ecore"))) {
            Path type = write(
                    "type.gcore", Gcore.command("schema", "--graph", model).out());
            assertThat(Gcore.command("schema", "--graph", model, "--check", type))
                    .isEqualTo(new Gcore.Outcome(0, "", ""));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"../../meta/t.ecore", "platform:/resource/meta/t.ecore"})
    void followsSchemaLocationAndReferencesToOtherFiles(String location) throws IOException {
        metamodel(
                "meta/t.ecore", attribute("n", "platform:/plugin/org.eclipse.emf.ecore/model/Ecore.ecore#//ELong"), "");
        thing("data/b.xmi", "n='2'", "<next href='sub/a.xmi#first'/>");
        Path model = thing(
                "data/sub/a.xmi",
                "xsi:schemaLocation='urn:t " + location + "' xmi:id='first' n='1'",
                "<next href='../b.xmi#/'/>");
        assertThat(Gcore.query("SELECT id(a), id(b), b.n MATCH (a {n = 1})-[:next]->(b)-[:next]->(a)", model)
                        .rows())
                .isEqualTo("[['first','../b.xmi#/',2]]");
    }

    @Test
    void aReferenceThatLeadsNowhereIsReportedAndNoServerIsAsked() throws IOException {
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            String address = "http://127.0.0.1:" + server.getLocalPort();
            metamodel("t.ecore", "", "");
            Path model = thing(
                    "a.xmi",
                    "xsi:schemaLocation='urn:t " + address + "/t.ecore' next='//@none.0'",
                    "<next href='gone.xmi#/'/><next href='" + address + "/b.xmi#/'/>");
            Gcore.Outcome outcome = Gcore.query("SELECT COUNT(*) MATCH (a) WHERE NOT (a)-->()", model);
            assertThat(outcome.rows()).isEqualTo("[[1]]");
            assertThat(outcome.err())
                    .contains(
                            "a.xmi:1:1: warning: the reference to '//@none.0'",
                            "'gone.xmi#/' cannot be resolved",
                            "only local files");
            server.setSoTimeout(1);
            assertThatThrownBy(server::accept).isInstanceOf(SocketTimeoutException.class);
        }
    }

    @Test
    void aDataTypeOfTheMetamodelIsTextAndRunsNoCode() throws IOException {
        metamodel(
                "t.ecore",
                attribute("log", "#//Log") + attribute("any", ECORE + "#//EJavaObject"),
                "<eClassifiers xsi:type='ecore:EDataType' name='Log' instanceClassName='java.io.FileWriter'/>");
        Path log = folder.resolve("made");
        Gcore.Outcome outcome =
                Gcore.query("SELECT a.any, a.log MATCH (a)", thing("a.xmi", "any='ACED' log='" + log + "'", ""));
        assertThat(outcome.rows()).isEqualTo("[['ACED','" + log + "']]");
        assertThat(outcome.err()).contains("the key 'log' has values that G-CORE has no type for");
        assertThat(log).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '"', textBlock = """
            year="1812" => year="old" => :11:1: error: 'old' is not of the type of the feature 'year'
            year="1812" => age="1" => :11:1: error: the class Book has no feature 'age'
            library:Reader => library:Person => :19:1: error: the metamodel has no class 'Person'
            xmlns:library="urn:gcore:library" => xmlns:library="urn:other" => :3:1: error: no metamodel has the namespace 'urn:other'
            ?> => ?><!DOCTYPE a [<!ENTITY e 'x'>]> => :1:1: error: a model with a DOCTYPE is not read
            </topics> => </topic> => :5:1: error: not valid XML
            """)
    void aBadModelIsRefusedAtItsLine(String old, String fresh, String said) throws IOException {
        Files.copy(LIBRARY.resolveSibling("library.ecore"), folder.resolve("library.ecore"));
        Path model = write("a.xmi", Files.readString(LIBRARY).replace(old, fresh));
        assertThat(Gcore.query("SELECT a MATCH (a)", model).err()).startsWith(model + said);
    }
}
