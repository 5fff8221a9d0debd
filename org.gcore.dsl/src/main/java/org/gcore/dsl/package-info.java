/**
 * The grammar, and the one entry point to the compiler, which runs the stages in the packages beneath. Internal, like
 * all of those.
 */
package org.gcore.dsl;
