package dev.wirecurses.testing;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import javax.imageio.ImageIO;

/** The pixels of an {@link XDisplay} at one moment. */
public final class Screenshot {
    // Offsets in the header of an XWD file, which is how Xvfb keeps its screen.
    private static final int WIDTH = 16;
    private static final int HEIGHT = 20;
    private static final int BYTE_ORDER = 28;
    private static final int BYTES_A_LINE = 48;
    private static final int PALETTE_ENTRIES = 76;
    private static final int BYTES_AN_ENTRY = 12;

    private static final int FLAT = 6;

    private final BufferedImage image;

    Screenshot(byte[] xwd) {
        ByteBuffer header = ByteBuffer.wrap(xwd);
        ByteBuffer pixels = ByteBuffer.wrap(xwd)
                .order(header.getInt(BYTE_ORDER) == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        int start = header.getInt(0) + BYTES_AN_ENTRY * header.getInt(PALETTE_ENTRIES);
        image = new BufferedImage(header.getInt(WIDTH), header.getInt(HEIGHT), BufferedImage.TYPE_INT_RGB);
        int[] row = new int[image.getWidth()];
        for (int y = 0; y < image.getHeight(); y++) {
            pixels.position(start + y * header.getInt(BYTES_A_LINE))
                    .asIntBuffer()
                    .get(row);
            image.getRaster().setDataElements(0, y, row.length, 1, row);
        }
    }

    /** The most colours that any row of pixels has in flat stretches, which leaves out the smoothed edges of text. */
    public int mostColorsInARow() {
        int most = 0;
        for (int y = 0; y < image.getHeight(); y++) {
            int[] row = image.getRGB(0, y, image.getWidth(), 1, null, 0, image.getWidth());
            Set<Integer> flat = new HashSet<>();
            for (int x = FLAT; x < row.length; x++) {
                if (Arrays.equals(row, x - FLAT, x - 1, row, x - FLAT + 1, x)) {
                    flat.add(row[x - 1]);
                }
            }
            most = Math.max(most, flat.size());
        }
        return most;
    }

    /** Writes a PNG file, and the folders above it. */
    public void save(Path file) {
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
            ImageIO.write(image, "png", file.toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
