<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- The editor -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.gcore.dsl.ui.source" name="G-CORE" base-type="org.eclipse.core.runtime.text" file-extensions="gcore" priority="high"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.gcore.dsl.ui.source" editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="org.gcore.dsl.ui.source" icon="icons/gcore.png"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.gcore.dsl.ui.source" class="org.gcore.dsl.ui.editor.Colouring"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler contentType="org.gcore.dsl.ui.source" class="org.gcore.dsl.ui.editor.LiveProblems"/>
    <reconciler contentType="org.gcore.dsl.ui.source" class="org.gcore.dsl.ui.editor.ProposalKeys"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.autoEditStrategies">
    <autoEditStrategy contentType="org.gcore.dsl.ui.source" class="org.gcore.dsl.ui.editor.Closing"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.highlightReconcilers">
    <highlightReconciler contentType="org.gcore.dsl.ui.source" class="org.gcore.dsl.ui.editor.OccurrenceMarks"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
    <foldingReconciler contentType="org.gcore.dsl.ui.source" class="org.gcore.dsl.ui.editor.Folds"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="org.gcore.dsl.ui.source" class="org.gcore.dsl.ui.editor.ContentAssist"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.quickAssistProcessors">
    <quickAssistProcessor contentType="org.gcore.dsl.ui.source" class="org.gcore.dsl.ui.editor.QuickAssist"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider id="org.gcore.dsl.ui.hover" contentType="org.gcore.dsl.ui.source" class="org.gcore.dsl.ui.editor.NameHover"/>
    <hoverProvider id="org.gcore.dsl.ui.fixHover" contentType="org.gcore.dsl.ui.source" class="org.gcore.dsl.ui.editor.FixHover"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
    <characterPairMatcher contentType="org.gcore.dsl.ui.source" class="org.gcore.dsl.ui.editor.Brackets"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="org.gcore.dsl.ui.declaration" name="G-CORE declaration" targetId="org.eclipse.ui.DefaultTextEditor" class="org.gcore.dsl.ui.editor.Declarations"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.internal.genericeditor.ExtensionBasedTextEditor" class="org.gcore.dsl.ui.views.OutlinePages">
      <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
    </factory>
  </extension>

  <!-- Its commands. Their context is nested in the generic one, so that its keys win over other languages' plug-ins. -->
  <extension point="org.eclipse.ui.contexts">
    <context id="org.gcore.dsl.ui.editing" name="Editing G-CORE" parentId="org.eclipse.ui.genericeditor.genericEditorContext"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.gcore.dsl.ui.inEditor">
      <with variable="activeContexts">
        <iterate operator="or" ifEmpty="false">
          <equals value="org.gcore.dsl.ui.editing"/>
        </iterate>
      </with>
    </definition>
    <definition id="org.gcore.dsl.ui.withNature">
      <adapt type="org.eclipse.core.resources.IProject">
        <test property="org.eclipse.core.resources.projectNature" value="org.gcore.dsl.ui.nature"/>
      </adapt>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.gcore.dsl.ui" name="G-CORE"/>
    <command id="org.gcore.dsl.ui.format" name="Format" categoryId="org.gcore.dsl.ui" defaultHandler="org.gcore.dsl.ui.commands.FormatHandler"/>
    <command id="org.gcore.dsl.ui.comment" name="Toggle Comment" categoryId="org.gcore.dsl.ui" defaultHandler="org.gcore.dsl.ui.commands.CommentHandler"/>
    <command id="org.gcore.dsl.ui.rename" name="Rename..." categoryId="org.gcore.dsl.ui" defaultHandler="org.gcore.dsl.ui.commands.RenameHandler"/>
    <command id="org.gcore.dsl.ui.run" name="Run Query" categoryId="org.gcore.dsl.ui" defaultHandler="org.gcore.dsl.ui.run.RunHandler"/>
    <command id="org.gcore.dsl.ui.explain" name="Explain Query" categoryId="org.gcore.dsl.ui" defaultHandler="org.gcore.dsl.ui.run.RunHandler"/>
    <command id="org.gcore.dsl.ui.profile" name="Profile Query" categoryId="org.gcore.dsl.ui" defaultHandler="org.gcore.dsl.ui.run.RunHandler"/>
    <command id="org.gcore.dsl.ui.references" name="Find References" categoryId="org.gcore.dsl.ui" defaultHandler="org.gcore.dsl.ui.views.ReferencesHandler"/>
    <command id="org.gcore.dsl.ui.quickOutline" name="Quick Outline" categoryId="org.gcore.dsl.ui" defaultHandler="org.gcore.dsl.ui.views.QuickOutlineHandler"/>
    <command id="org.gcore.dsl.ui.readSchemas" name="Read Database Schemas" categoryId="org.gcore.dsl.ui" defaultHandler="org.gcore.dsl.ui.run.SchemasHandler"/>
    <command id="org.gcore.dsl.ui.writeType" name="Write Graph Type" categoryId="org.gcore.dsl.ui" defaultHandler="org.gcore.dsl.ui.commands.WriteTypeHandler"/>
    <command id="org.gcore.dsl.ui.exportHenshin" name="Export to Henshin" categoryId="org.gcore.dsl.ui" defaultHandler="org.gcore.dsl.ui.commands.ExportHandler"/>
    <command id="org.gcore.dsl.ui.toggleNature" name="Enable or Disable G-CORE" categoryId="org.gcore.dsl.ui" defaultHandler="org.gcore.dsl.ui.commands.NatureHandler"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.gcore.dsl.ui.format" sequence="M1+M2+F" contextId="org.gcore.dsl.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.gcore.dsl.ui.comment" sequence="M1+/" contextId="org.gcore.dsl.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.gcore.dsl.ui.comment" sequence="M1+M2+C" contextId="org.gcore.dsl.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.gcore.dsl.ui.rename" sequence="M2+M3+R" contextId="org.gcore.dsl.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.gcore.dsl.ui.run" sequence="M1+CR" contextId="org.gcore.dsl.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.gcore.dsl.ui.references" sequence="M1+M2+G" contextId="org.gcore.dsl.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.gcore.dsl.ui.quickOutline" sequence="M1+O" contextId="org.gcore.dsl.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <menu id="org.gcore.dsl.ui.menu" label="G-CORE" icon="icons/gcore.png">
        <visibleWhen>
          <reference definitionId="org.gcore.dsl.ui.inEditor"/>
        </visibleWhen>
        <command commandId="org.gcore.dsl.ui.run"/>
        <command commandId="org.gcore.dsl.ui.explain"/>
        <command commandId="org.gcore.dsl.ui.profile"/>
        <command commandId="org.eclipse.ui.views.showView" label="Show Gremlin">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.gcore.dsl.ui.gremlin"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Show Diagram">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.gcore.dsl.ui.diagram"/>
        </command>
        <command commandId="org.eclipse.ui.edit.text.open.hyperlink" label="Open Declaration"/>
        <command commandId="org.gcore.dsl.ui.references"/>
        <command commandId="org.gcore.dsl.ui.quickOutline"/>
        <command commandId="org.gcore.dsl.ui.rename"/>
        <command commandId="org.gcore.dsl.ui.format"/>
        <command commandId="org.gcore.dsl.ui.comment"/>
        <command commandId="org.gcore.dsl.ui.readSchemas"/>
        <command commandId="org.gcore.dsl.ui.writeType"/>
        <command commandId="org.gcore.dsl.ui.exportHenshin"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.projectConfigure?after=additions">
      <command commandId="org.gcore.dsl.ui.toggleNature" label="Enable G-CORE" icon="icons/gcore.png">
        <visibleWhen>
          <iterate ifEmpty="false">
            <adapt type="org.eclipse.core.resources.IProject">
              <test property="org.eclipse.core.resources.open"/>
            </adapt>
            <not>
              <reference definitionId="org.gcore.dsl.ui.withNature"/>
            </not>
          </iterate>
        </visibleWhen>
      </command>
      <command commandId="org.gcore.dsl.ui.toggleNature" label="Disable G-CORE">
        <visibleWhen>
          <iterate ifEmpty="false">
            <reference definitionId="org.gcore.dsl.ui.withNature"/>
          </iterate>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <!-- The builder -->
  <extension id="builder" name="G-CORE Builder" point="org.eclipse.core.resources.builders">
    <builder hasNature="true">
      <run class="org.gcore.dsl.ui.build.Builder"/>
    </builder>
  </extension>
  <extension id="nature" name="G-CORE" point="org.eclipse.core.resources.natures">
    <runtime>
      <run class="org.gcore.dsl.ui.build.Nature"/>
    </runtime>
    <builder id="org.gcore.dsl.ui.builder"/>
  </extension>
  <extension id="problem" name="G-CORE Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="true"/>
  </extension>
  <extension id="scriptProblem" name="G-CORE Script Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <persistent value="true"/>
  </extension>

  <!-- Views, running, the wizard and the preferences -->
  <extension point="org.eclipse.ui.views">
    <category id="org.gcore.dsl.ui" name="G-CORE"/>
    <view id="org.gcore.dsl.ui.gremlin" name="Gremlin" category="org.gcore.dsl.ui" icon="icons/gcore.png" class="org.gcore.dsl.ui.views.GremlinView"/>
    <view id="org.gcore.dsl.ui.results" name="G-CORE Results" category="org.gcore.dsl.ui" icon="icons/gcore.png" class="org.gcore.dsl.ui.run.ResultsView"/>
    <view id="org.gcore.dsl.ui.diagram" name="G-CORE Diagram" category="org.gcore.dsl.ui" icon="icons/gcore.png" class="org.gcore.dsl.ui.views.DiagramView"/>
    <view id="org.gcore.dsl.ui.graphs" name="G-CORE Graphs" category="org.gcore.dsl.ui" icon="icons/database.png" class="org.gcore.dsl.ui.views.GraphsView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="*">
      <view id="org.gcore.dsl.ui.gremlin" relative="org.eclipse.ui.views.ProblemView" relationship="stack" visible="false"/>
      <view id="org.gcore.dsl.ui.results" relative="org.eclipse.ui.editorss" relationship="right" ratio="0.45" visible="false"/>
      <view id="org.gcore.dsl.ui.diagram" relative="org.gcore.dsl.ui.results" relationship="stack" visible="false"/>
      <view id="org.gcore.dsl.ui.graphs" relative="org.eclipse.ui.views.ContentOutline" relationship="stack" visible="false"/>
    </perspectiveExtension>
    <perspectiveExtension targetID="org.eclipse.ui.resourcePerspective">
      <newWizardShortcut id="org.gcore.dsl.ui.newProject"/>
      <newWizardShortcut id="org.gcore.dsl.ui.newFile"/>
      <viewShortcut id="org.gcore.dsl.ui.graphs"/>
      <viewShortcut id="org.gcore.dsl.ui.gremlin"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.debug.ui.launchShortcuts">
    <shortcut id="org.gcore.dsl.ui.query" label="G-CORE Query" modes="run" icon="icons/gcore.png" class="org.gcore.dsl.ui.run.RunShortcut">
      <contextualLaunch>
        <enablement>
          <with variable="selection">
            <count value="1"/>
            <iterate>
              <adapt type="org.eclipse.core.resources.IFile">
                <test property="org.eclipse.core.resources.contentTypeId" value="org.gcore.dsl.ui.source"/>
              </adapt>
            </iterate>
          </with>
        </enablement>
      </contextualLaunch>
    </shortcut>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.gcore.dsl.ui" name="G-CORE"/>
    <wizard id="org.gcore.dsl.ui.newProject" name="G-CORE Project" category="org.gcore.dsl.ui" project="true" icon="icons/gcore.png" class="org.gcore.dsl.ui.NewProjectWizard">
      <description>Create a G-CORE project</description>
    </wizard>
    <wizard id="org.gcore.dsl.ui.newFile" name="G-CORE File" category="org.gcore.dsl.ui" icon="icons/gcore.png" class="org.gcore.dsl.ui.NewFileWizard">
      <description>Create a G-CORE file</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.gcore.dsl.ui.preferences" name="G-CORE" class="org.gcore.dsl.ui.PreferencePage"/>
  </extension>
</plugin>
