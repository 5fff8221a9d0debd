package org.gcore.dsl.validation;

import org.eclipse.emf.ecore.EObject;
import org.gcore.dsl.diagnostics.Report;
import org.gcore.dsl.scoping.Names;

/** The checks of one topic. They see each object of a model that has no syntax error. */
abstract class Check {
    final Names names;
    final Report report;

    Check(Names names, Report report) {
        this.names = names;
        this.report = report;
    }

    abstract void check(EObject object);
}
