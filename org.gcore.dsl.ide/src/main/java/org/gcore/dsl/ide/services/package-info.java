/**
 * Each class answers one question of an editor from an analysis of {@code workspace}. None knows an editor or a
 * protocol.
 */
package org.gcore.dsl.ide.services;
