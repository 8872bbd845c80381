/** Reads where a project of a build tool or an IDE keeps its sources, resources and libraries. */
@NullMarked
package dev.pagelens.internal.launch.project;

import org.jspecify.annotations.NullMarked;
