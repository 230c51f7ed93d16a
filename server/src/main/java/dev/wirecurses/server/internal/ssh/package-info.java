/** SSH: MINA SSHD's protocol engine on our own Netty sockets, with one kind of channel and nothing else. */
@NullMarked
package dev.wirecurses.server.internal.ssh;

import org.jspecify.annotations.NullMarked;
