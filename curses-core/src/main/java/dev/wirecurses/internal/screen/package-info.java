/**
 * What lives as long as an app: its windows and panels, the picture that they are copied into, its events and timers,
 * and the modes that it has asked for. Nothing here knows of bytes or links; {@code Attachments} is the way out.
 */
@NullMarked
package dev.wirecurses.internal.screen;

import org.jspecify.annotations.NullMarked;
