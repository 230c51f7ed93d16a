/**
 * Reads the properties, finds the beans, and reports to Actuator and Micrometer. A class that names one of those two is
 * loaded only where the host has it.
 */
@NullMarked
package dev.wirecurses.spring.internal;

import org.jspecify.annotations.NullMarked;
