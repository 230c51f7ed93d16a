package dev.wirecurses.bench.load;

import static java.util.Objects.requireNonNull;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;
import org.apache.sshd.client.SshClient;
import org.apache.sshd.client.channel.ChannelShell;
import org.apache.sshd.client.session.ClientSession;
import org.apache.sshd.common.SshConstants;
import org.apache.sshd.common.util.buffer.Buffer;
import org.jspecify.annotations.Nullable;

/** An SSH client on an xterm. Each step starts the next, so no thread waits. */
final class SshCaller extends Caller {
    private volatile @Nullable ClientSession session;
    private volatile @Nullable ChannelShell shell;
    private volatile boolean cut;

    SshCaller(SshClient client, int port, Origin origin, Consumer<ByteBuf> onOutput) {
        super(origin, onOutput);
        attempt(() -> client.connect("load", "127.0.0.1", port, null, origin.address())
                .addListener(
                        connecting -> attempt(() -> logIn(connecting.verify().getSession()))));
    }

    private void logIn(ClientSession connected) throws IOException {
        session = connected;
        connected.addCloseFutureListener(done -> ended());
        if (cut) {
            cut();
        } else {
            connected
                    .auth()
                    .addListener(result -> attempt(() -> {
                        result.verify();
                        openShell(connected);
                    }));
        }
    }

    private void openShell(ClientSession connected) throws IOException {
        ChannelShell channel = connected.createShellChannel();
        channel.setPtyType(Dialer.TERM);
        channel.setPtyColumns(origin.columns());
        channel.setPtyLines(origin.rows());
        channel.setOut(new OutputStream() {
            @Override
            public void write(int b) {
                write(new byte[] {(byte) b}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) {
                received(Unpooled.wrappedBuffer(bytes, offset, length));
            }
        });
        channel.addCloseFutureListener(done -> cut());
        shell = channel;
        channel.open();
    }

    @Override
    void resize(int columns, int rows) {
        attempt(() -> requireNonNull(shell).sendWindowChange(columns, rows));
    }

    @Override
    boolean offer(byte[] bytes) {
        ChannelShell channel = shell;
        if (channel != null && channel.isOpen() && channel.getRemoteWindow().getSize() >= bytes.length) {
            attempt(() -> {
                channel.getRemoteWindow().consume(bytes.length);
                Buffer packet = channel.getSession().createBuffer(SshConstants.SSH_MSG_CHANNEL_DATA, 9 + bytes.length);
                packet.putUInt(channel.getRecipient());
                packet.putBytes(bytes);
                channel.writePacket(packet);
            });
            return true;
        }
        return false;
    }

    @Override
    void stall() {
        requireNonNull(session).getIoSession().suspendRead();
    }

    @Override
    void cut() {
        cut = true;
        ClientSession connected = session;
        if (connected != null) {
            connected.close(true);
        }
    }

    private void attempt(Step step) {
        try {
            step.run();
        } catch (IOException | RuntimeException e) {
            cut();
            ended();
        }
    }

    private interface Step {
        void run() throws IOException;
    }
}
