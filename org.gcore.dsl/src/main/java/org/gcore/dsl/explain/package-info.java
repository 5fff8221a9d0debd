/** Tells a plan in plain words, with where each part runs. It reads {@code plan}, and asks {@code gremlin} for the cut. */
package org.gcore.dsl.explain;
