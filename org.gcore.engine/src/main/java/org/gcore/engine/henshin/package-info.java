/** Turns queries into the rules of a Henshin module. It reads the model of a checked source, and uses none of Henshin's classes. */
package org.gcore.engine.henshin;
