/** The Eclipse plug-in. It shows what {@code org.gcore.dsl.ide} answers, and holds no language logic. */
package org.gcore.dsl.ui;
