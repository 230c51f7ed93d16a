/**
 * The Spring Boot starter. It runs a {@link dev.wirecurses.server.CursesServer} for as long as the application context
 * runs, set up from the {@code wirecurses.*} properties and from the context's beans.
 */
@NullMarked
package dev.wirecurses.spring;

import org.jspecify.annotations.NullMarked;
