package dev.wirecurses.apps.logging;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.classic.encoder.JsonEncoder;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.IThrowableProxy;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.encoder.EncoderBase;

/**
 * Writes an event as text or JSON, with {@link PlainText} over all of it: any app can log what a caller typed, or throw
 * it in an exception's message. Operators name this class in their logback.xml, so its name and properties must stay.
 */
public final class LogEncoder extends EncoderBase<ILoggingEvent> {
    private static final String DEFAULT_PATTERN =
            "%d{yyyy-MM-dd'T'HH:mm:ss.SSSXXX} %-5level [%X{session:--}] %logger{0}: %msg";

    private final PatternLayout text = new PatternLayout();
    private final JsonEncoder json = new JsonEncoder();
    private String format = "text";
    private String pattern = DEFAULT_PATTERN;

    /** Logback makes one for each appender. */
    public LogEncoder() {}

    /** {@code text} or {@code json}. */
    public void setFormat(String format) {
        this.format = format;
    }

    /** Logback's pattern for a line of text, without the line end and the stack trace. */
    public void setPattern(String pattern) {
        this.pattern = pattern;
    }

    @Override
    public void start() {
        if (!format.matches("text|json")) {
            addError("the format must be text or json, not " + format);
            return;
        }
        text.setContext(getContext());
        text.setPattern(pattern + "%nopex");
        text.start();
        json.setContext(getContext());
        json.setWithSequenceNumber(false);
        json.setWithNanoseconds(false);
        json.setWithContext(false);
        json.setWithMessage(false);
        json.setWithArguments(false);
        json.setWithFormattedMessage(true);
        json.start();
        super.start();
    }

    @Override
    public byte[] encode(ILoggingEvent event) {
        if (format.equals("json")) {
            return (PlainText.of(new String(json.encode(event), UTF_8).stripTrailing()) + "\n").getBytes(UTF_8);
        }
        StringBuilder lines = new StringBuilder(PlainText.of(text.doLayout(event))).append('\n');
        IThrowableProxy thrown = event.getThrowableProxy();
        if (thrown != null) {
            // Every line of a trace is indented, so that none in an exception's message can pass for an event.
            ThrowableProxyUtil.asString(thrown)
                    .lines()
                    .forEach(line -> lines.append("    ")
                            .append(PlainText.of(line.replace("\t", "    ")))
                            .append('\n'));
        }
        return lines.toString().getBytes(UTF_8);
    }

    @Override
    public byte[] headerBytes() {
        return new byte[0];
    }

    @Override
    public byte[] footerBytes() {
        return new byte[0];
    }
}
