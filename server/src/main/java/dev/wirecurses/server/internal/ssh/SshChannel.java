package dev.wirecurses.server.internal.ssh;

import dev.wirecurses.server.Refusal;
import dev.wirecurses.server.internal.net.Connection;
import dev.wirecurses.server.internal.session.ClientTerminal;
import dev.wirecurses.server.internal.session.Line;
import dev.wirecurses.server.internal.session.Wire;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.util.ReferenceCountUtil;
import java.io.IOException;
import org.apache.sshd.client.future.DefaultOpenFuture;
import org.apache.sshd.client.future.OpenFuture;
import org.apache.sshd.common.SshConstants;
import org.apache.sshd.common.channel.RemoteWindow;
import org.apache.sshd.common.channel.RequestHandler.Result;
import org.apache.sshd.common.channel.exception.SshChannelOpenException;
import org.apache.sshd.common.io.IoWriteFuture;
import org.apache.sshd.common.util.buffer.Buffer;
import org.apache.sshd.server.channel.AbstractServerChannel;
import org.jspecify.annotations.Nullable;

/** A session channel (RFC 4254): a terminal and an app, and never a command, a subsystem or a forwarding. */
final class SshChannel extends AbstractServerChannel implements Wire {

    private static final int MAX_PACKET_BYTES = 16 * 1024;
    /** Smaller packets would make each frame a long job for the loop. */
    private static final int MIN_PACKET_BYTES = 128;

    private static final int MAX_APP_NAME_LENGTH = 256;

    private final SshConnection ssh;
    private final Connection connection;
    private final Line line;
    private @Nullable ByteBuf unsent;
    private @Nullable Runnable written;
    private boolean awaitingSocket;
    private boolean hasTerminal;
    private boolean started;

    SshChannel(SshConnection ssh) {
        super(null);
        this.ssh = ssh;
        connection = ssh.connection();
        line = new Line(ssh.site(), connection, this);
    }

    @Override
    protected OpenFuture doInit(Buffer buffer) {
        if (getRemoteWindow().getPacketSize() < MIN_PACKET_BYTES) {
            return refuse("The maximum packet size is too small.");
        }
        Refusal refusal = ssh.add(this);
        return refusal == null ? super.doInit(buffer) : refuse(connection.report(refusal));
    }

    private OpenFuture refuse(String reason) {
        close(true);
        OpenFuture refused = new DefaultOpenFuture(this, this);
        refused.setException(
                new SshChannelOpenException(getChannelId(), SshConstants.SSH_OPEN_RESOURCE_SHORTAGE, reason));
        return refused;
    }

    @Override
    protected void handleChannelRequest(String request, boolean wantReply, Buffer buffer) throws IOException {
        if (isClosing()) {
            return;
        }
        if (!started && (request.equals("shell") || request.equals("exec"))) {
            String app = request.equals("exec") ? buffer.getString().strip() : "";
            sendResponse(buffer, request, Result.ReplySuccess, wantReply);
            start(app.substring(0, Math.min(app.length(), MAX_APP_NAME_LENGTH)));
        } else {
            sendResponse(
                    buffer, request, configure(request, buffer) ? Result.ReplySuccess : Result.ReplyFailure, wantReply);
        }
    }

    private boolean configure(String request, Buffer buffer) {
        ClientTerminal terminal = line.terminal();
        if (request.equals("pty-req") && !started) {
            hasTerminal = true;
            terminal.describe(buffer.getString(), null, 0);
        } else if (!request.equals("window-change")) {
            return request.equals("env") && !started && terminal.setVariable(buffer.getString(), buffer.getString());
        }
        long columns = buffer.getUInt();
        terminal.resize(buffer.getUInt(), columns);
        return true;
    }

    private void start(String app) {
        started = true;
        if (hasTerminal) {
            ssh.open(line, app);
        } else {
            line.end(connection.report(Refusal.NO_TERMINAL), Line.FAILURE);
        }
    }

    void hangUp(String lastLine) {
        line.end(lastLine, Line.FAILURE);
    }

    @Override
    protected void doWriteData(byte[] data, int offset, long length) {
        line.input(Unpooled.wrappedBuffer(data, offset, (int) length));
    }

    @Override
    protected void doWriteExtendedData(byte[] data, int offset, long length) {
        inputTaken((int) length);
    }

    /** Holding back credit stops the client. Pausing the socket would also stop its window adjustments and rekeys. */
    @Override
    public void inputTaken(int bytes) {
        try {
            if (isOpen()) {
                getLocalWindow().release(bytes);
            }
        } catch (IOException e) {
            ssh.exceptionCaught(e);
        }
    }

    @Override
    public void write(ByteBuf frame, Runnable whenWritten) {
        unsent = frame;
        written = whenWritten;
        pump();
    }

    @Override
    public void handleWindowAdjust(Buffer buffer) throws IOException {
        super.handleWindowAdjust(buffer);
        pump();
    }

    private void pump() {
        RemoteWindow window = getRemoteWindow();
        while (unsent != null && !awaitingSocket) {
            if (!unsent.isReadable() || isClosing()) {
                finishFrame();
                return;
            }
            int length = (int) Math.min(
                    Math.min(unsent.readableBytes(), MAX_PACKET_BYTES),
                    Math.min(window.getSize(), window.getPacketSize()));
            if (length == 0) {
                return;
            }
            window.consume(length);
            sendData(unsent, length);
        }
    }

    private void sendData(ByteBuf frame, int length) {
        Buffer packet = ssh.createBuffer(SshConstants.SSH_MSG_CHANNEL_DATA, 1 + 2 * Integer.BYTES + length);
        packet.putUInt(getRecipient());
        packet.putUInt(length);
        int start = packet.wpos();
        packet.wpos(start + length);
        frame.readBytes(packet.array(), start, length);
        IoWriteFuture sent = ssh.send(packet);
        if (!sent.isWritten()) {
            awaitingSocket = true;
            sent.addListener(done -> connection.execute(() -> {
                awaitingSocket = !done.isWritten();
                pump();
            }));
        }
    }

    private void finishFrame() {
        Runnable then = written;
        dropFrame();
        if (then != null && isOpen()) {
            then.run();
        }
    }

    private void dropFrame() {
        ReferenceCountUtil.release(unsent);
        unsent = null;
        written = null;
    }

    @Override
    public boolean mark() {
        return ssh.mark(this);
    }

    void markAnswered() {
        line.markAnswered();
    }

    @Override
    public void close(int status) {
        try {
            sendExitStatus(status);
            sendEof();
            close(false);
        } catch (IOException e) {
            ssh.exceptionCaught(e);
        }
    }

    /** Other sessions on the same connection are spared, unless it is the socket that has stalled. */
    @Override
    public void abort() {
        if (ssh.hasOneChannel() || awaitingSocket) {
            connection.abort();
        } else {
            close(false);
            release();
        }
    }

    /** MINA closes channels on its own thread too, when a flush after a key exchange fails. */
    @Override
    protected void preClose() {
        connection.execute(this::endSession);
        addCloseFutureListener(closed -> connection.execute(this::release));
        super.preClose();
    }

    private void endSession() {
        dropFrame();
        line.closed();
    }

    /** Frees everything. It is safe to call again. */
    void release() {
        endSession();
        ssh.remove(this);
    }
}
