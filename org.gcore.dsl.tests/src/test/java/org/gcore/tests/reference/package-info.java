/**
 * The language by brute force, written from its reference. It reads the parsed model, and shares no code with name resolution,
 * the planner, the generator or the runtime.
 */
package org.gcore.tests.reference;
