/** What is added to methods of the JDK that are not recorded but must tell the probe something. */
@NullMarked
package dev.pagelens.internal.instrument.hooks;

import org.jspecify.annotations.NullMarked;
