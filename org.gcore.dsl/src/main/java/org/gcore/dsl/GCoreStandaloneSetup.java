package org.gcore.dsl;

/** Sets the language up outside Eclipse. */
public class GCoreStandaloneSetup extends GCoreStandaloneSetupGenerated {}
