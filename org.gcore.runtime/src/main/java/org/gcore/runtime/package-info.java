/**
 * What generated scripts call. Scripts that users keep depend on every public member here, so none may change; the
 * packages under {@code internal} may.
 *
 * <p>A {@code place} argument is a position in the G-CORE source, {@code LINE:COLUMN}, after the file's path if the file
 * is an imported one. It only goes into a {@link org.gcore.runtime.QueryException}.
 */
package org.gcore.runtime;
