package org.gcore.dsl.generator

import com.google.inject.Inject
import org.eclipse.emf.ecore.resource.Resource
import org.eclipse.xtext.generator.AbstractGenerator
import org.eclipse.xtext.generator.IFileSystemAccess2
import org.eclipse.xtext.generator.IGeneratorContext
import org.eclipse.xtext.resource.XtextResource
import org.gcore.dsl.GCoreCompiler

/** Writes {@code x.groovy} for {@code x.gcore} into the default output folder of Xtext's tools. A source with errors gets none. */
class GCoreGenerator extends AbstractGenerator {
    @Inject GCoreCompiler compiler

    override void doGenerate(Resource resource, IFileSystemAccess2 files, IGeneratorContext context) {
        val compilation = compiler.generate(compiler.check(resource as XtextResource))
        if (!compilation.hasErrors) {
            files.generateFile(resource.URI.trimFileExtension.appendFileExtension('groovy').lastSegment, compilation.script.text)
        }
    }
}
