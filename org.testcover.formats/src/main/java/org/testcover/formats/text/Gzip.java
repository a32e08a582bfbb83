package org.testcover.formats.text;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;

/**
 * Undoes gzip and bgzip. The JDK's own stream is not used because it ends quietly at a damaged header between two
 * members. A bgzip file that is cut between two blocks is still sound gzip, so its closing empty block is checked.
 */
final class Gzip extends InputStream {
    private final GzipCompressorInputStream in;
    private final boolean blocked;
    private long lastMemberSize;

    private Gzip(InputStream compressed, boolean blocked) throws IOException {
        this.blocked = blocked;
        this.in = GzipCompressorInputStream.builder()
                .setInputStream(compressed)
                .setDecompressConcatenated(true)
                .setOnMemberEnd(stream -> lastMemberSize = stream.getMetaData().getTrailerISize())
                .get();
    }

    /** Returns the supertype so that the library is loaded only when a file is compressed. */
    static InputStream open(InputStream compressed, byte[] head) throws IOException {
        return new Gzip(compressed, head.length >= 14 && (head[3] & 4) != 0 && head[12] == 'B' && head[13] == 'C');
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = 0;
        while (count == 0 && length > 0) {
            count = in.read(buffer, offset, length);
        }
        if (count < 0 && blocked && lastMemberSize > 0) {
            throw new EOFException();
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
