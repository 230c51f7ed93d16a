/**
 * The admin console. {@code AdminContext} is what one server's admins share, and each admin has a {@code Console} of tabs.
 * Nothing here runs or listens unless an admin is connected or a recording is being made. Not API.
 */
@NullMarked
package dev.wirecurses.server.internal.admin;

import org.jspecify.annotations.NullMarked;
