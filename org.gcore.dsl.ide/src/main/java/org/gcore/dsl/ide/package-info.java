/** What all editors share. Internal, like the packages beneath. */
package org.gcore.dsl.ide;
